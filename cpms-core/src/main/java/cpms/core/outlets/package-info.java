/** A site's chargers, outlets and cars as they are now: it takes in their reports and sends them their plans. */
@NullMarked
package cpms.core.outlets;

import org.jspecify.annotations.NullMarked;
