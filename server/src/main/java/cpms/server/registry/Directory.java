package cpms.server.registry;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The chargers of all sites here, as far as they are committed. Thread-safe. */
public final class Directory {
    private final Map<String, Listing> listings = new ConcurrentHashMap<>();

    public Optional<Listing> find(String charger) {
        return Optional.ofNullable(listings.get(charger));
    }

    void put(Listing listing) {
        listings.put(listing.id(), listing);
    }

    /** The id may have gone to another site since, and then it stays. */
    void remove(String site, String charger) {
        listings.computeIfPresent(charger, (id, listing) -> listing.site().equals(site) ? null : listing);
    }
}
