/**
 * Presents results: one self-contained HTML page with SVG charts, the charts' series as CSV, and tables for a
 * terminal. Every piece of text is escaped here, so callers pass it as it is.
 */
@NullMarked
package cpms.simulator.report;

import org.jspecify.annotations.NullMarked;
