/** What each outlet may be drawing, over time. Nothing is granted that the ledger has no room for. */
@NullMarked
package cpms.core.ledger;

import org.jspecify.annotations.NullMarked;
