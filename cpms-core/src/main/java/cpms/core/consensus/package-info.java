/**
 * Steps 5 and 6 of a slot: the sites agree on who charges, each talking only to its neighbours. The result is a
 * proposal; the ledger and the loans keep the limit.
 */
@NullMarked
package cpms.core.consensus;

import org.jspecify.annotations.NullMarked;
