/** The {@code simulate} command: one subcommand for each study. */
@NullMarked
package cpms.server.cli.simulate;

import org.jspecify.annotations.NullMarked;
