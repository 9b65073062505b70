package cpms.simulator.chargers;

import static cpms.simulator.chargers.Bench.START;
import static cpms.simulator.chargers.Bench.at;
import static cpms.simulator.chargers.ScriptedBackend.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import cpms.ocpp.rpc.OcppVersion;
import cpms.simulator.chargers.ChargerSpec.Unit;
import cpms.simulator.chargers.ProfileStore.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProfileRulesTest {
    private static final int DAY = 86_400;

    private ProfileStore store = store(OcppVersion.V16, 3, Unit.W);

    @Test
    void noProfileMeansFullPowerAndNoProfileGivesMore() {
        assertThat(drawFrom(0)).isEqualTo("0:11000");
        set(1, "{}", "{}", 99_000);
        assertThat(drawFrom(0)).isEqualTo("0:11000");
    }

    @Test
    void transactionProfileBeatsAnyDefaultAndTheMaximumCapsBoth() {
        set(0, "{stackLevel: 9}", "{}", 1000);
        set(1, "{chargingProfileId: 2, chargingProfilePurpose: TxProfile}", "{duration: 200}", 3000, 9000);
        set(0, "{chargingProfileId: 3, chargingProfilePurpose: ChargePointMaxProfile}", "{}", 5000);

        assertThat(drawFrom(0)).isEqualTo("0:3000 100:5000 200:1000");
    }

    @Test
    void higherLevelWinsOnlyWhileItIsValid() {
        set(1, "{}", "{}", 1000);
        set(
                0,
                "{chargingProfileId: 2, stackLevel: 1, validFrom: '%s', validTo: '%s'}".formatted(at(50), at(70)),
                "{}",
                0);

        assertThat(drawFrom(0)).isEqualTo("0:1000 50:0 70:1000");
    }

    @Test
    void connectorsOwnDefaultBeatsTheWholeChargers() {
        set(1, "{}", "{duration: 60}", 1000);
        set(0, "{chargingProfileId: 2}", "{}", 2000);

        assertThat(drawFrom(0)).isEqualTo("0:1000 60:2000");
    }

    @Test
    void scheduleSaysNothingBeforeItsStartOrAfterItsDuration() {
        set(0, "{}", "{startSchedule: '%s', duration: 30}".formatted(at(10)), 1000);

        assertThat(drawFrom(0)).isEqualTo("0:11000 10:1000 40:11000");
    }

    @Test
    void relativeScheduleCountsFromTheTransactionsStart() {
        set(0, "{chargingProfileKind: Relative}", "{}", 1000, 2000);

        assertThat(drawFrom(500)).isEqualTo("500:1000 600:2000");
    }

    @Test
    void dailyScheduleBeginsAgainEachDay() {
        String lastYear = "{startSchedule: '%s', duration: 150}".formatted(at(-365 * DAY));
        set(0, "{chargingProfileKind: Recurring, recurrencyKind: Daily}", lastYear, 1000, 2000);

        assertThat(drawFrom(0)).isEqualTo("0:1000 100:2000 150:11000 86400:1000 86500:2000 86550:11000");
    }

    @Test
    void amperesCountOnThePhasesThatAreBothNamedAndWired() {
        String amperes = """
                {chargingRateUnit: A, chargingSchedulePeriod: [
                  {startPeriod: 0, limit: 9.5}, {startPeriod: 10, limit: 9.5, numberPhases: 1}]}""";
        assertThat(set(0, "{}", amperes)).contains(Refusal.WRONG_UNIT);

        store = store(OcppVersion.V16, 3, Unit.A);
        set(0, "{}", amperes);
        assertThat(drawFrom(0)).isEqualTo("0:6555 10:2185");

        store = store(OcppVersion.V16, 1, Unit.A);
        set(0, "{}", amperes);
        assertThat(drawFrom(0)).isEqualTo("0:2185");
    }

    @Test
    void in16TheSameIdOrTheSamePurposeAndLevelReplaces() {
        set(0, "{stackLevel: 5}", "{}", 1000);
        set(0, "{}", "{}", 2000);
        set(0, "{chargingProfileId: 2}", "{duration: 10}", 3000);

        assertThat(drawFrom(0)).isEqualTo("0:3000 10:11000");
    }

    @Test
    void in201OnlyTheSameIdReplaces() {
        store = store(OcppVersion.V201, 3, Unit.W);
        String untilTen = "{validTo: '%s'}".formatted(at(10));
        set(0, untilTen, "{}", 1000);

        assertThat(set(0, "{chargingProfileId: 2}", "{}", 0)).contains(Refusal.DUPLICATE);
        assertThat(set(1, "{chargingProfileId: 2}", "{}", 0)).contains(Refusal.DUPLICATE);
        assertThat(set(0, untilTen, "{}", 2000)).isEmpty();
        assertThat(set(0, "{chargingProfileId: 2, validFrom: '%s'}".formatted(at(10)), "{}", 3000))
                .isEmpty();
        assertThat(drawFrom(0)).isEqualTo("0:2000 10:3000");
    }

    @Test
    void in201AProfileMustNameItsTransactionAndSuitItsKind() {
        store = store(OcppVersion.V201, 3, Unit.W);

        assertThat(set(1, "{chargingProfilePurpose: TxProfile}", "{}", 0)).contains(Refusal.NO_SUCH_TRANSACTION);
        assertThat(set(1, "{chargingProfileKind: Relative}", "{}", 0)).contains(Refusal.INVALID_SCHEDULE);
        assertThat(set(1, "{chargingProfilePurpose: TxProfile, transactionId: 7}", "{}", 0))
                .isEmpty();
    }

    @Test
    void refusedProfileLeavesTheOldOneInForce() {
        set(0, "{}", "{}", 1000);

        assertThat(set(2, "{}", "{}", 0)).contains(Refusal.UNKNOWN_OUTLET);
        assertThat(set(0, "{chargingProfilePurpose: TxProfile}", "{}", 0)).contains(Refusal.INVALID_PROFILE);
        assertThat(set(1, "{chargingProfilePurpose: ChargePointMaxProfile}", "{}", 0))
                .contains(Refusal.INVALID_PROFILE);
        assertThat(set(1, "{chargingProfilePurpose: TxProfile, transactionId: 8}", "{}", 0))
                .contains(Refusal.NO_SUCH_TRANSACTION);
        assertThat(set(0, "{stackLevel: 99}", "{}", 0)).contains(Refusal.INVALID_STACK_LEVEL);
        assertThat(set(0, "{}", "{}", -1)).contains(Refusal.INVALID_SCHEDULE);
        assertThat(set(0, "{}", "{}", new int[ProfileStore.MAX_PERIODS + 1])).contains(Refusal.INVALID_SCHEDULE);
        assertThat(drawFrom(0)).isEqualTo("0:1000");
    }

    /** Sets an absolute default with id 1 and a new limit each 100 s, but for the given fields, during transaction 7. */
    private Optional<Refusal> set(int outlet, String profileFields, String scheduleFields, int... limits) {
        JsonObject schedule = json(Bench.schedule(IntStream.range(0, limits.length)
                .flatMap(i -> IntStream.of(100 * i, limits[i]))
                .toArray()));
        json(scheduleFields).asMap().forEach(schedule::add);
        JsonObject profile = json(
                "{chargingProfileId: 1, stackLevel: 0, chargingProfilePurpose: TxDefaultProfile, chargingProfileKind: Absolute}");
        json(profileFields).asMap().forEach(profile::add);
        profile.add("chargingSchedule", schedule);
        return store.install(ProfileReader.read16(new Fields(profile), outlet), Optional.of("7"));
    }

    /** The steps, as second:watts, of a large car that starts at the given second and is watched for two days. */
    private String drawFrom(int second) {
        Outlet outlet = new Outlet(store, at(second));
        outlet.plugIn(1_000_000);
        outlet.beginTransaction();
        outlet.advanceTo(at(2 * DAY));
        return outlet.recorder().until(outlet.now()).steps().stream()
                .map(step -> Duration.between(START, step.at()).toSeconds() + ":" + step.powerW())
                .collect(Collectors.joining(" "));
    }

    private static ProfileStore store(OcppVersion version, int phases, Unit unit) {
        return new ProfileStore(new ChargerSpec("BAY-1", "", version, 11_000, phases, 230, unit));
    }
}
