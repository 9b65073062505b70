package cpms.db.sites;

import cpms.core.effects.Fact;
import cpms.core.sessions.Session;
import cpms.core.sessions.SessionStart;
import cpms.core.time.Timekeeper;
import cpms.db.chargers.ChargerModel;
import cpms.db.chargers.ChargerStore;
import cpms.db.chargers.StoredCharger;
import cpms.db.ownership.Lease;
import cpms.db.sql.StorageException;
import cpms.db.writes.Write;
import cpms.db.writes.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The writes of one run of a site's agent. They commit in order and leave no gap: once one has failed with a {@link
 * StorageException}, so do all later ones, and the site starts again from what it recalls, with a fresh journal.
 *
 * <p>Futures complete on the writer's thread, after the commit, so their callbacks must not block. Thread-safe.
 */
public final class SiteJournal {
    private final String site;
    private final Writer writer;
    private final Timekeeper time;
    private final Write.Chain chain;

    public SiteJournal(Lease lease, Writer writer, Timekeeper time) {
        site = lease.site();
        chain = new Write.Chain(lease);
        this.writer = writer;
        this.time = time;
    }

    /** Stores all of the facts or none. With no facts, it completes once all earlier writes have. */
    public CompletableFuture<Void> append(List<Fact> facts) {
        List<Fact> copy = List.copyOf(facts);
        Instant now = time.now();
        return writer.execute(
                chain, copy.size(), transaction -> copy.forEach(new FactRows(transaction, site, now)::add));
    }

    /** Gives the session of this start: a new one, or on a repeat the stored one, which may have stopped. */
    public CompletableFuture<Session> open(SessionStart start) {
        return writer.submit(chain, 1, transaction -> SessionRows.open(transaction, site, start));
    }

    /**
     * Gives the session of a transaction that has been seen running, and makes one if its start never came. It is empty
     * if that transaction has stopped, or its outlet has had another car since.
     */
    public CompletableFuture<Optional<Session>> takeUp(SessionStart sighting) {
        return writer.submit(chain, 1, transaction -> SessionRows.takeUp(transaction, site, sighting));
    }

    /** Keeps {@link #takeUp} from beginning a session for a transaction that has stopped without having one. */
    public CompletableFuture<Void> stopping(String charger, String transactionId) {
        Instant now = time.now();
        return writer.execute(chain, 1, transaction -> SessionRows.noteStop(transaction, charger, transactionId, now));
    }

    /** Notes that the webhook has taken an alert. One that has closed meanwhile is still to be reported. */
    public CompletableFuture<Void> reported(History.StoredAlert stored) {
        String sql = "update alert set reported = true where id = ? and closed_at is not distinct from ?";
        return writer.execute(
                chain,
                1,
                transaction -> transaction.add(sql, stored.id(), stored.alert().closedAt()));
    }

    public CompletableFuture<Void> put(StoredCharger charger) {
        return writer.execute(chain, 1, transaction -> ChargerStore.put(transaction, charger));
    }

    public CompletableFuture<Void> removeCharger(String charger) {
        return writer.execute(chain, 1, transaction -> ChargerStore.remove(transaction, site, charger));
    }

    public CompletableFuture<Void> booted(String charger, ChargerModel model) {
        Instant now = time.now();
        String sql = """
                insert into charger_model (charger, ocpp_version, vendor, model, serial, firmware, booted_at)
                values (?, ?, ?, ?, ?, ?, ?)
                on conflict (charger) do update set
                    ocpp_version = excluded.ocpp_version, vendor = excluded.vendor, model = excluded.model,
                    serial = excluded.serial, firmware = excluded.firmware, booted_at = excluded.booted_at
                """;
        return writer.execute(
                chain,
                1,
                transaction -> transaction.add(
                        sql,
                        charger,
                        model.ocppVersion(),
                        model.vendor(),
                        model.model(),
                        model.serial(),
                        model.firmware(),
                        now));
    }
}
