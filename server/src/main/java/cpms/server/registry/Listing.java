package cpms.server.registry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cpms.config.settings.ChargerEntry;
import cpms.db.chargers.StoredCharger;
import cpms.server.logins.PasswordHash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A charger that may connect.
 *
 * @param entry with no password in it
 * @param passwords oldest first. Any of them lets it in, until a login shows that it has a later one.
 * @param json what the API was given, or null for a charger of the settings file
 */
public record Listing(
        String site,
        ChargerEntry entry,
        List<PasswordHash> passwords,
        @Nullable String json) {
    public Listing {
        entry = entry.withoutPassword();
        passwords = List.copyOf(passwords);
    }

    public String id() {
        return entry.settings().id();
    }

    public int securityProfile() {
        return entry.login().securityProfile();
    }

    public String certificateName() {
        return requireNonNullElse(entry.login().certificateName(), id());
    }

    public boolean isInFile() {
        return json == null;
    }

    public Listing withPasswords(List<PasswordHash> others) {
        return new Listing(site, entry, others, json);
    }

    public StoredCharger toStored() {
        return new StoredCharger(
                id(),
                site,
                requireNonNull(json),
                passwords.stream().map(PasswordHash::toStored).toList());
    }
}
