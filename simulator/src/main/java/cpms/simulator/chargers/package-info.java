/**
 * Simulated chargers that speak OCPP over real WebSockets. They share no code with the planner, so they can judge it.
 */
@NullMarked
package cpms.simulator.chargers;

import org.jspecify.annotations.NullMarked;
