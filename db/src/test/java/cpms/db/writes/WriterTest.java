package cpms.db.writes;

import static cpms.db.Examples.NOON;
import static cpms.db.Examples.adopted;
import static cpms.db.Examples.reading;
import static cpms.db.Examples.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.db.Database;
import cpms.db.OpenDatabase;
import cpms.db.Relay;
import cpms.db.ownership.Lease;
import cpms.db.ownership.Ownership;
import cpms.db.sites.SiteJournal;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriterTest extends OpenDatabase {
    @Test
    void writesShareACommitAndCompleteInOrderBeforeTimeMovesOn() throws InterruptedException {
        List<Integer> completed = new CopyOnWriteArrayList<>();
        List<CompletableFuture<Void>> writes = new ArrayList<>();
        List.of("site0", "site1", "site2").forEach(this::lease);
        whileWriterWaits(() -> IntStream.range(0, 200).forEach(i -> {
            List<Fact> facts = i % 2 == 0 ? List.of(reading("A", new Sample(NOON, (long) i, null))) : List.of();
            writes.add(journal("site" + i % 3).append(facts).thenRun(() -> completed.add(i)));
        }));

        server.time.advanceTo(NOON.plusSeconds(1));

        assertThat(writes).allMatch(CompletableFuture::isDone);
        assertThat(completed).hasSize(200).isSorted();
        assertThat(server.column("select count(*) from reading group by xmin::text"))
                .containsExactly("100");
    }

    @Test
    void refusedWriteFailsWholeAndEndsItsJournalButNoOther() throws InterruptedException {
        server.execute("alter table charger add check (id <> 'BAD')");
        SiteJournal south = journal("south");
        List<CompletableFuture<?>> good = new ArrayList<>();
        List<CompletableFuture<?>> bad = new ArrayList<>();
        whileWriterWaits(() -> {
            good.add(north.append(adopted("N1")));
            good.add(south.append(adopted("S1")));
            bad.add(north.append(List.of(new Fact.ChargerState("N2", true), new Fact.ChargerState("BAD", true))));
            good.add(south.open(start("S1", "1")));
            bad.add(north.append(adopted("N3")));
            good.add(south.append(adopted("S2")));
        });
        server.time.advanceTo(NOON);
        bad.add(north.append(List.of()));
        bad.add(north.open(start("N1", "1")));

        good.forEach(write -> assertThat(write).isCompleted());
        bad.forEach(write -> assertFails(write, "violates check constraint"));
        assertThat(database.isUp()).isTrue();
        journal("north").append(adopted("N4")).join();
        assertThat(server.column("select id from charger order by id")).containsExactly("GATE", "N1", "N4", "S1", "S2");
    }

    @Test
    void fullQueueRefusesLaterWritesAndKeepsEarlierOnes() {
        List<CompletableFuture<?>> writes = new ArrayList<>();
        whileWriterWaits(() -> {
            writes.add(north.append(adopted("A")));
            writes.add(north.append(Collections.nCopies(WriteQueue.MAX_ROWS, new Fact.ChargerState("B", true))));
            writes.add(north.append(adopted("C")));
        });

        writes.get(0).join();
        assertFails(writes.get(1), "rows would be waiting");
        assertFails(writes.get(2), "rows would be waiting");
        assertThat(server.column("select id from charger order by id")).containsExactly("A", "GATE");
    }

    @Test
    void closeFinishesWhatIsQueuedAndRefusesTheRest() {
        List<CompletableFuture<Void>> writes = IntStream.range(0, 500)
                .mapToObj(i -> north.append(adopted("C" + i)))
                .toList();
        database.close();

        writes.forEach(write -> assertThat(write).isCompleted());
        assertThat(server.column("select count(*) from charger")).containsExactly("500");
        assertFails(north.append(adopted("late")), "closed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"REFUSING", "SILENT"})
    void outageFailsWritesAndIsOverUnaided(Relay.Mode fault) throws IOException, InterruptedException {
        try (Relay relay = new Relay(server.url());
                Database far = server.open(relay.url())) {
            Ownership ownership = far.own(List.of("far"), () -> 0);
            Lease lease = ownership.holdings().leases().get("far");
            SiteJournal journal = far.journal(lease);
            journal.append(adopted("A")).join();

            relay.turn(fault);
            CompletableFuture<Void> lost = journal.append(adopted("B"));
            CompletableFuture<Long> large = far.calls(lease).calling("A", "DataTransfer", "x".repeat(20_000_000));
            assertFails(lost, "check that PostgreSQL is running");
            assertFails(large, "check that PostgreSQL is running");
            assertThat(far.isUp()).isFalse();
            server.time.advanceTo(NOON);

            relay.turn(Relay.Mode.PASSING);
            await().atMost(Duration.ofMinutes(1)).until(far::isUp);
            assertFails(journal.append(adopted("C")), "cannot write");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> ownership.holdings().leases().getOrDefault("far", lease) != lease);
            far.journal(ownership.holdings().leases().get("far"))
                    .append(adopted("D"))
                    .join();
            assertThat(far.recall("north", List.of("A", "B", "C", "D")).chargers())
                    .extracting(Fact.ChargerState::charger)
                    .containsExactly("A", "D");
        }
    }

    /** Holds the writer at a lock, so that whatever is submitted meanwhile goes into one batch. */
    private void whileWriterWaits(Runnable submit) {
        CompletableFuture<Void> gate = server.jdbi().inTransaction(handle -> {
            handle.execute("lock table charger");
            CompletableFuture<Void> blocked = journal("gate").append(adopted("GATE"));
            await().pollInterval(Duration.ofMillis(10))
                    .until(() -> handle.createQuery("select exists (select from pg_locks where not granted)")
                            .mapTo(Boolean.class)
                            .one());
            submit.run();
            return blocked;
        });
        gate.join();
    }
}
