package cpms.ocpp;

import static cpms.core.settings.Control.Strategy.DEFAULT_PROFILE;
import static cpms.core.settings.Control.Strategy.START_STOP;
import static cpms.core.settings.Control.Strategy.TX_PROFILE;
import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.settings.Control;
import cpms.core.time.Stretch;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StrategiesTest extends ServerFixture {
    private static final String SET = "SetChargingProfile";
    private static final String CLEAR = "ClearChargingProfile";
    private static final List<Stretch> LATER = List.of(new Stretch(START.plusSeconds(40), START.plusSeconds(140)));

    @Test
    void planAsADefaultReplacesTheOutletsZeroAndHasBegunOnAnyClock() {
        backend.control = new Control(DEFAULT_PROFILE, null, false, true, false);
        ready(V16);
        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.ACCEPTED);
        assertThat(send(new Command.SetPlan(2, null, START, LATER))).isEqualTo(Outcome.ACCEPTED);

        List<String> profiles = charger.received(SET);
        assertThat(profiles).hasSize(3).allMatch(call -> call.contains("TxDefaultProfile"));
        assertThat(profiles.get(1)).contains("'connectorId':2", "'chargingProfileId':202", "Relative");
        assertThat(profiles.get(2))
                .contains(
                        "'chargingProfileId':202",
                        "Absolute",
                        "1970-01-01T00:00:00Z",
                        "'startPeriod':" + (START.getEpochSecond() + 40));
        assertThat(charger.received(CLEAR))
                .filteredOn(call -> call.contains("connectorId"))
                .containsExactly("{'connectorId':0,'chargingProfilePurpose':'TxDefaultProfile'}");
    }

    @Test
    void defaultsPerOutletCoverOutletsThatOnlyTheChargerNames() {
        backend.control = new Control(TX_PROFILE, Control.Unit.A, false, false, true);
        charger.settings.put("NumberOfConnectors", "3");
        ready(V16);
        charger.answers(SET, call -> call.contains("'connectorId':3") ? "Rejected" : "Accepted");

        assertThat(send(new Command.HoldAtZero())).isEqualTo(Outcome.UNKNOWN);
        assertThat(backend.outcomes)
                .startsWith("Accepted", "Accepted", "Rejected")
                .endsWith("Rejected");
    }

    @ParameterizedTest
    @EnumSource(names = {"TX_PROFILE", "DEFAULT_PROFILE"})
    void defaultOfAnotherStrategyIsClearedOnlyUnderCover(Control.Strategy strategy) {
        backend.control = new Control(strategy, Control.Unit.W, false, false, false);
        ready(V201);
        charger.answers(
                SET,
                call -> call.contains("'stackLevel':0")
                                && charger.received(CLEAR).isEmpty()
                        ? "Rejected"
                        : "Accepted");

        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received.stream()
                        .map(call -> call.replaceFirst("Charging.*'stackLevel':(\\d).*", " $1"))
                        .distinct())
                .startsWith("Set 0", "Set 1", "Clear 0", "Clear 1");
    }

    @Test
    void planForAWrongClockIsWrittenInItsTimeAndAtThePowerGiven() {
        backend.control = new Control(TX_PROFILE, Control.Unit.W, true, false, false);
        ready(V16);
        send(new Command.SetPlan(
                1,
                "17",
                START,
                List.of(new Stretch(START, START.plusSeconds(140))),
                2300L,
                Duration.ofHours(-1),
                Command.SetPlan.BACKDATING));

        assertThat(charger.received(SET))
                .singleElement()
                .asString()
                .contains(START.minusSeconds(3660).toString().replace("Z", ""), "'limit':2300", "'startPeriod':200");
    }

    @Test
    void timeThatCannotBeTrueIsToldAheadOfItsReport() {
        ready(V16);
        charger.call(
                "StatusNotification",
                "{'connectorId':1,'status':'Charging','errorCode':'NoError','timestamp':'1970-01-01T00:00:09Z'}");

        assertThat(backend.reports)
                .containsExactly(
                        new Report.Misdated(Instant.ofEpochSecond(9), START),
                        new Report.Status(1, OutletStatus.CHARGING, START));
    }

    @ParameterizedTest
    @CsvSource({"false, false, ACCEPTED", "true, false, UNKNOWN", "false, true, UNKNOWN"})
    void stationIsAskedWhetherATransactionIsOver(boolean ongoing, boolean queued, Outcome outcome) {
        ready(V201);
        charger.stalls("GetTransactionStatus")
                .complete(ScriptedCharger.json(
                        "{'ongoingIndicator':%s,'messagesInQueue':%s}".formatted(ongoing, queued)));

        assertThat(send(new Command.ConfirmEnded(1, "tx-a", true))).isEqualTo(outcome);
    }

    @Test
    void transactionThatSeemsOverIsStoppedWhereNoProfileHoldsIt() {
        backend.control = new Control(Control.Strategy.START_STOP, null, false, false, false);
        ready(V16);

        assertThat(send(new Command.ConfirmEnded(1, "17", true))).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received("RemoteStopTransaction")).containsExactly("{'transactionId':17}");
    }

    @Test
    void planOfATransactionThatIsOverIn16IsCleared() {
        ready(V16);

        assertThat(send(new Command.ConfirmEnded(2, "17", false))).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received(CLEAR)).containsExactly("{'id':102}");
    }

    @Test
    void relativePlanCountsFromTheTransactionInWholeAmperes() {
        backend.control = new Control(TX_PROFILE, Control.Unit.A, true, true, false);
        charger.settings.put("SmartChargingCtrlr.RateUnit", "W");
        ready(V201);
        send(new Command.SetPlan(1, "tx-a", START.minusMillis(10_500), LATER));

        assertThat(charger.received(SET))
                .singleElement()
                .asString()
                .contains("Relative", "'A'", "{'startPeriod':51,'limit':9,", "{'startPeriod':150,'limit':0,")
                .doesNotContain("startSchedule");
    }

    @ParameterizedTest
    @EnumSource
    void startsAndStopsNeedNoProfileNorAnyKnowledgeOfThem(OcppVersion version) {
        backend.control = new Control(START_STOP, null, false, false, false);
        ready(version);
        charger.answers(CLEAR, call -> {
            throw new RpcException(ErrorCode.INTERNAL_ERROR, "what is that?");
        });

        assertThat(Stream.of(
                                new Command.Adopt(),
                                new Command.HoldAtZero(),
                                new Command.StartRemotely(2, "VAN-9"),
                                new Command.StopRemotely("17"))
                        .map(this::send))
                .containsOnly(Outcome.ACCEPTED);
        assertThat(charger.received(SET)).isEmpty();
        assertThat(charger.received)
                .endsWith(
                        version == V16
                                ? "RemoteStopTransaction {'transactionId':17}"
                                : "RequestStopTransaction {'transactionId':'17'}")
                .anyMatch(call -> call.contains("StartTransaction") && call.contains("'VAN-9'"));
    }

    @Test
    void releaseClearsOursByIdWithTheZeroDefaultLast() {
        ready(V201);

        assertThat(send(new Command.Release())).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received(CLEAR).stream().map(call -> call.replaceAll("\\D", "")))
                .containsExactly("101", "102", "301", "302", "99", "201", "202", "100");
    }

    @Test
    void releaseThatFailsHalfWayIsInDoubt() {
        ready(V16);
        charger.answers(CLEAR, call -> call.equals("{'id':101}") ? "Accepted" : "Rejected");

        assertThat(send(new Command.Release())).isEqualTo(Outcome.UNKNOWN);
        assertThat(charger.received(CLEAR)).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"Remote, OTHER", "Other, OTHER", "PowerLoss, RESTART", "Local, LOCAL", "EVDisconnected, FINAL"})
    void reasonForAStopSaysWhetherTheCarMayResume(String reason, Report.Stopped.Cause cause) {
        ready(V16);
        charger.call(
                "StopTransaction",
                "{'transactionId':3,'meterStop':9,'timestamp':'" + START + "','reason':'" + reason + "'}");

        assertThat(backend.reports).containsExactly(new Report.Stopped("3", START, 9L, cause));
    }

    @Test
    void carTellsItsNeeds() {
        ready(V201);
        String answer = charger.call("NotifyEVChargingNeeds", """
                {'evseId':2,'chargingNeeds':{'departureTime':'2026-03-12T10:00:00Z',
                'dcChargingParameters':{'energyAmount':21000,'stateOfCharge':40,'evEnergyCapacity':60000}}}
                """);
        charger.call("MeterValues", "{'evseId':2,'meterValue':[{'sampledValue':[{'measurand':'SoC','value':41.5}]}]}");

        assertThat(answer).isEqualTo("{'status':'Processing'}");
        assertThat(backend.reports)
                .containsExactly(
                        new Report.CarNeeds(2, 21_000L, 40, 60_000L, START.plus(Duration.ofDays(2))),
                        new Report.CarNeeds(2, null, 41, null, null));
    }

    @Test
    void planAsADefaultThatHasBegunIsOffOnAClockThatIsYearsBehind() {
        backend.control = new Control(DEFAULT_PROFILE, Control.Unit.W, false, false, false);
        ready(V16);

        send(new Command.SetPlan(1, null, null, List.of(new Stretch(START, START.plusSeconds(100)))));

        assertThat(charger.received(SET))
                .singleElement()
                .asString()
                .contains("1970-01-01T00:00:00Z", "{'startPeriod':0,'limit':0,")
                .contains("{'startPeriod':" + (START.getEpochSecond() - 86_400) + ",'limit':6600,");
    }

    @ParameterizedTest
    @CsvSource({"V16, 8, 1", "V16, 0, 0", "V201, 8, 0"})
    void defaultsPerOutletHaveALevelEachIn16(OcppVersion version, String highestLevel, int secondLevel) {
        backend.control = new Control(DEFAULT_PROFILE, null, false, false, false);
        charger.settings.put("ChargeProfileMaxStackLevel", highestLevel);
        charger.settings.put("SmartChargingCtrlr.ProfileStackLevel", highestLevel);
        ready(version);

        send(new Command.HoldAtZero());
        send(new Command.SetPlan(2, null, null, LATER));

        assertThat(charger.received(SET))
                .extracting(call -> Integer.valueOf(call.replaceFirst(".*'stackLevel':(\\d).*", "$1")))
                .containsExactly(0, secondLevel, secondLevel);
    }

    @ParameterizedTest
    @CsvSource({"Accepted, 0", "Rejected, 1"})
    void zeroDefaultIsSetAgainAfterAPlanInItsPlaceIsRejected(String answerToZero, int losses) {
        backend.control = new Control(DEFAULT_PROFILE, Control.Unit.W, false, false, false);
        ready(V16);
        charger.answers(SET, call -> call.contains("6600") ? "Rejected" : answerToZero);

        assertThat(send(new Command.SetPlan(2, null, null, LATER))).isEqualTo(Outcome.REFUSED);

        assertThat(charger.received(SET)).last().asString().contains(":202").doesNotContain("6600");
        assertThat(backend.reports).hasSize(losses).allMatch(Report.DefaultLost.class::isInstance);
    }
}
