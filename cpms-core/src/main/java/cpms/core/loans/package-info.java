/**
 * Power that one site gives another for a slot. Budgets never add up to more than the group's limit, whatever is lost
 * on the way.
 */
@NullMarked
package cpms.core.loans;

import org.jspecify.annotations.NullMarked;
