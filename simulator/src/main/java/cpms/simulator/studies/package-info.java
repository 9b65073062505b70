/** The paper's studies and ours: their scenarios, the published values, and the tables and charts that they give. */
@NullMarked
package cpms.simulator.studies;

import org.jspecify.annotations.NullMarked;
