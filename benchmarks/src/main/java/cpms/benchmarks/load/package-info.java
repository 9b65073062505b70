/** OCPP 1.6 chargers that cost so little that thousands can share two cores with the server that they measure. */
@NullMarked
package cpms.benchmarks.load;

import org.jspecify.annotations.NullMarked;
