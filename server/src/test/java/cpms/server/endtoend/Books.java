package cpms.server.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.simulator.chargers.SimulatedCharger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Holds what a backend has stored against what really happened at its chargers. */
record Books(Api api) {
    /** A charger reports whole watt-hours, at the start and at the stop. */
    private static final double ROUNDING_WH = 1;

    /** A car that has left, by its charger's own account. */
    record Stay(String tag, double energyWh) {}

    /** Checks that every profile which the chargers received is stored, as often as it came, and says how many. */
    int verifyProfiles(List<SimulatedCharger> chargers) {
        int count = 0;
        for (SimulatedCharger charger : chargers) {
            List<String> received = charger.profilesReceived();
            List<JsonNode> stored = api
                    .list("/commands?charger=" + charger.spec().id())
                    .stream()
                    .filter(command -> command.get("action").asText().equals("SetChargingProfile"))
                    .map(command -> command.get("payload"))
                    .collect(Collectors.toCollection(ArrayList::new));
            assertThat(received).isNotEmpty();
            for (String profile : received) {
                assertThat(stored.remove(Api.parse(profile)))
                        .as("%s received %s, so it is stored", charger.spec(), profile)
                        .isTrue();
            }
            count += received.size();
        }
        return count;
    }

    /** Waits until the chargers have caught up, and checks that each stay is stored once, with its energy. */
    void verifySessions(List<Stay> stays) {
        List<String> tags = stays.stream().map(Stay::tag).toList();
        Stage.await("every stay is stored as ended")
                .untilAsserted(() -> assertThat(api.list("/sessions"))
                        .filteredOn(session -> session.hasNonNull("stoppedAt"))
                        .extracting(Books::tag)
                        .containsAll(tags));

        List<JsonNode> sessions = api.list("/sessions");
        assertThat(sessions).extracting(Books::tag).containsExactlyInAnyOrderElementsOf(tags);
        Map<String, JsonNode> byTag = sessions.stream().collect(Collectors.toMap(Books::tag, session -> session));
        for (Stay stay : stays) {
            JsonNode session = byTag.get(stay.tag());
            assertThat(session.get("energyWh").asDouble())
                    .as("the energy of %s", session)
                    .isCloseTo(stay.energyWh(), within(ROUNDING_WH));
        }
    }

    private static String tag(JsonNode session) {
        return session.get("tag").asText();
    }
}
