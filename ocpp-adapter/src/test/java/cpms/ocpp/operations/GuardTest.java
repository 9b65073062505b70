package cpms.ocpp.operations;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.OcppVersion;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            V16  | SetChargingProfile      | {}                                          | limit profile
            V201 | ClearChargingProfile    | {}                                          | release
            V16  | setchargingprofile      | {}                                          | write it as SetChargingProfile
            V16  | RequestStartTransaction | {}                                          | give one of
            V16  | StartTransaction        | {}                                          | give one of
            V16  | RemoteStartTransaction  | {'idTag':'A','chargingProfile':null}        | leave it out
            V201 | RequestStartTransaction | {'ChargingPROFILE':{}}                      | leave it out
            V16  | RemoteStartTransaction  | {'idTag':'A','limit':32}                    | no fields but
            V16  | RemoteStopTransaction   | {'transactionId':7.0}                       | whole number
            V16  | RemoteStopTransaction   | {'transactionId':7,'TransactionId':8}       | no fields but
            V201 | RequestStopTransaction  | {}                                          | as a string
            V16  | ChangeConfiguration     | {'key':'Blink','Key':'TimeZone','value':''} | no fields but
            V16  | ChangeConfiguration     | {'key':['TimeZone'],'value':''}             | as a string
            V16  | ChangeConfiguration     | {'key':'TımeZone','value':''}               | ASCII
            V201 | SetVariables            | {'setVariableData':{}}                      | a list
            V201 | SetVariables            | {'setVariableData':[{'component':{'name':'A','NAME':'ClockCtrlr'}}]} | no fields but
            V201 | SetNetworkProfile       | {}                                          | another backend
            V16  | DataTransfer            | {'vendorId':'a','messageId':'Set_Current'}  | setcurrent
            V16  | DataTransfer            | {'vendorId':'a','data':'[2,1,SetChargingProfile]'} | chargingprofile
            V201 | Reset                   | {'type':'OnIdle','CustomData':{'maxPower':9}} | maxpower
            """)
    void callThatCouldGetRoundTheLedgerIsRefusedWithItsCure(
            OcppVersion version, String action, String payload, String cure) {
        assertThatThrownBy(() -> new Guard(version, false).check(request(action, payload)))
                .hasMessageContaining(cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V16  | MeterValueSampleInterval                   | 0         | from 1 to 60
            V16  | ' metervaluesampleINTERVAL'                | 61        | from 1 to 60
            V16  | MeterValuesSampledData                     | Voltage   | Power.Active.Import
            V16  | MinimumStatusDuration                      | 600       | from 0 to 2
            V16  | AuthorizationKey                           | 00ff      | new password
            V16  | Smart_Charging_Enabled                     | false     | release
            V16  | FreeVendActive                             | true      | release
            V16  | BackOffice-URL-wired                       | ws://a    | another backend
            V16  | NTPServer                                  | a         | clock
            V16  | MaxCurrent                                 | 32        | rating
            V16  | chargingALimitConn1                        | 32        | rating
            V201 | SmartChargingCtrlr.Enabled                 | false     | release
            V201 | smartchargingctrlr.ExternalControlSignalsEnabled | true | release
            V201 | SampledDataCtrlr.Enabled                   | false     | release
            V201 | SampledDataCtrlr.TxUpdatedInterval         | 900       | from 1 to 60
            V201 | SampledDataCtrlr.TxUpdatedMeasurands       | SoC       | Power.Active.Import
            V201 | TxCtrlr.TxStartPoint                       | EnergyTransfer | PowerPathClosed
            V201 | TxCtrlr.TxStopPoint                        | EVConnected,EnergyTransfer | leave EnergyTransfer out
            V16  | IgnoredProfilePurposesOffline              | TxDefaultProfile | ignore profiles
            V201 | SmartChargingCtrlr.IgnoredProfilePurposesOffline | TxProfile | ignore profiles
            V201 | SampledDataCtrlr.Enabled.Any               | false     | release
            V201 | ClockCtrlr.TimeOffset.TxUpdatedInterval    | 10        | clock
            V201 | ClockCtrlr.DateTime                        | 2030      | clock
            V201 | OCPPCommCtrlr.NetworkConfigurationPriority | 2         | another backend
            V201 | SecurityCtrlr.Identity                     | BAY-02    | another backend
            V201 | SecurityCtrlr.BasicAuthPassword            | a         | new password
            """)
    void settingThatTheLedgerDependsOnIsRefused(OcppVersion version, String key, String value, String cure) {
        Request change = new Operations(version).setConfiguration(key, value);

        assertThatThrownBy(() -> new Guard(version, false).check(change)).hasMessageContaining(cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V16  | MeterValueSampleInterval           | 10
            V16  | MeterValuesSampledData             | Power.Active.Import, SoC,Energy.Active.Import.Register
            V201 | SmartChargingCtrlr.Enabled         | true
            V16  | IgnoredProfilePurposesOffline      | ''
            V201 | SmartChargingCtrlr.IgnoredProfilePurposesOffline | ''
            V201 | TxCtrlr.TxStartPoint               | EVConnected
            """)
    void valueThatServesTheLedgerMayBeSet(OcppVersion version, String key, String value) {
        assertPasses(new Guard(version, false), key, value);
    }

    @Test
    void everydaySettingsOfTheStandardMayBeSet() {
        Stream.of("""
                AllowOfflineTxForUnknownId AuthorizationCacheEnabled AuthorizeRemoteTxRequests BlinkRepeat
                ClockAlignedDataInterval ConnectionTimeOut ConnectorPhaseRotation HeartbeatInterval LightIntensity
                LocalAuthorizeOffline LocalPreAuthorize LocalAuthListEnabled MaxEnergyOnInvalidId MeterValuesAlignedData
                ResetRetries StopTransactionOnEVSideDisconnect StopTransactionOnInvalidId StopTxnSampledData
                TransactionMessageAttempts UnlockConnectorOnEVSideDisconnect WebSocketPingInterval SecurityProfile CpoName
                """.split("\\s")).forEach(key -> assertPasses(new Guard(V16, false), key, "1"));
        Stream.of("""
                AlignedDataCtrlr.Interval AuthCtrlr.LocalAuthorizeOffline AuthCacheCtrlr.Enabled ReservationCtrlr.Enabled
                OCPPCommCtrlr.HeartbeatInterval OCPPCommCtrlr.NetworkProfileConnectionAttempts TxCtrlr.TxStopPoint
                SampledDataCtrlr.TxEndedMeasurands SecurityCtrlr.OrganizationName OCPPCommCtrlr.MessageAttempts.TransactionEvent
                """.split("\\s")).forEach(key -> assertPasses(new Guard(V201, false), key, "1"));
    }

    @Test
    void oneBadVariableRefusesTheWholeCall() {
        Request both = request("SetVariables", """
                {'setVariableData':[{'component':{'name':'AuthCtrlr'},'variable':{'name':'Enabled'},'attributeValue':'true'},
                {'component':{'name':'ClockCtrlr'},'variable':{'name':'TimeOffset'},'attributeValue':'+01:00'}]}
                """);

        assertThatThrownBy(() -> new Guard(V201, false).check(both)).hasMessageContaining("ClockCtrlr.TimeOffset");
    }

    @Test
    void releasedChargerMayBeMovedButNotMadeStronger() {
        Guard guard = new Guard(V201, true);

        guard.check(request("SetNetworkProfile", "{}"));
        assertPasses(guard, "OCPPCommCtrlr.NetworkConfigurationPriority", "2");
        assertThatThrownBy(() -> guard.check(new Operations(V201).setConfiguration("EVSE.Power", "22000")))
                .hasMessageContaining("rating");
    }

    private static void assertPasses(Guard guard, String key, String value) {
        assertThatNoException()
                .as(key)
                .isThrownBy(() -> guard.check(new Operations(guard.version()).setConfiguration(key, value)));
    }

    private static Request request(String action, String payload) {
        return new Request(
                action, JsonParser.parseString(payload.replace('\'', '"')).getAsJsonObject());
    }
}
