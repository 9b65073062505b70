package cpms.simulator.chargers;

import static cpms.simulator.chargers.ScriptedBackend.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import cpms.ocpp.rpc.OcppVersion;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Ocpp201ChargerTest extends Bench {

    @Test
    void eventsTellTheWholeSessionAcrossAnOutage() throws InterruptedException {
        connect(OcppVersion.V201);
        setProfile(0, "id: 1, chargingProfilePurpose: TxDefaultProfile", 0, 0);
        plugIn(100);
        setProfile(1, forTransaction(2), 0, 0, 30, 6000);
        runTo(45);
        backend.goDown();
        runTo(100);
        backend.comeUp();
        runTo(110);
        charger.unplug();
        runTo(111);

        assertThat(backend.heard("TransactionEvent"))
                .extracting(event -> Stream.of(
                                "seqNo",
                                "eventType",
                                "triggerReason",
                                "transactionInfo.chargingState",
                                "offline",
                                "meterValue.0.sampledValue.0.value",
                                "meterValue.0.sampledValue.1.value")
                        .map(event::text)
                        .collect(Collectors.joining(" ")))
                .containsExactly(
                        "0 Started Authorized SuspendedEVSE false 0 0",
                        "1 Updated ChargingStateChanged Charging false 0 6000",
                        "2 Updated MeterValuePeriodic  true 50 6000",
                        "3 Updated ChargingStateChanged SuspendedEV true 100 0",
                        "4 Ended EVCommunicationLost Idle false 100 0");
        assertThat(backend.heard("StatusNotification"))
                .extracting(status -> status.text("connectorStatus"))
                .containsExactly("Available", "Occupied", "Occupied", "Available");
    }

    @Test
    void planDiesWithItsTransaction() throws InterruptedException {
        connect(OcppVersion.V201);
        setProfile(0, "id: 1, chargingProfilePurpose: TxDefaultProfile", 0, 0);
        plugIn(9000);
        String first = forTransaction(2);
        setProfile(1, first, 0, 6000);
        charger.unplug();
        plugIn(9000);

        assertThat(charger.powerW()).isZero();
        assertThat(setProfile(1, first, 0, 6000))
                .isEqualTo(json("{status: Rejected, statusInfo: {reasonCode: TxNotFound}}"));
    }

    @Test
    void profilesAreClearedByIdOrByCriteria() throws InterruptedException {
        connect(OcppVersion.V201);
        setProfile(0, "id: 1, chargingProfilePurpose: TxDefaultProfile", 0, 1000);
        plugIn(9000);
        setProfile(1, forTransaction(2), 0, 2000);

        backend.status("ClearChargingProfile", "{chargingProfileId: 2}");
        assertThat(charger.powerW()).isEqualTo(1000);
        backend.status("ClearChargingProfile", "{chargingProfileCriteria: {evseId: 0}}");
        assertThat(charger.powerW()).isEqualTo(6000);
    }

    @Test
    void remoteStopAndStartGiveTheSameCarANewTransaction() throws InterruptedException {
        connect(OcppVersion.V201);
        plugIn(9000);
        String first = charger.transactionId().orElseThrow();

        backend.status("RequestStopTransaction", "{transactionId: '" + first + "'}");
        assertThat(backend.status("TriggerMessage", "{requestedMessage: TransactionEvent}"))
                .isEqualTo("Rejected");
        backend.status("RequestStartTransaction", "{remoteStartId: 5, idToken: {idToken: X, type: Central}}");
        backend.status("TriggerMessage", "{requestedMessage: TransactionEvent}");

        assertThat(charger.transactionId()).isPresent().isNotEqualTo(Optional.of(first));
        assertThat(backend.heard("TransactionEvent"))
                .extracting(event -> event.text("triggerReason") + event.text("transactionInfo.remoteStartId"))
                .containsExactly("Authorized", "RemoteStop", "RemoteStart5", "Trigger");
    }

    @Test
    void variablesAreReadAndSetOneByOne() throws InterruptedException {
        connect(OcppVersion.V201);
        String unit = "component: {name: SmartChargingCtrlr}, variable: {name: RateUnit}";
        String interval = "component: {name: SampledDataCtrlr}, variable: {name: TxUpdatedInterval}";
        String colour = "component: {name: Paint}, variable: {name: Colour}";

        JsonObject set = backend.result(
                "SetVariables",
                "{setVariableData: [{%s, attributeValue: A}, {%s, attributeValue: '5'}]}".formatted(unit, interval));
        JsonObject got = backend.result(
                "GetVariables", "{getVariableData: [{%s}, {%s}, {%s}]}".formatted(unit, interval, colour));

        assertThat(set)
                .isEqualTo(
                        json("{setVariableResult: [{%s, attributeStatus: Rejected}, {%s, attributeStatus: Accepted}]}"
                                .formatted(unit, interval)));
        assertThat(got).isEqualTo(json("""
                {getVariableResult: [{%s, attributeStatus: Accepted, attributeValue: W},
                                     {%s, attributeStatus: Accepted, attributeValue: '5'},
                                     {%s, attributeStatus: UnknownVariable}]}""".formatted(unit, interval, colour)));
    }

    private String forTransaction(int id) {
        return "id: %d, chargingProfilePurpose: TxProfile, transactionId: '%s'"
                .formatted(id, charger.transactionId().orElseThrow());
    }

    private JsonObject setProfile(int evse, String fields, int... periods) throws InterruptedException {
        return backend.result("SetChargingProfile", """
                {evseId: %d,
                 chargingProfile: {%s, stackLevel: 0, chargingProfileKind: Absolute, chargingSchedule: [%s]}}""".formatted(evse, fields, schedule(periods)));
    }
}
