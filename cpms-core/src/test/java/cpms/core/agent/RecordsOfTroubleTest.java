package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Report;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is stored of a trouble is what happened. */
class RecordsOfTroubleTest extends Depot {
    @Test
    void restartLeavesNoMarkOnTheSessionsOfChargersThatComeBack() {
        bothPluggedInWithTheFirstOn();
        restartWithoutChargers();
        world.runSeconds(30);
        assertThat(car(first).pause()).isEqualTo(SiteView.Pause.CONNECTING);
        world.bays.forEach(Bay::connect);
        world.run(Duration.ofMinutes(3));

        assertThat(reasons()).doesNotContain(Reason.OUT_OF_CONTROL);
    }

    @Test
    void chargerThatStaysAwayAfterARestartIsRecorded() {
        bothPluggedInWithTheFirstOn();
        restartWithoutChargers();
        world.run(Duration.ofMinutes(3));

        assertThat(reasons()).contains(Reason.OUT_OF_CONTROL);
    }

    @Test
    void alertLastsAsLongAsItsTrouble() {
        world.start();
        Instant lost = world.now();
        tell(new Event.Reported(first.id, new Report.Offline()));
        world.runSeconds(134);
        first.connect();
        world.runSeconds(1);

        List<Fact.Alerted> stored = world.disk("depot").all(Fact.Alerted.class);
        Alert closed = stored.get(stored.size() - 1).alert();
        assertThat(closed.openedAt()).isBetween(lost, lost.plusSeconds(1));
        assertThat(closed.closedAt()).isAfterOrEqualTo(lost.plusSeconds(134));
    }

    private void restartWithoutChargers() {
        world.bays.forEach(bay -> bay.staysAway = true);
        world.restart("depot");
    }

    private List<Reason> reasons() {
        return world.disk("depot").all(Fact.Decision.class).stream()
                .map(Fact.Decision::reason)
                .toList();
    }
}
