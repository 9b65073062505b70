/** Finds out whether a charger obeys, by switching a car on and off within what the ledger admits. */
@NullMarked
package cpms.server.commissioning;

import org.jspecify.annotations.NullMarked;
