package cpms.db.sites;

import static cpms.db.Examples.NOON;
import static cpms.db.Examples.SLOT;
import static cpms.db.Examples.reading;
import static cpms.db.Examples.start;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Session;
import cpms.core.sessions.SessionStart;
import cpms.db.OpenDatabase;
import cpms.db.chargers.ChargerModel;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SiteJournalTest extends OpenDatabase {
    @Test
    void repeatedStartGivesTheStoredSessionAndUsesNoId() {
        Session first = north.open(start("A", "1")).join();
        assertThat(first)
                .isEqualTo(new Session(1, new OutletId("A", 1), "1", "TAG", NOON, null, Meter.startingAt(1000L), null));

        Session stopped = first.stopped(NOON.plusSeconds(60), 1100L);
        CompletableFuture<Void> stop = north.append(List.of(new Fact.SessionState(stopped)));
        assertThat(north.open(start("A", "1")).join()).isEqualTo(stopped);
        assertThat(stop).isCompleted();
        assertThat(north.open(start("B", "1")).join().id()).isEqualTo(2);
    }

    @Test
    void repeatedReadingIsStoredOnceAndDifferentOnesOfAnInstantSurvive() {
        Fact register = reading("A", new Sample(NOON, 5L, null));
        Fact power = reading("A", new Sample(NOON, null, 5L));
        north.append(List.of(register, power, register)).join();
        north.append(List.of(power)).join();
        assertThat(server.column("select count(*) from reading")).containsExactly("2");
    }

    @Test
    void anyTextIsStoredAndComesBack() {
        for (String text : List.of(
                "a\0b",
                "a\uD800b",
                "a\uDC00b",
                "a\uFFFD0000b",
                "'; drop table session; --",
                "{\"\\,}",
                "NULL",
                "",
                "🔌",
                "\0".repeat(255))) {
            String charger = "charger" + text.substring(0, Math.min(text.length(), 40));
            OutletId outlet = new OutletId(charger, 1);
            ChargerModel model = new ChargerModel("1.6", text, text, text, null);
            Session session = north.open(new SessionStart(outlet, text, text, text, NOON, null))
                    .join();
            north.append(List.of(new Fact.Reading(outlet, session.id(), text, new Sample(NOON, 1L, 1L))))
                    .join();
            north.booted(charger, model).join();

            assertThat(session.transactionId()).isEqualTo(text);
            assertThat(session.tag()).isEqualTo(text);
            assertThat(database.recall("north", List.of(charger)).sessions()).containsExactly(session);
            assertThat(database.history().chargerModels()).containsEntry(charger, model);
        }
    }

    @Test
    void overlongKeysAreCutAndStayDistinct() {
        String key = IntStream.range(0, 100_000).mapToObj(Integer::toString).collect(Collectors.joining());
        long first = north.open(start("A", key + "a")).join().id();
        assertThat(north.open(start("A", key + "b")).join().id()).isNotEqualTo(first);
        assertThat(north.open(start("A", key + "a")).join().id()).isEqualTo(first);
    }

    @Test
    void absurdTimesAndNumbersFailNoWrite() {
        north.append(List.of(
                        reading("A", new Sample(Instant.MIN, Long.MIN_VALUE, null)),
                        reading("A", new Sample(Instant.MAX, Long.MAX_VALUE, null)),
                        new Fact.Decision(SLOT, NOON, 1, Double.NaN, Reason.WAITING),
                        new Fact.Decision(SLOT, NOON, 1, Double.POSITIVE_INFINITY, Reason.WAITING)))
                .join();
        assertThat(server.column("select extract(year from taken_at at time zone 'UTC') from reading order by 1"))
                .containsExactly("1", "9999");
    }
}
