package cpms.server.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.limits.LimitProfile;
import cpms.db.sites.SessionFilter;
import cpms.server.api.sites.CarState;
import cpms.server.web.Sites;
import cpms.simulator.measure.Scorecard;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoTest {

    @Test
    void theDemosEveningFollowsTheLoweredLimitAndEverySessionIsStored() throws Exception {
        ZonedDateTime start = ZonedDateTime.parse("2026-03-10T16:00+01:00[Europe/Oslo]");
        try (Rehearsal rehearsal = Rehearsal.open(DemoCast.of(start, 1), start.toInstant())) {
            rehearsal.follow(DemoCast.profile(start));

            rehearsal.advanceTo(DemoPace.toWatch(start).evening());
            List<SiteView> sites =
                    rehearsal.node().sites().stream().map(Sites::view).toList();
            assertThat(sites).anyMatch(site -> !site.loans().isEmpty());
            assertThat(sites).anyMatch(site -> CarState.WAITING.countAt(site) > 0);

            rehearsal.advanceTo(start.withHour(19).withMinute(50).toInstant());
            assertThat(powerW(rehearsal)).isBetween(18_000L - 6600, 18_000L);
            rehearsal.advanceTo(start.withHour(20).withMinute(5).toInstant());
            assertThat(powerW(rehearsal)).isBetween(30_000L - 6600, 30_000L);

            // A limit that someone raises at the console is no overshoot.
            LimitProfile raised = new LimitProfile(List.of(new LimitProfile.Point(start.toInstant(), 47_000)));
            Sites.submit(rehearsal.node().members().get(0), new Event.GroupProfileSet(raised));
            rehearsal.advanceTo(start.withHour(20).withMinute(16).toInstant());
            assertThat(powerW(rehearsal)).isGreaterThan(30_000);

            Scorecard card = rehearsal.scorecard();
            assertThat(card.overshootKwh()).isZero();
            assertThat(card.uncontrolledPeakKw()).isGreaterThan(30);
            assertThat(rehearsal
                            .node()
                            .history()
                            .sessions()
                            .page(SessionFilter.ALL, null, 1000)
                            .items())
                    .hasSize(card.sessions());
        }
    }

    private static long powerW(Rehearsal rehearsal) {
        return Stream.of("depot", "flats", "office")
                .mapToLong(rehearsal::powerW)
                .sum();
    }
}
