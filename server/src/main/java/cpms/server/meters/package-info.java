/** Brings the readings of buildings' meters to their sites: polled over HTTP, heard over MQTT, or pushed. */
@NullMarked
package cpms.server.meters;

import org.jspecify.annotations.NullMarked;
