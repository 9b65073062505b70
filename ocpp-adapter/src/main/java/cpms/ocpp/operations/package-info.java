/** What an operator asks of a charger, in either version; what may not be asked; and what chargers report back. */
@NullMarked
package cpms.ocpp.operations;

import org.jspecify.annotations.NullMarked;
