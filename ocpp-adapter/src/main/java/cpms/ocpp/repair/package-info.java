/**
 * The one stage between a charger's frames and the handlers. It turns what firmware really sends into what OCPP says,
 * and notes each kind of repair that it makes.
 */
@NullMarked
package cpms.ocpp.repair;

import org.jspecify.annotations.NullMarked;
