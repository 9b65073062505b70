/** Turns the settings' certificates into TLS for each port, and follows their renewal. */
@NullMarked
package cpms.server.tls;

import org.jspecify.annotations.NullMarked;
