/** The command line. Results go to stdout, and everything else to stderr. */
@NullMarked
package cpms.server.cli;

import org.jspecify.annotations.NullMarked;
