package cpms.db.drivers;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.OutletId;
import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The secret key of each outlet's link. Any process on the database may change them. Every method blocks. */
public final class DriverLinkStore {
    private final Connections connections;

    public DriverLinkStore(Connections connections) {
        this.connections = connections;
    }

    public Optional<OutletId> outletOf(String key) {
        return connections
                .read(handle ->
                        Row.query(handle, row -> row.outlet("outlet"), "select * from driver_link where key = ?", key))
                .stream()
                .findFirst();
    }

    /** Their keys, in their order. One that has none is given one, and two processes that both try agree on it. */
    public List<String> keysOf(List<OutletId> outlets, Supplier<String> fresh) {
        Map<OutletId, String> keys = stored(outlets);
        List<OutletId> lacking =
                outlets.stream().filter(outlet -> !keys.containsKey(outlet)).toList();
        if (!lacking.isEmpty()) {
            connections.write(handle -> lacking.forEach(outlet -> insert(handle, outlet, fresh.get(), "do nothing")));
            keys.putAll(stored(lacking));
        }
        return outlets.stream().map(outlet -> requireNonNull(keys.get(outlet))).toList();
    }

    /** The phone that has stated the need of this session, if one has. */
    public Optional<String> phoneOf(OutletId outlet, long sessionId) {
        String sql = "select phone from driver_link where charger = ? and outlet = ? and session_id = ?";
        return connections
                .read(handle ->
                        Row.query(handle, row -> row.text("phone"), sql, outlet.charger(), outlet.number(), sessionId))
                .stream()
                .findFirst();
    }

    /** Keeps the session for this phone, unless it is kept for another already. */
    public void keepFor(String phone, OutletId outlet, long sessionId) {
        String sql = """
                update driver_link set session_id = ?, phone = ?
                where charger = ? and outlet = ? and session_id is distinct from ?
                """;
        connections.write(
                handle -> Parameters.run(handle, sql, sessionId, phone, outlet.charger(), outlet.number(), sessionId));
    }

    /** With the old key goes the hold that any phone had on the outlet's session. */
    public void replace(OutletId outlet, String key) {
        connections.write(handle ->
                insert(handle, outlet, key, "do update set key = excluded.key, session_id = null, phone = null"));
    }

    private Map<OutletId, String> stored(List<OutletId> outlets) {
        return connections
                .read(handle -> Row.query(
                        handle,
                        row -> Map.entry(row.outlet("outlet"), row.text("key")),
                        "select * from driver_link where charger = any(?)",
                        outlets.stream().map(OutletId::charger).distinct().toList()))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, same) -> one, HashMap::new));
    }

    private static void insert(Handle handle, OutletId outlet, String key, String ifThere) {
        Parameters.run(
                handle,
                "insert into driver_link (charger, outlet, key) values (?, ?, ?) on conflict (charger, outlet) "
                        + ifThere,
                outlet.charger(),
                outlet.number(),
                key);
    }
}
