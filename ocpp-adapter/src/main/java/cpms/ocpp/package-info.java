/** The server that chargers connect to, and the backend that it reports to, in the core's words. */
@NullMarked
package cpms.ocpp;

import org.jspecify.annotations.NullMarked;
