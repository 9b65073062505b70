package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Report;
import cpms.ocpp.rpc.OcppVersion;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SetupTest extends ServerFixture {
    private static final String BOTH = "Energy.Active.Import.Register,Power.Active.Import";

    @Test
    void samplingIsSetWhereItDiffersAndShortenedOnRefusal() {
        charger.settings.putAll(Map.of("MeterValueSampleInterval", "0", "MeterValuesSampledData", "Voltage"));
        charger.answers("ChangeConfiguration", call -> call.contains(".Register,") ? "Rejected" : "Accepted");
        boot(V16);
        assertThat(charger.received("ChangeConfiguration"))
                .containsExactly(
                        "{'key':'MeterValueSampleInterval','value':'60'}",
                        "{'key':'MeterValuesSampledData','value':'Voltage," + BOTH + "'}",
                        "{'key':'MeterValuesSampledData','value':'Voltage,Energy.Active.Import.Register,Current.Import'}",
                        "{'key':'MeterValuesSampledData','value':'" + BOTH + "'}",
                        "{'key':'MeterValuesSampledData','value':'Energy.Active.Import.Register,Current.Import'}",
                        "{'key':'MeterValuesSampledData','value':'Voltage,Energy.Active.Import.Register'}");
    }

    @Test
    void chargerThatHangsUpWhenAskedIsSparedTheQuestion() {
        ScriptedCharger touchy = new ScriptedCharger();
        touchy.answers("GetConfiguration", call -> {
            throw new IllegalStateException("the firmware has crashed");
        });
        for (int connections = 0; connections < 5; connections++) {
            connect(touchy, V16);
            touchy.boot();
            settle();
        }

        assertThat(touchy.received("GetConfiguration")).hasSize(4);
        assertThat(send(new Command.HoldAtZero())).isEqualTo(Outcome.ACCEPTED);
    }

    @Test
    void settingsThatServeAreLeftAlone() {
        charger.settings.putAll(Map.of("MeterValueSampleInterval", "10", "MeterValuesSampledData", "SoC, " + BOTH));
        boot(V16);
        assertThat(charger.received("ChangeConfiguration")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"EnergyTransfer, 1", "'Authorized,EnergyTransfer', 0", "EVConnected, 0"})
    void transactionsMustNotWaitForEnergy(String startPoint, int writes) {
        charger.settings.put("TxCtrlr.TxStartPoint", startPoint);
        boot(V201);
        assertThat(charger.received("SetVariables")).hasSize(writes).allMatch(call -> call.contains("PowerPathClosed"));
    }

    @Test
    void statusIsAskedForOnlyWhileNoneHasCome() {
        boot(V16);
        charger.call("StatusNotification", "{'connectorId':1,'status':'Available'}");
        charger.boot();
        settle();
        assertThat(charger.received("TriggerMessage")).containsOnlyOnce("{'requestedMessage':'StatusNotification'}");
    }

    @Test
    void commandGoesAheadOfTheRestOfTheSetup() {
        charger.settings.putAll(Map.of("MeterValueSampleInterval", "900", "MeterValuesSampledData", ""));
        CompletableFuture<JsonObject> answer = charger.stalls("ChangeConfiguration");
        connect(charger, V16);
        charger.boot();
        await().until(() -> !charger.received("ChangeConfiguration").isEmpty());
        CompletableFuture<Outcome> outcome = server.send(ID, new Command.HoldAtZero());
        answer.complete(ScriptedCharger.json("{'status':'Accepted'}"));
        settle();

        assertThat(outcome).isCompletedWithValue(Outcome.ACCEPTED);
        assertThat(charger.received.stream().map(call -> call.substring(0, call.indexOf(' '))))
                .endsWith(
                        "ChangeConfiguration",
                        "SetChargingProfile",
                        "ChangeConfiguration",
                        "TriggerMessage",
                        "TriggerMessage");
    }

    @ParameterizedTest
    @EnumSource
    void settingsAreAskedForSinglyWhereSeveralAreTooMany(OcppVersion version) {
        charger.settings.putAll(
                Map.of("ChargingScheduleMaxPeriods", "7", "SmartChargingCtrlr.PeriodsPerSchedule", "7"));
        charger.mostQuestions = 2;

        boot(version);

        assertThat(server.connection(ID).map(Connection::maxPeriods)).contains(7);
    }

    @Test
    void measurandsAreAddedToAndTheStateOfChargeIsKeptInAShorterList() {
        charger.settings.put("MeterValuesSampledData", "Temperature, SoC,Energy.Active.Import.Register");
        charger.answers("ChangeConfiguration", call -> call.contains("Temperature") ? "Rejected" : "Accepted");

        boot(V16);

        assertThat(charger.received("ChangeConfiguration"))
                .startsWith("{'key':'MeterValuesSampledData','value':'Temperature,SoC," + BOTH + "'}")
                .endsWith("{'key':'MeterValuesSampledData','value':'SoC," + BOTH + "'}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TxCtrlr.TxStopPoint              | EnergyTransfer,EVConnected | EVConnected
            TxCtrlr.TxStopPoint              | EnergyTransfer             | EVConnected,Authorized
            SampledDataCtrlr.TxEndedInterval | 60                         | 0
            AlignedDataCtrlr.TxEndedInterval | 900                        | 0
            """)
    void settingThatEndsTransactionsBadlyIsMended(String name, String value, String mended) {
        charger.settings.put(name, value);

        boot(V201);

        assertThat(charger.received("SetVariables"))
                .singleElement()
                .asString()
                .contains(name.split("\\."))
                .contains("'attributeValue':'" + mended + "'");
    }

    @ParameterizedTest
    @CsvSource({"V16, 'TxProfile,TxDefaultProfile', true", "V201, TxDefaultProfile, true", "V16, TxProfile, false"})
    void chargerThatIgnoresItsDefaultOfflineIsReportedAsSuch(OcppVersion version, String purposes, boolean ignores) {
        charger.settings.put((version == V16 ? "" : "SmartChargingCtrlr.") + "IgnoredProfilePurposesOffline", purposes);

        boot(version);

        assertThat(((Report.Ready) backend.reports.get(0)).quirks().contains(Quirk.IGNORES_DEFAULT_OFFLINE))
                .isEqualTo(ignores);
    }

    @Test
    void triggerThatIsRejectedForTheWholeChargerIsSentForEachConnector() {
        charger.answers("TriggerMessage", call -> call.contains("'connectorId':2") ? "Accepted" : "Rejected");

        boot(V16);

        assertThat(charger.received("TriggerMessage"))
                .filteredOn(call -> call.contains("'connectorId':2"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("StatusNotification"),
                        second -> assertThat(second).contains("MeterValues"));
    }

    private void boot(OcppVersion version) {
        connect(charger, version);
        charger.boot();
        settle();
    }
}
