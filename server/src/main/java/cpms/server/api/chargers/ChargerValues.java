package cpms.server.api.chargers;

import com.fasterxml.jackson.annotation.JsonRawValue;
import cpms.server.registry.Listing;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What can be edited of a charger, from which its version is made.
 *
 * @param password the hash of its latest
 */
public record ChargerValues(
        @JsonRawValue String settings, @Nullable String password) {
    /** Empty for a charger of the settings file. */
    public static Optional<ChargerValues> of(Listing charger) {
        return Optional.ofNullable(charger.json())
                .map(json -> new ChargerValues(
                        json,
                        charger.passwords().isEmpty()
                                ? null
                                : charger.passwords()
                                        .get(charger.passwords().size() - 1)
                                        .toStored()));
    }
}
