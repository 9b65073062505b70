package cpms.db.chargers;

import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import cpms.db.writes.Transaction;
import cpms.db.writes.Writer;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What is stored about chargers outside a site's memory. Added chargers are written through the {@code SiteJournal}.
 * The writes here need no lease, since a stale one does no harm. Every method blocks.
 */
public final class ChargerStore {
    public static final int MAX_UNKNOWN = 100;

    /** An id that has tried to connect and is not known, with the address and the version of its latest try. */
    public record Unknown(
            String id, String address, String ocppVersion, Instant firstAt, Instant lastAt, long attempts) {}

    /** The local list that a charger last accepted, and the digest of the tags that it was cut from. */
    public record HeldList(int version, String digest, int entries) {}

    private final Connections connections;
    private final Writer writer;

    public ChargerStore(Connections connections, Writer writer) {
        this.connections = connections;
        this.writer = writer;
    }

    /** Oldest first, once every write already queued has committed or failed. */
    public List<StoredCharger> addedTo(String site) {
        writer.awaitQueued();
        return query(
                row -> new StoredCharger(row.text("id"), site, row.text("settings"), row.texts("passwords")),
                "select * from added_charger where site = ? order by number",
                site);
    }

    public Optional<String> siteOf(String charger) {
        return query(row -> row.text("site"), "select site from added_charger where id = ?", charger).stream()
                .findAny();
    }

    /** The site whose ledger holds a charger, which its settings may have dropped. */
    public Optional<String> countedAt(String charger) {
        return query(row -> row.text("site"), "select site from charger where id = ? and site is not null", charger)
                .stream()
                .findAny();
    }

    /** Those that a site's ledger holds, and that have not been added to any site. */
    public List<String> countedBy(String site) {
        return query(
                row -> row.text("id"),
                "select id from charger where site = ? and id not in (select id from added_charger) order by id",
                site);
    }

    /** Newest first. */
    public List<Unknown> unknownSince(Instant since) {
        String sql = """
                select * from unknown_charger where last_at > ? and id not in (select id from added_charger)
                order by last_at desc, id
                """;
        return query(
                row -> new Unknown(
                        row.text("id"),
                        row.text("address"),
                        row.text("ocpp_version"),
                        row.time("first_at"),
                        row.time("last_at"),
                        row.number("attempts")),
                sql,
                since);
    }

    /** Adds these attempts to those that are stored, and keeps only the latest ids. */
    public void noteUnknown(List<Unknown> knocks) {
        String note = """
                insert into unknown_charger (id, address, ocpp_version, first_at, last_at, attempts)
                values (?, ?, ?, ?, ?, ?)
                on conflict (id) do update set address = excluded.address, ocpp_version = excluded.ocpp_version,
                    last_at = excluded.last_at, attempts = unknown_charger.attempts + excluded.attempts
                """;
        String trim =
                "delete from unknown_charger where id in (select id from unknown_charger order by last_at desc offset ?)";
        connections.write(handle -> {
            for (Unknown each : knocks) {
                Parameters.run(
                        handle,
                        note,
                        each.id,
                        each.address,
                        each.ocppVersion,
                        each.firstAt,
                        each.lastAt,
                        each.attempts);
            }
            Parameters.run(handle, trim, MAX_UNKNOWN);
        });
    }

    public void forgetUnknown(String id) {
        connections.write(handle -> Parameters.run(handle, "delete from unknown_charger where id = ?", id));
    }

    public Map<String, HeldList> lists(Collection<String> chargers) {
        return query(ChargerStore::readList, "select * from local_list where charger = any(?)", chargers).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public void noteList(String charger, HeldList list) {
        String sql = """
                insert into local_list (charger, version, digest, entries) values (?, ?, ?, ?)
                on conflict (charger) do update
                set version = excluded.version, digest = excluded.digest, entries = excluded.entries
                """;
        connections.write(handle -> Parameters.run(handle, sql, charger, list.version, list.digest, list.entries));
    }

    /** If another site has taken the id meanwhile, the site becomes null and the write fails. */
    public static void put(Transaction transaction, StoredCharger charger) {
        String sql = """
                insert into added_charger (id, site, settings, passwords) values (?, ?, ?, ?)
                on conflict (id) do update set settings = excluded.settings, passwords = excluded.passwords,
                    site = case when added_charger.site = excluded.site then excluded.site end
                """;
        transaction.add(
                sql, charger.id(), charger.site(), new Parameters.Json(charger.settingsJson()), charger.passwords());
        transaction.add("delete from unknown_charger where id = ?", charger.id());
        // Batches run in no set order, and a removal may follow in the same commit.
        transaction.flush();
    }

    public static void remove(Transaction transaction, String site, String charger) {
        transaction.add("delete from added_charger where site = ? and id = ?", site, charger);
        transaction.flush();
    }

    private static Map.Entry<String, HeldList> readList(Row row) throws SQLException {
        return Map.entry(row.text("charger"), new HeldList((int) row.number("version"), row.text("digest"), (int)
                row.number("entries")));
    }

    private <T> List<T> query(Row.Reader<T> reader, String sql, Object value) {
        return connections.read(handle -> Row.query(handle, reader, sql, value));
    }
}
