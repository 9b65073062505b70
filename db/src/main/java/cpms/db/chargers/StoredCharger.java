package cpms.db.chargers;

import java.util.List;

/**
 * A charger that was added through the API.
 *
 * @param passwords hashes, oldest first
 */
public record StoredCharger(String id, String site, String settingsJson, List<String> passwords) {}
