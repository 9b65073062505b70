package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.time.Stretch;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProfilesTest extends ServerFixture {
    private static final String SET = "SetChargingProfile";
    private static final String CLEAR = "ClearChargingProfile";
    private static final String UNITS = "ChargingScheduleAllowedChargingRateUnit";

    @Test
    void planIn16IsAnAbsoluteProfileThatEndsInZero() {
        charger.settings.put(UNITS, "Current");
        ready(V16);
        assertThat(send(new Command.SetPlan(2, "17", List.of(new Stretch(START, START.plusSeconds(885))))))
                .isEqualTo(Outcome.ACCEPTED);
        assertThat(onlyProfile()).isEqualTo(ScriptedCharger.json("""
                {'connectorId':2,'csChargingProfiles':{'chargingProfileId':102,'transactionId':17,'stackLevel':0,
                 'chargingProfilePurpose':'TxProfile','chargingProfileKind':'Absolute','chargingSchedule':{
                  'startSchedule':'2026-03-10T09:59:00Z','chargingRateUnit':'A','chargingSchedulePeriod':[
                   {'startPeriod':0,'limit':9.5,'numberPhases':3},{'startPeriod':945,'limit':0,'numberPhases':3}]}}}
                """));
    }

    @Test
    void planIn201IsOffUntilItsStretchBegins() {
        charger.settings.put("SmartChargingCtrlr.RateUnit", "A,W");
        ready(V201);
        send(new Command.SetPlan(1, "tx-a", List.of(new Stretch(START.plusSeconds(40), START.plusSeconds(140)))));
        assertThat(onlyProfile()).isEqualTo(ScriptedCharger.json("""
                {'evseId':1,'chargingProfile':{'id':101,'transactionId':'tx-a','stackLevel':0,
                 'chargingProfilePurpose':'TxProfile','chargingProfileKind':'Absolute','chargingSchedule':[{'id':101,
                  'startSchedule':'2026-03-10T09:59:00Z','chargingRateUnit':'W','chargingSchedulePeriod':[
                   {'startPeriod':0,'limit':0,'numberPhases':3},{'startPeriod':100,'limit':6600,'numberPhases':3},
                   {'startPeriod':200,'limit':0,'numberPhases':3}]}]}}
                """));
    }

    @Test
    void unitIsFoundByTrialAndRemembered() {
        ready(V16);
        charger.answers(SET, call -> call.contains("'W'") ? "Accepted" : "Rejected");
        assertThat(List.of(send(new Command.HoldAtZero()), send(new Command.HoldAtZero())))
                .containsOnly(Outcome.ACCEPTED);
        assertThat(backend.outcomes).containsExactly("Rejected", "Accepted", "Accepted");
        assertThat(server.connection(ID).map(Connection::unit)).contains("W");
    }

    @ParameterizedTest
    @CsvSource({"NOT_SUPPORTED, REFUSED", "INTERNAL_ERROR, UNKNOWN", "PROPERTY_CONSTRAINT, UNKNOWN"})
    void refusalDoesNotEraseAnErrorBeforeIt(ErrorCode error, Outcome outcome) {
        ready(V16);
        charger.answers(SET, call -> {
            if (charger.received(SET).size() == 1) {
                throw new RpcException(error, "no");
            }
            return "Rejected";
        });
        assertThat(send(new Command.HoldAtZero())).isEqualTo(outcome);
        assertThat(backend.outcomes).startsWith("Error").endsWith("Rejected");
    }

    @Test
    void answersAreUnderstoodInAnyCaseAndType() {
        charger.stalls("GetConfiguration")
                .complete(
                        ScriptedCharger.json("{'ConfigurationKey':{'key':'chargingschedulemaxperiods','value':6.0}}"));
        ready(V16);
        charger.answers(SET, call -> " accepted");

        assertThat(send(new Command.HoldAtZero())).isEqualTo(Outcome.ACCEPTED);
        assertThat(server.connection(ID).map(Connection::maxPeriods)).contains(6);
    }

    @Test
    void statusThatMeansNothingProvesNothing() {
        ready(V16);
        charger.answers(SET, call -> "Perhaps");
        assertThat(send(new Command.HoldAtZero())).isEqualTo(Outcome.UNKNOWN);
    }

    @Test
    void planForATransactionOfTheOtherVersionIsNotSent() {
        ready(V16);
        assertThat(send(new Command.SetPlan(1, "tx-a", List.of()))).isEqualTo(Outcome.REFUSED);
        assertThat(charger.received).isEmpty();
    }

    @Test
    void adoptionSetsTheDefaultAndClearsAroundIt() {
        charger.settings.put("ChargeProfileMaxStackLevel", "2");
        ready(V16);
        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received.get(0)).startsWith(SET).contains("'connectorId':0", "TxDefaultProfile");
        assertThat(charger.received(SET)).hasSize(1);
        assertThat(charger.received(CLEAR))
                .containsExactly(
                        "{'connectorId':1,'chargingProfilePurpose':'TxDefaultProfile'}",
                        "{'connectorId':2,'chargingProfilePurpose':'TxDefaultProfile'}",
                        "{'chargingProfilePurpose':'TxDefaultProfile','stackLevel':1}",
                        "{'chargingProfilePurpose':'TxDefaultProfile','stackLevel':2}",
                        "{'chargingProfilePurpose':'TxProfile'}",
                        "{'chargingProfilePurpose':'ChargePointMaxProfile'}");
    }

    @Test
    void defaultIsSetAgainStraightAfterAClearHasRemovedSomething() {
        ready(V201);
        charger.answers(CLEAR, call -> call.contains("'stackLevel':8") ? "Accepted" : "Unknown");
        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received(SET)).hasSize(2);
        assertThat(charger.received)
                .containsSequence(CLEAR + " " + charger.received(CLEAR).get(9), charger.received.get(0));
    }

    @ParameterizedTest
    @EnumSource
    void foreignCapsStayWhileOurDefaultIsRefused(OcppVersion version) {
        ready(version);
        charger.answers(SET, call -> "Rejected");
        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.REFUSED);
        assertThat(charger.received(CLEAR))
                .allMatch(call -> call.contains("TxDefaultProfile") && !call.contains("'stackLevel':0"));
    }

    @Test
    void foreignDefaultInOurPlaceIsClearedUnderCoverOfAnotherZero() {
        charger.settings.putAll(
                Map.of("SmartChargingCtrlr.RateUnit", "W", "SmartChargingCtrlr.ProfileStackLevel", "1"));
        ready(V201);
        Predicate<String> atOurLevel = call -> call.contains("'stackLevel':0");
        charger.answers(
                SET,
                call -> atOurLevel.test(call)
                                && charger.received(CLEAR).stream().noneMatch(atOurLevel)
                        ? "Rejected"
                        : "Accepted");
        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received.stream().map(call -> call.replaceFirst("Charging.*'stackLevel':(\\d).*", " $1")))
                .containsSequence("Set 0", "Set 1", "Clear 0", "Set 0", "Clear 1");
    }

    @Test
    void clearThatFailsLeavesTheAdoptionInDoubt() {
        ready(V16);
        charger.answers(CLEAR, call -> {
            throw new RpcException(ErrorCode.INTERNAL_ERROR, "busy");
        });
        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.UNKNOWN);
    }

    @ParameterizedTest
    @EnumSource
    void zeroDefaultHasBegunByAnyClock(OcppVersion version) {
        ready(version);

        send(new Command.HoldAtZero());

        assertThat(onlyProfile().toString()).contains("Absolute", "1970-01-01T00:00:00Z");
    }

    @Test
    void zeroDefaultOfMicroOcppBeginsAtATimeThatItTakesForOne() {
        charger.settings.put("Cst_FreeVendActive", "false");
        ready(V16);

        send(new Command.HoldAtZero());

        assertThat(onlyProfile().toString()).contains("2010-01-02T00:00:00Z");
    }

    @Test
    void chargerThatRefusesAStartLongAgoGetsARecentOne() {
        ready(V16);
        charger.answers(SET, call -> call.contains("1970") ? "Rejected" : "Accepted");

        assertThat(send(new Command.HoldAtZero())).isEqualTo(Outcome.ACCEPTED);

        assertThat(charger.received(SET)).last().asString().contains("2026-03-09T10:00:00Z", "numberPhases");
    }

    @ParameterizedTest
    @EnumSource
    void outletThatRejectsTheNumberOfPhasesIsNotToldItAgain(OcppVersion version) {
        ready(version);
        charger.answers(SET, call -> call.contains("numberPhases") ? "Rejected" : "Accepted");
        Command plan = new Command.SetPlan(1, "17", List.of(new Stretch(START, START.plusSeconds(885))));

        assertThat(List.of(send(new Command.Adopt()), send(plan))).containsOnly(Outcome.ACCEPTED);
        charger.received.clear();

        assertThat(send(plan)).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received).singleElement().asString().contains("'chargingRateUnit':'W'");
    }

    @ParameterizedTest
    @CsvSource({"true, A, 9.5", "false, W, 6600"})
    void amperesArePreferredUnderALimitInAmperes(boolean hasAmpereLimit, String unit, String limit) {
        backend.hasAmpereLimit = hasAmpereLimit;
        charger.settings.put(UNITS, "Current,Power");
        ready(V16);

        send(new Command.SetPlan(1, "17", List.of(new Stretch(START, START.plusSeconds(885)))));

        assertThat(charger.received(SET))
                .singleElement()
                .asString()
                .contains("'chargingRateUnit':'" + unit + "'", "'limit':" + limit + ",");
    }

    @Test
    void planThatIsHeldToALimitInAmperesIsNeverWrittenInWatts() {
        backend.hasAmpereLimit = true;
        charger.settings.put(UNITS, "Power");
        ready(V16);
        List<Stretch> on = List.of(new Stretch(START, START.plusSeconds(885)));

        send(new Command.SetPlan(1, "17", START, on, 4830L, Duration.ZERO, Command.SetPlan.BACKDATING));

        assertThat(charger.received(SET)).singleElement().asString().contains("'chargingRateUnit':'A'", "'limit':7,");
    }

    @ParameterizedTest
    @CsvSource({"4, ACCEPTED, 1", "42, REFUSED, 0"})
    void planIsClearedToMakeRoomOnlyAtAChargerThatMayBeFull(String most, Outcome outcome, int clears) {
        charger.settings.put("MaxChargingProfilesInstalled", most);
        ready(V16);
        charger.answers(CLEAR, call -> "Accepted");
        charger.answers(SET, call -> charger.received(CLEAR).contains("{'id':102}") ? "Accepted" : "Rejected");

        assertThat(send(new Command.SetPlan(2, "17", List.of()))).isEqualTo(outcome);

        assertThat(charger.received(CLEAR)).hasSize(clears);
    }

    private JsonObject onlyProfile() {
        assertThat(charger.received(SET)).hasSize(1);
        return ScriptedCharger.json(charger.received(SET).get(0));
    }
}
