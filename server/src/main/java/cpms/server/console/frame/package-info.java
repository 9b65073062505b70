/** What all pages share: rendering, the navigation, assets, charts, and how figures and times are worded. */
@NullMarked
package cpms.server.console.frame;

import org.jspecify.annotations.NullMarked;
