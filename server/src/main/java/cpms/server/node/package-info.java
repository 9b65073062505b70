/** One running process: its database, its sites' agents, and their connections to chargers and peers. */
@NullMarked
package cpms.server.node;

import org.jspecify.annotations.NullMarked;
