package cpms.simulator.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Report;
import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.sessions.SessionStart;
import cpms.core.settings.Circuit;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Phase;
import cpms.core.settings.Rules;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each check must be able to fail. {@link CampaignTest} shows that for the limits under real faults. */
class ChecksTest {
    private static final GroupProfile.Version LOWERED = new GroupProfile.Version(1, "a");

    private final Scenario pair = new Scenario(
            new GroupSettings(
                    10_000, Shares.equal(List.of("a", "b")), new LinkGraph(Map.of("a", List.of("b"), "b", List.of()))),
            Rules.defaults(),
            List.of(site("a"), site("b")),
            0,
            Map.of(Fault.MESSAGE_LOST, 1.0));
    private final World world = World.of(pair, null, new Dice(1));
    private final Promise promise = new Promise(world, null, 10_000);

    @Test
    void theWaitForALoweredLimitExcusesNothingAboveTheOldOne() {
        promise.stored(LOWERED, fromAnHourOn(4000));
        promise.draw(10_000);

        assertThatThrownBy(() -> promise.draw(1)).hasMessage("the group draws 10001 W under a limit of 10000 W");
    }

    @Test
    void aLimitThatIsClaimedToFitBindsAtItsTimeThoughNoCarSwitches() {
        promise.stored(LOWERED, fromAnHourOn(4000));
        promise.draw(5000);
        promise.claimed(LOWERED);

        assertThatThrownBy(world.agenda()::runToEnd).hasMessage("the group draws 5000 W under a limit of 4000 W");
        assertThat(world.now()).isEqualTo(Agenda.START + Agenda.HOUR);
    }

    @Test
    void aLimitThatNeverBindsIsAStall() {
        promise.stored(LOWERED, fromAnHourOn(4000));
        new Recovery(world, List.of(), promise).watch(Agenda.START, Agenda.END);

        assertThatThrownBy(world.agenda()::runToEnd).hasMessageContaining("does not yet fit");
    }

    @Test
    void aCarThatWaitsBesideIdlePowerIsAStall() {
        world.weather().stormUntil(Agenda.END);
        Trial trial = new Trial(world, promise);
        trial.expectCalm(Agenda.START, Agenda.END);

        assertThat(trial.play(1).failure()).asString().contains("has waited a whole slot for 7400 W");
    }

    @Test
    void aCircuitIsHeldToEachPhase() {
        Scenario.Charger charger = site("a").chargers().get(0);
        List<Fuse> fuses = Fuse.of("a", new Circuit("riser", 32_000, Circuit.Unit.MILLIAMPS, Set.of(charger.id())))
                .toList();
        fuses.get(0).draw(charger, 0, 7400);

        assertThatThrownBy(() -> fuses.get(1).draw(charger, 0, 7400))
                .hasMessage("riser draws 32174 under a limit of 32000 mA on L2");
    }

    @Test
    void aStopThatIsAcknowledgedAndNotStoredIsALoss() {
        Disk disk = new Disk();
        Receipts receipts = new Receipts("a", disk);
        SessionStart start = new SessionStart(new OutletId("a1", 1), "tx", "tx", null, Instant.EPOCH, 100L);
        disk.open(start);
        receipts.started(start);

        assertThatThrownBy(() -> receipts.reported(new Report.Stopped("tx", Instant.EPOCH, 150L)))
                .hasMessage("site a acknowledged and did not keep the end of tx with 50 Wh");
    }

    private static LimitProfile fromAnHourOn(long limitW) {
        return new LimitProfile(
                List.of(new LimitProfile.Point(Instant.ofEpochMilli(Agenda.START + Agenda.HOUR), limitW)));
    }

    /** Its one car can charge only on a loan. */
    private static Scenario.Site site(String name) {
        Scenario.Stay stay = new Scenario.Stay(Agenda.START + Agenda.HOUR, Agenda.END, 100_000, 0, true, 0);
        Scenario.Charger charger = new Scenario.Charger(
                name + "1", 7400, List.of(Phase.L2), Scenario.Habits.USUAL, Agenda.START, List.of(List.of(stay)));
        return new Scenario.Site(name, 10_000, List.of(charger), List.of());
    }
}
