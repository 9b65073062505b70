package cpms.simulator.chargers;

import static cpms.simulator.chargers.ScriptedBackend.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcException;
import cpms.simulator.chargers.ScriptedBackend.Heard;
import cpms.simulator.measure.Trace;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

class Ocpp16ChargerTest extends Bench {

    @Test
    void carWaitsForItsPlanFollowsItAndGetsFull() throws InterruptedException {
        connect(OcppVersion.V16);
        setProfile(0, "TxDefaultProfile", 0, 0);
        plugIn(500);
        assertThat(charger.transactionId()).contains("41");
        assertThat(setProfile(1, "TxProfile", 0, 0, 100, 9000, 220, 0, 300, 3000))
                .isEqualTo("Accepted");
        runTo(900);
        charger.unplug();
        runTo(901);

        assertThat(charger.trace().steps())
                .containsExactly(
                        new Trace.Step(at(100), 6000),
                        new Trace.Step(at(220), 0),
                        new Trace.Step(at(300), 3000),
                        new Trace.Step(at(660), 0));
        assertThat(backend.heard("StatusNotification"))
                .extracting(call -> call.at().getEpochSecond() - START.getEpochSecond() + " " + call.text("status"))
                .containsExactly(
                        "0 Available",
                        "0 Preparing",
                        "0 SuspendedEVSE",
                        "100 Charging",
                        "220 SuspendedEVSE",
                        "300 Charging",
                        "660 SuspendedEV",
                        "900 Available");
        assertThat(backend.heard("StopTransaction").get(0).text("meterStop")).isEqualTo("500");
        assertThat(backend.heard("Heartbeat")).extracting(Heard::at).containsExactly(at(600));
        assertThat(charger.deliveredWh()).isEqualTo(500);
        assertThat(charger.profilesReceived()).hasSize(2);
    }

    @Test
    void offlineChargerFollowsItsPlanAndSendsItsQueueInOrder() throws InterruptedException {
        connect(OcppVersion.V16);
        setProfile(0, "TxDefaultProfile", 0, 6000, 90, 0);
        backend.goDown();
        plugIn(9000);
        runTo(150);
        charger.unplug();
        assertThat(charger.isConnected()).isFalse();
        backend.comeUp();
        runTo(155);

        assertThat(backend.heard().stream().filter(call -> call.at().isAfter(START)))
                .extracting(call -> call.action() + " " + call.text("transactionId") + " " + call.text("meterStop"))
                .containsExactly(
                        "StartTransaction  ",
                        "MeterValues 41 ",
                        "MeterValues 41 ",
                        "StopTransaction 41 150",
                        "StatusNotification  ");
        assertThat(charger.isConnected()).isTrue();
    }

    @Test
    void unansweredStartIsRepeatedOnTheNextConnection() throws InterruptedException {
        connect(OcppVersion.V16);
        backend.on("StartTransaction", () -> {
            throw new IllegalStateException("the database is down");
        });
        plugIn(9000);
        assertThat(charger.transactionId()).isEmpty();
        backend.onAsUsual("StartTransaction");
        runTo(5);

        List<Heard> starts = backend.heard("StartTransaction");
        assertThat(starts)
                .hasSize(2)
                .extracting(Heard::payload)
                .containsOnly(starts.get(0).payload());
        assertThat(charger.transactionId()).contains("41");
    }

    @Test
    void messageThatKeepsMeetingAnErrorDoesNotBlockTheQueue() throws InterruptedException {
        connect(OcppVersion.V16);
        backend.on("StartTransaction", () -> {
            throw new RpcException(ErrorCode.INTERNAL_ERROR, "no");
        });
        plugIn(9000);
        charger.unplug();
        runTo(59);

        assertThat(backend.heard("StartTransaction", "StopTransaction"))
                .extracting(call -> call.text("transactionId"))
                .containsExactly("", "", "", "-1");
    }

    @Test
    void carWaitsUntilTheBootIsAccepted() throws InterruptedException {
        backend.on("BootNotification", () -> "{status: Pending, interval: 30}");
        connect(OcppVersion.V16);
        plugIn(9000);
        backend.onAsUsual("BootNotification");
        runTo(29);
        assertThat(backend.heard()).extracting(Heard::action).containsExactly("BootNotification");
        assertThat(charger.powerW()).isZero();

        runTo(30);
        assertThat(charger.powerW()).isEqualTo(6000);
    }

