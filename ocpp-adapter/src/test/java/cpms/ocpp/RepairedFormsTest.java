package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.sessions.SessionStart;
import cpms.ocpp.repair.Repair;
import cpms.ocpp.rpc.OcppVersion;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The repairs that one message is enough for. */
class RepairedFormsTest extends RawFixture {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            V16  |          | [2,'a','StatusNotification',{'connectorId':2,'status':'Preparing',E}]
            V16  | JSON     | [2,'a','StatusNotification',{,'connectorId':2,,'status':'Preparing',E,},]
            V16  | JSON     | junk [2,'a','StatusNotification',{connectorId:2 'status':Preparing,'x':,E}] junk
            V16  | JSON     | [2,'a','StatusNotification',{'info':'a 'big' one','connectorId':2,'status':'Preparing',E}]
            V16  | JSON     | [2,'a','StatusNotification',{'connectorId':2,'status':'Preparing',E,'timestamp':'2026-03-0
            V16  | FRAME    | ['2',7,'StatusNotification',[{'connectorId':2,'status':'Preparing',E}],{}]
            V16  | TYPE     | [2,'a','StatusNotification',{'connectorId':' 2.0','status':'Preparing','info':null,E}]
            V16  | SPELLING | [2,'a','statusnotification',{'ConnectorID':2,'status':'PREPARING ',E}]
            V16  | SPELLING | [2,'a','StatusNotification',{'connector_id':2,'status':'Occupied',E}]
            V16  | TEXT     | [2,'a','StatusNotification',{'connectorId':2,'status':'Preparing','info':'a\\tb',E}]
            V16  | VALUE    | [2,'a','StatusNotification',{'connectorId':2,'status':'Pondering','info':{},E}]
            V16  | MISSING  | [2,'a','StatusNotification',{'connectorId':2,'status':'Preparing'}]
            V201 |          | [2,'a','StatusNotification',{'evseId':2,'connectorId':1,'connectorStatus':'Occupied',T}]
            V201 | TYPE     | [2,'a','StatusNotification',{'evseId':'2','connectorId':1,'connectorStatus':'Occupied',T}]
            V201 | SPELLING | [2,'a','StatusNotification',{'EVSEId':2,'connectorId':1,'status':'charging',T}]
            V201 | MISSING  | [2,'a','StatusNotification',{'evseId':2,'connectorStatus':'Occupied'}]
            """)
    void carIsFoundHoweverItsStatusIsWritten(OcppVersion version, Repair repair, String frame) throws IOException {
        open(version);
        String whole =
                frame.replaceAll(",E\\b", ",'errorCode':'NoError'").replace(",T}", ",'timestamp':'" + START + "'}");
        say(whole);

        assertThat(backend.reports).containsExactly(new Report.Status(2, OutletStatus.PLUGGED, START));
        assertThat(backend.repairs)
                .containsExactlyElementsOf(Stream.ofNullable(repair).toList());
        assertThat(backend.log.get(0)).isEqualTo("> " + whole.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",null", ",[]", ",''", ",'{}'"})
    void emptyPayloadMayBeWrittenAnyWay(String payload) throws IOException {
        open(V201);

        assertThat(say("[2,'a','HeartBeat'" + payload + "]")).contains("currentTime");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '2026-03-10T10:30:00.0001234+01:00' | 30   |
            '2026-03-10T13:00:00Z'              | -180 |
            '2026-03-10 09:30:00z'              | 30   | TIME
            '2026-03-10T09:30'                  | 30   | TIME
            '2026-03-10T15:00:00+0530'          | 30   | TIME
            '2026-03-10T04:30:00,000-05'        | 30   | TIME
            '2026/3/10 9:30:00 UTC'             | 30   | TIME
            '20260310T093000Z'                  | 30   | TIME
            1773135000                          | 30   | TIME
            '1773135000000'                     | 30   | TIME
            '2000-01-01T00:00:09Z'              | 0    | CLOCK
            '2106-02-07T06:28:15Z'              | 0    | CLOCK
            '2026-04-31T09:30:00Z'              | 0    | CLOCK
            ''                                  | 0    | CLOCK
            """)
    void timeIsKeptUnlessItCannotBeTrue(String written, int minutesAgo, Repair repair) throws IOException {
        open(V16);
        call("StartTransaction", "{'connectorId':1,'idTag':'A','meterStart':5,'timestamp':" + written + "}");

        assertThat(backend.starts).extracting(SessionStart::at).containsExactly(minutesAgo(minutesAgo));
        assertThat(backend.repairs)
                .containsExactlyElementsOf(Stream.ofNullable(repair).toList());
    }

    /** The charger has three phases of 230 V, and 6,600 W. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UNIT     | {'value':'12.5','unit':'KWH'},{'value':'4.1','unit':'kW'}                   | 12500 | 4100
            UNIT     | {'value':125,'unitOfMeasure':{'unit':'kWh','multiplier':'-1'}}              | 12500 |
            UNIT     | {'value':'12,500','unitOfMeasure':'kWh'},{'value':'4,1 kW',P}               | 12500 | 4100
            UNIT     | {'value':'4100','unit':'kW',P}                                              |       | 4100
            UNIT     | {'value':'4.1','unit':'W',P},{'value':'6',I}                                |       | 4100
            TYPE     | {'value':'12,500'},{'value':'4,100',P}                                      | 12500 | 4100
            SPELLING | {'Value':'4100','measurand':'POWER_ACTIVE_IMPORT'}                          |       | 4100
            PHASES   | {'value':'0',P},{'value':'2000','phase':'l1',P},{'value':'2100','phase':2,P} |      | 4100
            PHASES   | {'value':'500','phase':'L1'},{'value':'700','phase':'L3-N'}                 | 1200  |
            PHASES   | {'value':'10','phase':'L1',I},{'value':'0.3','phase':'L2',I}                |       | 2300
            PHASES   | {'value':'10','phase':'L1',I},{'value':'240','phase':'L1-N','unit':'V'}     |       | 2400
            PHASES   | {'value':'4300','phase':'N'},{'value':'4100','phase':'N',P}                 | 4300  | 4100
            PHASES   | {'value':'4296903600','phase':'L1'}                                         | 4296903600 |
            VALUE    | {'value':'4294967295'},{'value':'4100',P}                                   |       | 4100
            PHASES   | {'value':'10',I},{'value':'400','unit':'V'},{'value':'70','unit':'Percent'} |       | 4000
            PHASES   | {'value':'8',I},{'value':'650','unit':'V'}                                  |       | 5200
            PHASES   | {'value':'8',I},{'value':'400','unit':'V'}                                  |       | 5520
            PHASES   | {'value':'8',I}                                                             |       | 5520
            PHASES   | {'value':'24',I}                                                            |       | 5520
            PHASES   | {'value':'8000',I}                                                          |       | 5520
            PHASES   | {'value':'10','phase':'N',I}                                                |       | 2300
            PHASES   | {'value':'0',I}                                                             |       | 0
            VALUE    | {'value':'7'},{'value':'0','phase':'N',I},{'value':'NaN',P}                 | 7     |
            VALUE    | {'value':'7'},{'value':'','phase':'L1',P},{'value':'0','phase':'L2',P}      | 7     |
            VALUE    | {'value':'7'},{'value':null,P},{'value':'99','measurand':'Fan.Speed'},{'value':[],P} | 7 |
            """)
    void readingsBecomeWattsAndWattHoursInBothVersions(Repair repair, String values, Long registerWh, Long powerW)
            throws IOException {
        String sampled = values.replace(",P}", ",'measurand':'Power.Active.Import'}")
                .replace(",I}", ",'measurand':'Current.Import'}");
        for (OcppVersion version : OcppVersion.values()) {
            open(version);
            call(
                    "MeterValues",
                    "{'connectorId':1,'evseId':1,'meterValue':{'timestamp':@10:00,'sampledValue':[" + sampled + "]}}");
            hangUp();
        }

        Report expected = new Report.Metered(1, null, List.of(new Sample(START, registerWh, powerW)));
        assertThat(backend.reports).filteredOn(Report.Metered.class::isInstance).containsExactly(expected, expected);
        assertThat(backend.repairs).contains(repair);
    }

    @Test
    void readingThatIsCutOffIsNotTakenForASmallerOne() throws IOException {
        open(V16);
        say("""
            [2,'a','StopTransaction',{'transactionId':4,'transactionData':[{'sampledValue':[{'value':'900'}]},
            {'timestamp':'2026-03-10T09:59:00Z','sampledValue':[{'value':'0','measurand':'Power.Active.Import'},{'value':'33""");
        say("[2,'b','StopTransaction',{'transactionId':5,'meterStop':12");

        assertThat(backend.reports)
                .containsExactly(
                        new Report.Metered(0, "4", List.of(new Sample(START, 900L, null))),
                        new Report.Stopped("4", START, null),
                        new Report.Stopped("5", START, null));
    }

    @Test
    void transactionEventIsUnderstoodFromPlainValues() throws IOException {
        open(V201);
        String answer =
                call("TransactionEvent", "{'seqNo':'0','transactionId':88,'evse':2,'idToken':4711,'meterValue':null}");

        assertThat(answer).contains("'idTokenInfo':{'status':'Accepted'}");
        assertThat(backend.starts)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("key")
                .containsExactly(new SessionStart(new OutletId(ID, 2), ID + " 88", "88", "4711", START, null));
    }

    @ParameterizedTest
    @EnumSource
    void bootThatSaysNothingIsAccepted(OcppVersion version) throws IOException {
        open(version);

        assertThat(call("BootNotification", "{}")).contains("Accepted");
    }

    @Test
    void faultOfTheWholeChargerIsKeptInItsOwnWordsUntilItClears() throws IOException {
        open(V16);
        call("StatusNotification", "{'connectorId':0,'status':'faulted','errorCode':'E-204'}");
        assertThat(server.connection(ID).map(Connection::fault)).contains("E-204");

        call("StatusNotification", "{'connectorId':0,'status':'Available','errorCode':'NoError'}");
        assertThat(server.connection(ID).map(Connection::fault)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[2,'a','DataTransfer',{'Key':'authorizationKey','Value':'hunter2'}]",
                "[2,'a','DataTransfer',{'key':'Authorization\\u004bey','value':'hunter2'}]",
                "[2,'a','DataTransfer',{'key':'AuthorizationKey',,'value':'hunter2'}]",
                "[2,'a','DataTransfer',{'data':'ssid=depot;password=hunter2'}]",
                "[2,'a','DataTransfer',{'data':'sent to ftp://me:hunter2@host/logs'}]",
                "[2,'a','DataTransfer',{'data':'-----BEGIN EC PRIVATE KEY----- hunter2'}]",
                "[2,'a','NotifyReport',{'variable':{'name':'BasicAuthPassword'},'variableAttribute':[{'value':'hunter2'}]}]"
            })
    void secretDoesNotReachTheLog(String frame) throws IOException {
        open(V201);
        say(frame);

        assertThat(backend.log.get(0)).contains("(hidden)").doesNotContain("hunter2");
    }

    @Test
    void startAndStopMayStandAboveThirtyTwoBits() throws IOException {
        open(V16);

        call("StartTransaction", "{'connectorId':1,'idTag':'A','meterStart':4296900000,'timestamp':@9:00}");
        call("StopTransaction", "{'transactionId':1,'meterStop':4296910810,'timestamp':@10:00}");

        assertThat(backend.starts).extracting(SessionStart::registerWh).containsExactly(4_296_900_000L);
        assertThat(backend.reports).containsExactly(new Report.Stopped("1", START, 4_296_910_810L));
    }
}
