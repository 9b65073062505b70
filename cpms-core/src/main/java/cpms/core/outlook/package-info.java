/**
 * Works out which car should charge in which of the slots ahead, within the site's own share, so that cars keep taking
 * turns while the backend is down.
 */
@NullMarked
package cpms.core.outlook;

import org.jspecify.annotations.NullMarked;