    @Test
    void refusedTagDrawsNothingUntilARemoteStart() throws InterruptedException {
        connect(OcppVersion.V16);
        backend.on("Authorize", () -> "{idTagInfo: {status: Invalid}}");
        assertThat(backend.status("RemoteStartTransaction", "{idTag: X}")).isEqualTo("Rejected");
        plugIn(9000);
        assertThat(charger.powerW()).isZero();

        backend.status("RemoteStartTransaction", "{idTag: X, chargingProfile: " + profile("TxProfile", 0, 2000) + "}");
        assertThat(charger.powerW()).isEqualTo(2000);

        assertThat(backend.status("RemoteStopTransaction", "{transactionId: 40}"))
                .isEqualTo("Rejected");
        assertThat(backend.status("RemoteStopTransaction", "{transactionId: 41}"))
                .isEqualTo("Accepted");
        assertThat(charger.powerW()).isZero();
        assertThat(backend.heard("StatusNotification"))
                .last()
                .matches(call -> call.text("status").equals("Finishing"));
    }

    @Test
    void startThatIsRefusedEndsTheTransaction() throws InterruptedException {
        connect(OcppVersion.V16);
        backend.on("StartTransaction", () -> "{idTagInfo: {status: Blocked}, transactionId: 7}");
        plugIn(9000);

        assertThat(backend.heard("StopTransaction").get(0).text("reason")).isEqualTo("DeAuthorized");
        assertThat(charger.powerW()).isZero();
    }

    @Test
    void clearingTheLastProfileGivesFullPower() throws InterruptedException {
        connect(OcppVersion.V16);
        setProfile(0, "TxDefaultProfile", 0, 0);
        plugIn(9000);

        assertThat(backend.status("ClearChargingProfile", "{chargingProfilePurpose: TxProfile}"))
                .isEqualTo("Unknown");
        assertThat(backend.status("ClearChargingProfile", "{connectorId: 0, stackLevel: 0}"))
                .isEqualTo("Accepted");
        assertThat(charger.powerW()).isEqualTo(6000);
    }

    @Test
    void configurationSetsHowTheMeterIsRead() throws InterruptedException {
        connect(OcppVersion.V16);
        plugIn(9000);
        assertThat(configure("MeterValueSampleInterval", "10")).isEqualTo("Accepted");
        assertThat(configure("MeterValuesSampledData", "Current.Import")).isEqualTo("Accepted");
        assertThat(configure("MeterValuesSampledData", "SoC")).isEqualTo("Rejected");
        assertThat(configure("NumberOfConnectors", "2")).isEqualTo("Rejected");
        assertThat(configure("Colour", "red")).isEqualTo("NotSupported");
        runTo(25);
        backend.status("TriggerMessage", "{requestedMessage: MeterValues}");

        assertThat(backend.heard("MeterValues"))
                .allMatch(call -> call.text("meterValue.0.sampledValue.2.value").equals("8.70"))
                .extracting(Heard::at)
                .containsExactly(at(10), at(20), at(25));
        assertThat(backend.result("GetConfiguration", "{key: [ChargingScheduleAllowedChargingRateUnit, Colour]}"))
                .isEqualTo(json("""
                        {configurationKey: [{key: ChargingScheduleAllowedChargingRateUnit, readonly: true, value: Power}],
                         unknownKey: [Colour]}"""));
    }

    @Test
    void badCallGetsAnErrorThatNamesTheField() throws InterruptedException {
        connect(OcppVersion.V16);

        assertThat(backend.call("SetChargingProfile", "{connectorId: 1}"))
                .isEqualTo(new Answer.Failure("OccurenceConstraintViolation", "csChargingProfiles is missing"));
        assertThat(backend.call("RemoteStopTransaction", "{transactionId: 1.5}"))
                .isEqualTo(new Answer.Failure(
                        "TypeConstraintViolation", "transactionId must hold a whole number of 32 bits"));
        assertThat(((Answer.Failure) backend.call("Dance", "{}")).code()).isEqualTo("NotImplemented");
        assertThat(charger.isConnected()).isTrue();
    }

    @Test
    void misuseIsRefusedWithTheCure() throws InterruptedException {
        connect(OcppVersion.V16);
        plugIn(9000);

        assertThatThrownBy(() -> charger.plugIn("TAG", 1)).hasMessageContaining("unplug that first");
        assertThatThrownBy(() -> charger.takeTrace(at(1))).hasMessageContaining("future");
        assertThatThrownBy(() -> fleet.add(URI.create("ocpp"), charger.spec())).hasMessageContaining("ws://");
    }

    private String configure(String key, String value) throws InterruptedException {
        return backend.status("ChangeConfiguration", "{key: %s, value: '%s'}".formatted(key, value));
    }

    private String setProfile(int connector, String purpose, int... periods) throws InterruptedException {
        return backend.status(
                "SetChargingProfile",
                "{connectorId: %d, csChargingProfiles: %s}".formatted(connector, profile(purpose, periods)));
    }

    private static String profile(String purpose, int... periods) {
        return """
                {chargingProfileId: %d, stackLevel: 0, chargingProfilePurpose: %s, chargingProfileKind: Absolute,
                 chargingSchedule: %s}""".formatted(purpose.length(), purpose, schedule(periods));
    }
}
