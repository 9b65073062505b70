package cpms.ocpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import cpms.core.settings.ChargerSettings;
import cpms.core.time.SteppedTime;
import cpms.ocpp.rpc.MemorySession;
import cpms.ocpp.rpc.OcppVersion;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays a conversation, a frame to a line, through repair and the handlers in both versions. {@code $ID} stands for the
 * id of our latest call.
 */
class FrameFuzzTest {
    private static final String ID = "BAY-01";
    private static final Instant NOW = Instant.parse("2026-03-10T10:00:00Z");
    private static final int MOST_FRAMES = 50;

    static Stream<byte[]> noFrameCostsTheConnection() {
        return Stream.of("""
                [2,'1','BootNotification',{'chargePointVendor':'A','chargePointModel':'B','firmwareVersion':1}]
                [3,'$ID',{'configurationKey':[{'key':'ChargingScheduleMaxPeriods','value':'6'},{'key':'MeterValueSampleInterval','value':'0'}]}]
                [4,'$ID','NotSupported','',{}]
                """, """
                [2,'1','StartTransaction',{'connectorId':'1','idTag':'T','meterStart':1.5,'timestamp':'2026-03-10 10:00:00+0100'}]
                [2,'2','StopTransaction',{'transactionId':1,'meterStop':1e3,'reason':'remote','timestamp':'2026-03-10T10:00:00Z','transactionData':[]}]
                """, """
                [2,'1','MeterValues',{'connectorId':1,'transactionId':1,'meterValue':[{'timestamp':1773136800,'sampledValue':[{'value':'1,5','unit':'kWh'},{'value':16,'measurand':'Current.Import','phase':'L1'},{'value':'80','measurand':'SoC'}]}]}]
                """, """
                [2,'1','StatusNotification',{'connectorId':1,'status':'charging','errorCode':'NoError','timestamp':''}]
                [2,'2','Authorize',{'idTag':7}]
                [2,'3','DataTransfer',{'vendorId':'v','data':'{\\'password\\':1}'}]
                """, """
                [2,'1','BootNotification',{'reason':'PowerUp','chargingStation':{'model':'B','vendorName':'A'}}]
                [3,'$ID',{'getVariableResult':[{'attributeStatus':'Accepted','attributeValue':'W','component':{'name':'SmartChargingCtrlr'},'variable':{'name':'RateUnit'}}]}]
                """, """
                [2,'1','TransactionEvent',{'eventType':'Started','seqNo':0,'timestamp':'2026-03-10T10:00:00Z','evse':{'id':1},'idToken':{'idToken':'T','type':'ISO14443'},'transactionInfo':{'transactionId':'t','chargingState':'Charging'}}]
                [2,'2','TransactionEvent',{'eventType':'Ended','seqNo':1,'offline':'true','transactionInfo':{'transactionId':'t'},'meterValue':[{'sampledValue':[{'value':1,'unitOfMeasure':{'unit':'Wh','multiplier':3}}]}]}]
                """, """
                [2,'1','NotifyEVChargingNeeds',{'evseId':1,'chargingNeeds':{'departureTime':'2026-03-10T18:00:00Z','acChargingParameters':{'energyAmount':9000}}}]
                [2,'2','StatusNotification',{'evseId':1,'connectorId':1,'connectorStatus':'Occupied'}]
                """, """
                [2,'1','SecurityEventNotification',{'type':'t','techInfo':'ftp://u:p@h/'}]
                [2,'2','ReservationStatusUpdate',{'reservationId':1,'reservationUpdateStatus':'Expired'}]
                [2,3,'heartbeat',null,]
                """)
                .map(text -> text.replace('\'', '"').getBytes(UTF_8));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void noFrameCostsTheConnection(byte[] bytes) {
        List<String> frames =
                new String(bytes, UTF_8).lines().limit(MOST_FRAMES).toList();
        for (OcppVersion version : OcppVersion.values()) {
            play(frames, version);
        }
    }

    private static void play(List<String> frames, OcppVersion version) {
        RecordingBackend backend = new RecordingBackend();
        ChargerSettings settings = backend.account(ID).orElseThrow().settings();
        try (MemorySession session = new MemorySession(
                ID,
                version,
                new SteppedTime(NOW),
                opened -> Link.open(new Charger(ID), settings, opened, backend, false))) {
            String callId = "";
            for (String frame : frames) {
                for (String sent : session.exchange(frame.replace("$ID", callId))) {
                    JsonArray parts = JsonParser.parseString(sent).getAsJsonArray();
                    if (parts.get(0).getAsInt() == 2) {
                        callId = parts.get(1).getAsString();
                    } else if (parts.get(0).getAsInt() == 4) {
                        assertThat(parts.get(2).getAsString()).as(frame).isNotEqualTo("InternalError");
                    }
                }
                assertThat(session.isOpen()).as("open after %s", frame).isTrue();
            }
        }
        // A failure while reading is only logged, but it keeps the frame out of the message log.
        assertThat(backend.log).filteredOn(line -> line.startsWith("> ")).hasSameSizeAs(frames);
    }
}
