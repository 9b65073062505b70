package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.sessions.SessionStart;
import cpms.ocpp.repair.Repair;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Messages that are repeated, late, missing or out of order. It is 10:00. */
class RepairedOrderTest extends RawFixture {

    @ParameterizedTest
    @CsvSource({
        "@9:50, Available, @9:20, CHARGING",
        "@9:50, Available, @9:50, AVAILABLE",
        "@12:00, Available, @10:00, AVAILABLE",
        "@9:50, Pondering, @10:00, CHARGING"
    })
    void onlyNewsTakesTheStatusFromCharging(String chargingAt, String next, String nextAt, OutletStatus last)
            throws IOException {
        open(V16);
        status("Charging", chargingAt);
        status(next, nextAt);

        assertThat(statuses()).endsWith(last);
    }

    @Test
    void chargingIsBelievedHoweverOld() throws IOException {
        open(V16);
        status("Available", "@10:00");
        status("Charging", "@7:00");
        status("Finishing", "@7:01");

        assertThat(statuses()).containsExactly(OutletStatus.AVAILABLE, OutletStatus.CHARGING, OutletStatus.FINISHED);
    }

    @Test
    void startsWithNoClockAndNoRegisterAreToldApartByTheirStops() throws IOException {
        open(V16);
        String start = "{'connectorId':1,'idTag':'A','meterStart':0,'timestamp':'1970-01-01T00:00:00Z'}";
        call("StartTransaction", start);
        time.skip(Duration.ofSeconds(1));
        assertThat(call("StartTransaction", start)).contains("'transactionId':1");
        call("StopTransaction", "{'transactionId':1}");

        assertThat(call("StartTransaction", start)).doesNotContain("'transactionId':1");
        assertThat(backend.repairs).contains(Repair.REPEAT);
    }

    @Test
    void startThatNamesNoConnectorIsWhereTheCarWaits() throws IOException {
        open(V16);
        call("StatusNotification", "{'connectorId':2,'status':'Preparing'}");
        call("StartTransaction", "{'connectorId':0,'meterStart':40}");

        assertThat(backend.starts).extracting(SessionStart::outlet).containsExactly(new OutletId(ID, 2));
    }

    @ParameterizedTest
    @CsvSource({"0, 900, @9:30, 1", "1, 900, @9:30, -1", "0, 400, @9:30, -1", "0, 900, @8:30, -1"})
    void stopWithNoIdEndsOnlyAStartThatFitsAndWhoseIdNeverArrived(int quoted, int registerWh, String at, String ended)
            throws IOException {
        open(V16);
        call("StartTransaction", "{'connectorId':1,'idTag':'A','meterStart':500,'timestamp':@9:00}");
        call("MeterValues", "{'connectorId':1,'transactionId':" + quoted + ",'meterValue':[]}");
        call("StopTransaction", "{'transactionId':0,'meterStop':" + registerWh + ",'timestamp':" + at + "}");

        assertThat(backend.reports)
                .map(report -> ((Report.Stopped) report).transactionId())
                .containsExactly(ended);
        assertThat(backend.repairs).contains(Repair.TRANSACTION);
    }

    @Test
    void lateEventDoesNotBringBackAnOldState() throws IOException {
        open(V201);
        event("Started", 0, "@9:00", "EVConnected", 1);
        event("Updated", 2, "@9:20", "Charging", 0);
        event("Updated", 1, "@9:10", "SuspendedEVSE", 0);
        event("Updated", 0, "@9:30", "SuspendedEV", 0);

        assertThat(statuses()).containsExactly(OutletStatus.PLUGGED, OutletStatus.CHARGING, OutletStatus.HELD_BY_CAR);
        assertThat(backend.repairs).contains(Repair.MISSING, Repair.ORDER);
    }

