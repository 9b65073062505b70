package cpms.db.ownership;

import static cpms.db.Examples.adopted;
import static cpms.db.Examples.start;
import static cpms.db.Examples.take;
import static cpms.db.OpenDatabase.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import cpms.db.Database;
import cpms.db.Relay;
import cpms.db.SharedServer;
import cpms.db.chargers.ChargerModel;
import cpms.db.sites.SiteJournal;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OwnershipTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final List<String> BOTH = List.of("north", "south");

    @RegisterExtension
    final SharedServer server = new SharedServer();

    private Database one;
    private Database other;

    @BeforeEach
    void open() {
        one = server.open();
        other = server.open();
    }

    @AfterEach
    void close() {
        one.close();
        other.close();
    }

    @Test
    void rivalsWithTheSameSitesNeverGetSomeEach() {
        List<String> sites = IntStream.range(0, 40).mapToObj(i -> "site" + i).toList();
        List<String> reversed = sites.stream().sorted(Comparator.reverseOrder()).toList();

        CompletableFuture<Ownership> rival = CompletableFuture.supplyAsync(() -> other.own(reversed, () -> 0));
        Ownership ours = one.own(sites, () -> 0);

        assertThat(List.of(ours, rival.join()))
                .extracting(each -> each.holdings().leases().size())
                .containsExactlyInAnyOrder(0, 40);
    }

    @Test
    void standbyRunsWhatIsFreeAndGetsTheRestWhenItsOwnerStops() {
        Lease first = take(one, "north");
        Ownership standby = other.own(BOTH, () -> 0);
        assertThat(standby.holdings().leases()).containsOnlyKeys("south");
        assertThat(standby.holdings().elsewhere()).containsExactly("north");

        one.close();

        assertThat(first.isHeld()).isFalse();
        assertThat(awaitLease(standby, "north").fence()).isGreaterThan(first.fence());
    }

    /** The former owner is left believing in its lease, as it would if its clock had stopped along with it. */
    @Test
    void noWriteOfAFormerOwnerPassesTheFence() {
        Ownership former = one.own(List.of("north"), () -> 0);
        Lease first = awaitLease(former, "north");
        long call = one.calls(first).calling("A", "Reset", "{}").join();
        former.close();
        take(other, "north");
        SiteJournal south = one.journal(take(one, "south"));
        List<Function<Lease, CompletableFuture<?>>> writes = List.of(
                lease -> one.journal(lease).append(adopted("A")),
                lease -> one.journal(lease).open(start("A", "1")),
                lease -> one.journal(lease).booted("A", new ChargerModel("1.6", "v", "m", null, null)),
                lease -> one.calls(lease).calling("A", "Reset", "{}"),
                lease -> one.calls(lease).answered(call, "Accepted", null));

        for (Function<Lease, CompletableFuture<?>> write : writes) {
            Lease believed = new Lease("north", first.fence(), new Term(() -> 0));
            CompletableFuture<?> stale = write.apply(believed);
            south.append(adopted("S")).join();

            assertFails(stale, "lost its lease on site north");
            assertThat(believed.isHeld()).isFalse();
        }
        assertThat(server.column("""
                        select id from charger union all select charger from session
                        union all select charger from charger_model union all select outcome from command
                        """)).containsExactlyInAnyOrder("S", "Pending");
    }

    @Test
    void writeThatWasPausedPastTheFenceIsRolledBackByTheTakeover() {
        take(one, "north");
        Handle paused = server.jdbi().open().begin();
        paused.execute("select set_config('application_name', process, false) from site_owner");
        paused.execute("insert into charger values ('A', true)");
        paused.execute("select from site_owner for key share");
        one.close();

        take(other, "north");

        assertThatThrownBy(paused::commit).hasMessageContaining("commit");
        assertThat(server.column("select id from charger")).isEmpty();
    }

    @Test
    void leaseLapsesByTheClockAloneAndIsNeverHeldAgain() {
        AtomicLong nanos = new AtomicLong();
        Ownership ownership = one.own(BOTH, nanos::get);
        Lease first = awaitLease(ownership, "north");

        nanos.addAndGet(Term.LENGTH.toNanos());

        assertThat(first.isHeld()).isFalse();
        assertFails(one.journal(first).append(List.of()), "lost its lease");
        await().atMost(PATIENCE).until(() -> awaitLease(ownership, "north").isHeld());
        assertThat(first.isHeld()).isFalse();
    }

    @Test
    void standbyTakesOverFromAnOwnerThatIsCutOffOnlyAfterItsLeaseHasEnded() throws IOException {
        try (Relay relay = new Relay(server.url());
                Database far = server.open(relay.url())) {
            Lease first = awaitLease(far.own(BOTH, System::nanoTime), "north");
            Ownership standby = other.own(BOTH, System::nanoTime);
            CompletableFuture<Boolean> overlapped = new CompletableFuture<>();
            standby.onChange(() -> overlapped.complete(first.isHeld()));

            relay.turn(Relay.Mode.SILENT);

            awaitLease(standby, "north");
            assertThat(overlapped.join()).isFalse();
            relay.turn(Relay.Mode.REFUSING);
        }
    }

    @Test
    void outageIsNoticedThoughNobodyWrites() throws IOException {
        try (Relay relay = new Relay(server.url());
                Database far = server.open(relay.url())) {
            awaitLease(far.own(BOTH, System::nanoTime), "north");
            assertThat(far.isUp()).isTrue();

            relay.turn(Relay.Mode.REFUSING);

            await().until(() -> !far.isUp());
        }
    }

    @Test
    void freeLockIsEnoughAtAStartButNotForAStandby() throws Exception {
        server.execute("insert into site_owner (site, process, renewed_at) values ('north', 'killed', 'infinity')");

        try (SiteLocks locks = new SiteLocks(server.source(), "next", () -> 0)) {
            assertThat(locks.take(List.of("north"), false)).containsExactly("north");
            assertThat(locks.leases()).isEmpty();
            assertThat(locks.take(List.of("north"), true)).isEmpty();
            assertThat(locks.leases()).containsOnlyKeys("north");
        }
    }

    private static Lease awaitLease(Ownership ownership, String site) {
        return await().atMost(PATIENCE)
                .until(() -> ownership.holdings().leases().get(site), Objects::nonNull);
    }
}
