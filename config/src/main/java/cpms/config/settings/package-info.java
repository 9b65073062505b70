/** The settings file: reading it, warning of what will disappoint, and writing a first one. */
@NullMarked
package cpms.config.settings;

import org.jspecify.annotations.NullMarked;
