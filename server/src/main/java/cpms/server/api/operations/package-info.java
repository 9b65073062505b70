/** What an operator can have a charger do, as far as the ledger allows. */
@NullMarked
package cpms.server.api.operations;

import org.jspecify.annotations.NullMarked;