    @Test
    void startThatComesAfterItsEndLeavesNoSessionOpen() throws IOException {
        open(V201);
        event("Ended", 1, "@9:30", "Idle", 0);
        backend.reports.clear();
        event("Started", 0, "@9:00", "Charging", 1);

        assertThat(backend.starts).hasSize(1);
        assertThat(backend.reports).containsExactly(new Report.Stopped("t", minutesAgo(30), null));
    }

    @Test
    void carThatChargesIsAtTheOnlyOutlet() throws IOException {
        backend.outlets = 1;
        open(V201);
        event("Started", 0, "@9:00", "Charging", 0);
        call("TransactionEvent", "{'eventType':'Ended'}");

        assertThat(backend.starts).extracting(SessionStart::outlet).containsExactly(new OutletId(ID, 1));
        assertThat(backend.reports).contains(new Report.Stopped("t", START, null));
    }

    @ParameterizedTest
    @CsvSource({"13000, false", "7006, true", "12, true", "7000000, true"})
    void registerThatDisagreesWithPowerIsFlagged(int registerWh, boolean flagged) throws IOException {
        open(V16);
        String values =
                "{'connectorId':1,'meterValue':[{'timestamp':%s,'sampledValue':[{'value':'%d'},{'value':'6000','unit':'W'}]}]}";
        call("MeterValues", values.formatted("@9:00", 7000));
        call("MeterValues", values.formatted("@10:00", registerWh));

        assertThat(backend.repairs.contains(Repair.REGISTER)).isEqualTo(flagged);
    }

    @ParameterizedTest
    @CsvSource({
        "true, @9:00, @9:40",
        "false, @9:00, @9:40",
        "true, @9:00, @8:00",
        "true, '\"1970-01-01T00:00:00Z\"', '\"1970-01-01T00:00:00Z\"'"
    })
    void idThatIsUsedAgainIsANewTransaction(boolean boots, String firstAt, String secondAt) throws IOException {
        open(V201);
        event("Started", 0, firstAt, "Charging", 1);
        event("Ended", 7, "@9:30", "Idle", 0);
        if (boots) {
            call("BootNotification", "{}");
        }
        backend.reports.clear();

        event("Started", 0, secondAt, "SuspendedEVSE", 2);
        event("Started", 0, secondAt, "SuspendedEVSE", 2);

        assertThat(backend.starts.stream().map(SessionStart::key).distinct()).hasSize(2);
        assertThat(backend.reports).noneMatch(Report.Stopped.class::isInstance);
        assertThat(statuses()).containsOnly(OutletStatus.HELD_BY_CHARGER);
    }

    @Test
    void resentEventsOfAnIdsEarlierTransactionLeaveTheNewOneAlone() throws IOException {
        open(V201);
        event("Started", 0, "@9:00", "Charging", 1);
        event("Ended", 1, "@9:30", "Idle", 0);
        event("Started", 0, "@9:40", "SuspendedEVSE", 1);
        backend.reports.clear();

        event("Started", 0, "@9:00", "Charging", 1);
        event("Ended", 1, "@9:30", "Idle", 0);
        assertThat(backend.starts).hasSize(2);
        assertThat(backend.reports).isEmpty();

        event("Ended", 1, "@9:50", "Idle", 0);
        assertThat(backend.reports).contains(new Report.Stopped("t", minutesAgo(10), null));
    }

    private void status(String status, String at) throws IOException {
        call(
                "StatusNotification",
                "{'connectorId':1,'errorCode':'NoError','status':'%s','timestamp':%s}".formatted(status, at));
    }

    private void event(String type, int number, String at, String state, int evse) throws IOException {
        call(
                "TransactionEvent",
                "{'eventType':'%s','seqNo':%d,'timestamp':%s,'transactionInfo':{'transactionId':'t','chargingState':'%s'}%s}"
                        .formatted(type, number, at, state, evse == 0 ? "" : ",'evse':{'id':" + evse + "}"));
    }

    private List<OutletStatus> statuses() {
        return backend.reports.stream()
                .filter(Report.Status.class::isInstance)
                .map(report -> ((Report.Status) report).status())
                .toList();
    }
}
