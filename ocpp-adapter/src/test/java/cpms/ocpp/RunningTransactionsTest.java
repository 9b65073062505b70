package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.sessions.SessionStart;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transactions that began before their connection did. */
class RunningTransactionsTest extends ServerFixture {

    @Test
    void meterValuesAreAskedForAfterAConnection() {
        connect(charger, V16);
        advance(Duration.ofSeconds(2));

        assertThat(charger.received("TriggerMessage")).containsOnlyOnce("{'requestedMessage':'MeterValues'}");
    }

    @Test
    void everyEvseIsAskedForItsTransactionThoughAnIdleOneRejects() {
        charger.answers("TriggerMessage", call -> "Rejected");
        connect(charger, V201);
        advance(Duration.ofSeconds(2));

        assertThat(charger.received("TriggerMessage"))
                .endsWith(
                        "{'requestedMessage':'TransactionEvent','evse':{'id':1}}",
                        "{'requestedMessage':'TransactionEvent','evse':{'id':2}}");
    }

    @Test
    void readingsTellOfTheirTransactionUntilItHasASession() {
        ready(V16);
        backend.takesUp = false;
        meterValues(1, "4242");
        backend.takesUp = true;
        meterValues(1, "4242");
        meterValues(1, "4242");

        assertThat(backend.sightings).containsExactly(sighting(1, "4242"), sighting(1, "4242"));
        assertThat(backend.reports).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, -1", "1, null", "1, 9223372036854775807", "0, 4242"})
    void readingsThatNameNoTransactionOrNoOutletTellOfNone(int connector, String id) {
        ready(V16);
        meterValues(connector, id);

        assertThat(backend.sightings).isEmpty();
        assertThat(backend.reports).hasSize(1);
    }

    @Test
    void strangeIdDoesNotDisplaceATransactionThatBeganOnThisConnection() {
        ready(V16);
        charger.call("StartTransaction", "{'connectorId':1,'idTag':'A','meterStart':0,'timestamp':'" + START + "'}");
        meterValues(1, "4242");
        meterValues(2, "4243");

        assertThat(backend.sightings).containsExactly(sighting(2, "4243"));
    }

    @Test
    void updateTellsOfItsTransactionOnceItNamesItsOutlet() {
        ready(V201);
        update("");
        assertThat(backend.sightings).isEmpty();

        update(",'evse':{'id':2}");
        update("");

        assertThat(backend.sightings).containsExactly(sighting(2, "tx-a"));
        assertThat(backend.starts).isEmpty();
    }

    @Test
    void updateNeedNotNameTheOnlyOutlet() {
        backend.outlets = 1;
        ready(V201);
        update("");

        assertThat(backend.sightings).containsExactly(sighting(1, "tx-a"));
    }

    @Test
    void outletIsNotGuessedAtAStationWithMoreThanItsSettingsSay() {
        backend.outlets = 1;
        ready(V201);
        charger.call("StatusNotification", "{'evseId':2,'connectorId':1,'connectorStatus':'Occupied'}");
        update("");

        assertThat(backend.sightings).isEmpty();
    }

    private void meterValues(int connector, String id) {
        charger.call(
                "MeterValues",
                "{'connectorId':%d,'transactionId':%s,'meterValue':[{'sampledValue':[{'value':'640000'}]}]}"
                        .formatted(connector, id));
    }

    private void update(String more) {
        charger.call(
                "TransactionEvent", "{'eventType':'Updated','transactionInfo':{'transactionId':'tx-a'}" + more + "}");
    }

    private static SessionStart sighting(int outlet, String id) {
        return new SessionStart(new OutletId(ID, outlet), ID + " " + id, id, null, START, null);
    }
}
