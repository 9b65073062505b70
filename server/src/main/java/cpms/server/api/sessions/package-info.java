/** Cars' stays and their needs. */
@NullMarked
package cpms.server.api.sessions;

import org.jspecify.annotations.NullMarked;
