package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.sessions.SessionStart;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Reports201Test extends ServerFixture {
    private static final String EVSE = ",'evse':{'id':2,'connectorId':1}";
    private static final String TOKEN = ",'idToken':{'idToken':'VAN07','type':'Central'}";
    private static final String METER = ",'meterValue':[{'timestamp':'2026-03-10T10:00:00Z','sampledValue':"
            + "[{'value':5.25,'unitOfMeasure':{'unit':'kWh','multiplier':1}}]}]";
    private static final Report METERED = new Report.Metered(2, "tx-a", List.of(new Sample(START, 52_500L, null)));

    @BeforeEach
    void boot() {
        ready(V201);
    }

    @Test
    void sessionIsReportedThoughOnlyItsFirstEventNamesTheOutlet() {
        assertThat(event("Started", "EVConnected", EVSE)).isEqualTo("{}");
        assertThat(event("Updated", "Charging", TOKEN + METER)).isEqualTo("{'idTokenInfo':{'status':'Accepted'}}");
        event("Ended", "EVConnected", METER);

        assertThat(backend.starts)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("key")
                .containsExactly(start(null, null));
        assertThat(backend.reports)
                .containsExactly(
                        status(OutletStatus.PLUGGED),
                        new Report.Tagged("tx-a", "VAN07"),
                        status(OutletStatus.CHARGING),
                        METERED,
                        METERED,
                        new Report.Stopped("tx-a", START, 52_500L),
                        status(OutletStatus.FINISHED));
    }

    @Test
    void transactionStartsWithTheFirstEventThatNamesItsOutlet() {
        event("Started", "Idle", TOKEN);
        assertThat(backend.starts).isEmpty();
        event("Updated", "Charging", EVSE + METER);
        event("Updated", "Charging", EVSE);
        assertThat(backend.starts)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("key")
                .containsExactly(start("VAN07", 52_500L));
    }

    @Test
    void endThatIsAllWeHearIsStartedAndStopped() {
        event("Ended", "Idle", EVSE);

        assertThat(backend.sightings).containsExactly(start(null, null));
        assertThat(backend.reports)
                .containsExactly(new Report.Stopped("tx-a", START, null), status(OutletStatus.AVAILABLE));
    }

    @Test
    void connectorsDoNotOverwriteTheChargingStateEvenAfterAReconnection() {
        connectorIs(1, "Occupied");
        event("Started", "Charging", EVSE);
        connect(charger, V201);
        connectorIs(1, "Occupied");
        connectorIs(2, "Unavailable");
        event("Updated", "SuspendedEVSE", "");
        connectorIs(1, "Available");

        assertThat(backend.reports)
                .containsExactly(
                        status(OutletStatus.PLUGGED),
                        status(OutletStatus.CHARGING),
                        new Report.Offline(),
                        status(OutletStatus.HELD_BY_CHARGER),
                        status(OutletStatus.AVAILABLE));
    }

    @Test
    void faultOutlastsThePauseThatFollowsFromIt() {
        event("Started", "Charging", EVSE);
        connectorIs(1, "Faulted");
        event("Updated", "SuspendedEVSE", "");
        connectorIs(1, "Occupied");
        event("Updated", "SuspendedEVSE", "");

        assertThat(backend.reports)
                .containsExactly(
                        status(OutletStatus.CHARGING),
                        status(OutletStatus.UNAVAILABLE),
                        status(OutletStatus.PLUGGED),
                        status(OutletStatus.HELD_BY_CHARGER));
    }

    @Test
    void connectorsMayBeReportedAsEvents() {
        String event = "{'eventId':1,'timestamp':'" + START + "','trigger':'Delta','actualValue':'%s',"
                + "'component':{'name':'%s','evse':{'id':2,'connectorId':1}},'variable':{'name':'AvailabilityState'}}";

        String answer = charger.call(
                "NotifyEvent",
                "{'seqNo':0,'eventData':[%s,%s]}"
                        .formatted(event.formatted("Occupied", "Connector"), event.formatted("Available", "EVSE")));

        assertThat(answer).isEqualTo("{}");
        assertThat(backend.reports).containsExactly(status(OutletStatus.PLUGGED));
    }

    @Test
    void lateEndSaysNothingOfTheNextCar() {
        String event =
                "{'eventType':'%s','timestamp':'%s','transactionInfo':{'transactionId':'%s','chargingState':'%s'},'evse':{'id':2}}";
        charger.call("TransactionEvent", event.formatted("Started", START.minusSeconds(100), "a", "Charging"));
        charger.call("TransactionEvent", event.formatted("Started", START, "b", "SuspendedEVSE"));
        charger.call("TransactionEvent", event.formatted("Ended", START.minusSeconds(40), "a", "Idle"));

        assertThat(backend.reports)
                .filteredOn(Report.Status.class::isInstance)
                .last()
                .isEqualTo(status(OutletStatus.HELD_BY_CHARGER));
    }

    private String event(String type, String state, String more) {
        return charger.call(
                "TransactionEvent",
                "{'eventType':'%s','transactionInfo':{'transactionId':'tx-a','chargingState':'%s'}%s}"
                        .formatted(type, state, more));
    }

    private void connectorIs(int connector, String status) {
        charger.call(
                "StatusNotification",
                "{'evseId':2,'connectorId':%d,'connectorStatus':'%s'}".formatted(connector, status));
    }

    private static SessionStart start(String tag, Long registerWh) {
        return new SessionStart(new OutletId(ID, 2), ID + " tx-a", "tx-a", tag, START, registerWh);
    }

    private static Report status(OutletStatus status) {
        return new Report.Status(2, status, START);
    }
}
