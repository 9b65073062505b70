/** What we ask of a charger, in which order, and what its answers prove. The wording is left to a dialect. */
@NullMarked
package cpms.ocpp.commands;

import org.jspecify.annotations.NullMarked;
