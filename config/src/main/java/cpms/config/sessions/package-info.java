/** Logs of real charging sessions, as CSV, as a workbook or as ACN-Data's JSON. */
@NullMarked
package cpms.config.sessions;

import org.jspecify.annotations.NullMarked;
