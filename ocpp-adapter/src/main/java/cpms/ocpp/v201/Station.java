package cpms.ocpp.v201;

import cpms.core.chargers.Report;
import cpms.core.settings.ChargerSettings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a 2.0.1 station says once and then takes as known, even after it reconnects. One connection uses it at a time.
 */
public final class Station {
    /** The latest ones are kept, ended or not, since the event that ends one may be repeated. */
    static final int MAX_TRANSACTIONS = 2 * ChargerSettings.MAX_OUTLETS;

    /** The outlet is 0 until an event names it, and the key null until its start has come. */
    record Transaction(
            int outlet, @Nullable String tag, @Nullable String startKey) {}

    private final Map<Integer, Outlet> outlets = new HashMap<>();
    private final Map<String, Transaction> transactions = new LinkedHashMap<>();

    private final Map<String, Report.Stopped> ends = new HashMap<>();

    Outlet outlet(int number) {
        return outlets.computeIfAbsent(number, absent -> new Outlet());
    }

    boolean hasShownSecondOutlet() {
        return outlets.keySet().stream().anyMatch(number -> number > 1);
    }

    void ended(Report.Stopped end) {
        ends.keySet().retainAll(transactions.keySet());
        ends.put(end.transactionId(), end);
    }

    Optional<Report.Stopped> endOf(String transactionId) {
        return Optional.ofNullable(ends.get(transactionId));
    }

    /** A transaction may outlive a boot, but what it said of its outlet no longer holds. */
    void booted() {
        ends.clear();
        outlets.clear();
    }

    /** The id has gone to a new transaction, to which nothing that is known of another applies. */
    void reuse(String transactionId, @Nullable String startKey) {
        Transaction known = transactions.get(transactionId);
        if (known != null && !Objects.equals(known.startKey(), startKey)) {
            transactions.remove(transactionId);
            ends.remove(transactionId);
        }
    }

    /** Whether its start has come, and no event that names its outlet. */
    boolean awaitsOutlet(String transactionId) {
        Transaction known = transactions.get(transactionId);
        return known != null && known.startKey() != null && known.outlet() == 0;
    }

    /** Adds what an event says of a transaction to what earlier ones did. The first tag is the one that started it. */
    Transaction merge(String transactionId, Transaction said) {
        Transaction known = Objects.requireNonNullElse(transactions.remove(transactionId), said);
        Transaction merged = new Transaction(
                said.outlet() > 0 ? said.outlet() : known.outlet(),
                known.tag() != null ? known.tag() : said.tag(),
                said.startKey() != null ? said.startKey() : known.startKey());
        if (transactions.size() == MAX_TRANSACTIONS) {
            transactions.remove(transactions.keySet().iterator().next());
        }
        transactions.put(transactionId, merged);
        return merged;
    }
}
