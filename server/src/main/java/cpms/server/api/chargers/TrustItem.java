package cpms.server.api.chargers;

import cpms.core.chargers.Trust;
import cpms.server.web.Json;

/** The trust in a charger, as the API gives it. Its version is made from this. */
public record TrustItem(String trust) {
    public static TrustItem of(Trust trust) {
        return new TrustItem(Json.word(trust));
    }
}
