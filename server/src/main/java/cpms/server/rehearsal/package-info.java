/**
 * The whole product in one process and in sped-up time, with simulated chargers on real WebSockets and a real
 * PostgreSQL.
 */
@NullMarked
package cpms.server.rehearsal;

import org.jspecify.annotations.NullMarked;
