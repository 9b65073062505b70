package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.sessions.SessionStart;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Reports16Test extends ServerFixture {

    @BeforeEach
    void boot() {
        ready(V16);
    }

    @Test
    void sessionIsReportedFromStartToStop() {
        assertThat(start("VAN07", "2026-03-10T10:00:00Z"))
                .isEqualTo("{'idTagInfo':{'status':'Accepted'},'transactionId':1}");
        charger.call("StatusNotification", "{'connectorId':1,'errorCode':'Odd','status':'SuspendedEV','bars':3}");
        charger.call("StatusNotification", "{'connectorId':0,'errorCode':'NoError','status':'Available'}");
        charger.call("StopTransaction", """
                {'transactionId':1,'meterStop':56600.7,'timestamp':'2026-03-10T10:00:00Z',
                 'transactionData':[{'timestamp':'2026-03-10T10:00:00Z','sampledValue':[{'value':'56000'}]}]}
                """);

        assertThat(backend.starts)
                .singleElement()
                .usingRecursiveComparison()
                .ignoringFields("key")
                .isEqualTo(new SessionStart(new OutletId(ID, 1), "", null, "VAN07", START, 50_000L));
        assertThat(backend.reports)
                .containsExactly(
                        new Report.Status(1, OutletStatus.HELD_BY_CAR, START),
                        new Report.Metered(0, "1", List.of(new Sample(START, 56_000L, null))),
                        new Report.Stopped("1", START, 56_600L));
    }

    @Test
    void repeatedStartKeepsItsIdEvenWithATimeThatCannotBeRead() {
        String first = start("VAN07", "2026-02-29T10:00:00Z");
        advance(Duration.ofSeconds(30));
        assertThat(start("VAN07", "2026-02-29T10:00:00Z")).isEqualTo(first);
        assertThat(start("VAN07", "2026-02-29T11:00:00Z")).isNotEqualTo(first);
    }

    @Test
    void startWithATagThatIsNotAdmittedIsStoredAllTheSame() {
        assertThat(charger.call("Authorize", "{'idTag':'STOLEN'}")).contains("Invalid");
        assertThat(start("STOLEN", "2026-03-10T10:00:00Z")).contains("Invalid", "'transactionId':1");
    }

    @Test
    void textIsMadeSafeToStore() {
        start("A\\u0000\\nB" + "x".repeat(5000), "2026-03-10T10:00:00Z");
        assertThat(backend.starts.get(0).tag()).startsWith("ABx").hasSize(128);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'value':12.5,'unit':'kWh'}                                                          | 12500 |
            {'value':'6.6','unit':'kW',P},{'value':'230','measurand':'Voltage'}                  |       | 6600
            {'value':'1000','phase':'L1-N',P},{'value':'1100','phase':'L2',P},{'value':'5','phase':'N',P} | | 2100
            {'value':'1000','phase':'L1',P},{'value':'3000',P}                                   |       | 3000
            {'value':'9000','location':'Inlet',P},{'value':'3000','location':'Outlet',P}         |       | 3000
            {'value':'7'},{'value':'',P},null                                                    | 7     |
            {'value':'7'},{'value':'-3300',P}                                                    | 7     |
            {'value':'1e300'},{'value':'0',P}                                                    |       | 0
            """)
    void sampledValuesBecomeOneSample(String values, Long registerWh, Long powerW) {
        charger.call(
                "MeterValues",
                "{'connectorId':2,'transactionId':0,'meterValue':[{'sampledValue':[%s]}]}"
                        .formatted(values.replace("P}", "'measurand':'Power.Active.Import'}")));
        assertThat(backend.reports)
                .containsExactly(new Report.Metered(2, null, List.of(new Sample(START, registerWh, powerW))));
    }

    @Test
    void whatWeHaveNoUseForIsAcknowledged() {
        assertThat(charger.call("DataTransfer", "{'vendorId':'acme','data':{'open':false}}"))
                .isEqualTo("{'status':'UnknownVendorId'}");
        assertThat(charger.call("FirmwareStatusNotification", "{'status':'Idle'}"))
                .isEqualTo("{}");
        assertThat(backend.reports).isEmpty();
    }

    private String start(String tag, String timestamp) {
        return charger.call(
                "StartTransaction",
                "{'connectorId':1,'idTag':'%s','meterStart':50000,'timestamp':'%s'}".formatted(tag, timestamp));
    }
}
