/** The calls that settle who gets in: a charger's own password, and its local list of tags. */
@NullMarked
package cpms.ocpp.access;

import org.jspecify.annotations.NullMarked;
