package cpms.db.sites;

import cpms.core.chargers.Fitting;
import cpms.core.chargers.Installation;
import cpms.core.chargers.Trust;
import cpms.core.effects.Fact;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import cpms.db.sql.Row;
import cpms.db.writes.Transaction;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** How a charger of the ledger lies in its table. */
final class ChargerRows {

    private ChargerRows() {}

    static void replace(Transaction transaction, String site, Fact.ChargerState state) {
        Optional<Fitting> fitting = Optional.ofNullable(state.fitting());
        Optional<Installation> installation = Optional.ofNullable(state.installation());
        transaction.add(
                """
                insert into charger (
                    id, site, adopted, released, trust, clock_ahead_s, rated_w, strategy, default_per_outlet, held_outlets,
                    stated_w, phases, voltage, wiring, settle_ms, circuits)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (id) do update set
                    site = excluded.site, adopted = excluded.adopted, released = excluded.released, trust = excluded.trust,
                    clock_ahead_s = excluded.clock_ahead_s, rated_w = excluded.rated_w, strategy = excluded.strategy,
                    default_per_outlet = excluded.default_per_outlet, held_outlets = excluded.held_outlets,
                    stated_w = excluded.stated_w, phases = excluded.phases, voltage = excluded.voltage,
                    wiring = excluded.wiring, settle_ms = excluded.settle_ms, circuits = excluded.circuits
                """,
                state.charger(),
                site,
                state.adopted(),
                state.released(),
                state.trust(),
                state.clockAhead().toSeconds(),
                fitting.map(Fitting::ratedW).orElse(null),
                fitting.map(Fitting::strategy).orElse(null),
                fitting.map(Fitting::defaultPerOutlet).orElse(null),
                state.heldOutlets(),
                installation.map(Installation::ratedW).orElse(null),
                installation.map(Installation::phases).orElse(null),
                installation.map(Installation::voltage).orElse(null),
                installation
                        .map(each -> each.wiring().stream().map(Phase::name).toList())
                        .orElse(null),
                installation.map(each -> each.settle().toMillis()).orElse(null),
                installation.map(Installation::circuits).orElse(null));
    }

    /** It stays if another site has taken it up meanwhile. */
    static void remove(Transaction transaction, String site, String charger) {
        transaction.add("delete from charger where id = ? and coalesce(site, ?) = ?", charger, site, site);
        transaction.add(
                "delete from outlet where charger = ? and not exists (select from charger where id = outlet.charger)",
                charger);
    }

    static Fact.ChargerState read(Row row, String site) throws SQLException {
        boolean isInstalledHere = row.has("stated_w") && site.equals(row.text("site"));
        return new Fact.ChargerState(
                row.text("id"),
                row.flag("adopted"),
                row.flag("released"),
                row.word("trust", Trust.class),
                Duration.ofSeconds(row.number("clock_ahead_s")),
                row.has("rated_w")
                        ? new Fitting(
                                row.number("rated_w"),
                                row.word("strategy", Control.Strategy.class),
                                row.flag("default_per_outlet"))
                        : null,
                (int) row.number("held_outlets"),
                isInstalledHere ? installation(row) : null);
    }

    private static Installation installation(Row row) throws SQLException {
        return new Installation(
                row.number("stated_w"),
                (int) row.number("phases"),
                (int) row.number("voltage"),
                row.texts("wiring").stream().map(Phase::valueOf).collect(Collectors.toSet()),
                Duration.ofMillis(row.number("settle_ms")),
                Set.copyOf(row.texts("circuits")));
    }
}
