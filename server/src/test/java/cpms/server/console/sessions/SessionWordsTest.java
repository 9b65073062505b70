package cpms.server.console.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.time.Slot;
import cpms.server.console.frame.LocalTimes;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a session that asked for 20 kWh by 07:00. */
class SessionWordsTest {
    private static final Instant START = Instant.parse("2030-01-14T01:00:00Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            19700 | 6 | NEED_MET    | Need met     | The need was met.
            19500 | 6 | WAITING     | 0.5 kWh short | It left 0.5 kWh short.
            12000 | 4 | RANKED      | 8 kWh short  | It left 2 h early, and 8 kWh short.
            12000 | 4 | NOT_DRAWING | 8 kWh short  | The car stopped taking power 8 kWh short of that, so it may have been full.
            """)
    void theVerdictSaysWhetherTheNeedWasMetAndWhyNot(
            long energyWh, int hours, Reason last, String outcome, String verdict) {
        Instant end = hour(hours);
        Session session = new Session(
                1,
                new OutletId("A", 1),
                "1",
                null,
                START,
                end,
                new Meter(energyWh, null, null, null, null, null),
                new Need(20_000, hour(6)));
        Stay stay = new Stay("north", session, new LocalTimes(ZoneOffset.UTC, hour(9)));

        SessionPage page = new SessionPage(
                stay, null, 0, PowerCurve.of(List.of(), end), List.of(new Spell(START, end, last)), false);

        assertThat(stay.outcome().replace('\u00a0', ' ')).isEqualTo(outcome);
        assertThat(page.verdict().replace('\u00a0', ' ')).isEqualTo("The stated need was 20 kWh by 07:00. " + verdict);
    }

    @Test
    void aDecisionThatRepeatsTheReasonBeginsNoNewSpell() {
        List<Fact.Decision> newestFirst =
                List.of(decision(3, Reason.RANKED), decision(2, Reason.WAITING), decision(1, Reason.WAITING));

        assertThat(Spell.of(newestFirst, hour(5)))
                .containsExactly(
                        new Spell(hour(1), hour(3), Reason.WAITING), new Spell(hour(3), hour(5), Reason.RANKED));
    }

    private static Fact.Decision decision(int hour, Reason reason) {
        return new Fact.Decision(new Slot(hour(hour), hour(hour + 1)), hour(hour), 1, 0, reason);
    }

    private static Instant hour(int hours) {
        return START.plus(Duration.ofHours(hours));
    }
}
