package cpms.server.registry;

import static java.util.Objects.requireNonNull;

import cpms.config.InputException;
import cpms.config.settings.ChargerEntry;
import cpms.config.settings.ChargerSection;
import cpms.config.settings.Login;
import cpms.config.settings.Settings;
import cpms.config.text.Text;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.db.chargers.StoredCharger;
import cpms.server.logins.PasswordHash;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One site's chargers: those of the file, and those that were added. Like the agent it runs ahead of the database, on the
 * site's thread. Others see a change only when it is published, after its commit.
 */
public final class Inventory {
    private final SiteSettings inFile;
    private final ChargerSection reader;
    private final Directory directory;
    private final Map<String, Listing> added = new LinkedHashMap<>();
    private volatile SiteSettings published;

    public Inventory(Settings.Site site, Rules rules, Directory directory) {
        inFile = site.settings();
        reader = new ChargerSection(site.supply(), rules);
        this.directory = directory;
        published = inFile;
        for (ChargerSettings charger : inFile.chargers()) {
            Login login = requireNonNull(site.logins().get(charger.id()));
            directory.put(new Listing(
                    inFile.name(),
                    new ChargerEntry(charger, Set.of(), login),
                    Stream.ofNullable(login.password()).map(PasswordHash::quick).toList(),
                    null));
        }
    }

    /** For any thread. */
    public SiteSettings settings() {
        return published;
    }

    /** For any thread. */
    public ChargerEntry read(String id, Text json) {
        return reader.fromJson(id, json);
    }

    /** Starts again from what is stored, and gives the ids of those that the file has taken over. */
    public List<String> load(List<StoredCharger> stored) {
        List<String> takenOver = new ArrayList<>();
        Map<String, Listing> loaded = new LinkedHashMap<>();
        for (StoredCharger charger : stored) {
            if (directory.find(charger.id()).filter(Listing::isInFile).isPresent()) {
                takenOver.add(charger.id());
            } else {
                loaded.put(charger.id(), listing(charger));
            }
        }
        for (ChargerSettings charger : published.chargers()) {
            directory
                    .find(charger.id())
                    .filter(listing -> !listing.isInFile() && !loaded.containsKey(listing.id()))
                    .ifPresent(gone -> directory.remove(inFile.name(), gone.id()));
        }
        added.clear();
        added.putAll(loaded);
        loaded.values().forEach(directory::put);
        published = draft();
        return takenOver;
    }

    /** The ids of its chargers, and of those in its ledger that no site here lists any more. */
    public List<String> withUnlisted(List<String> counted) {
        return Stream.concat(
                        published.chargers().stream().map(ChargerSettings::id),
                        counted.stream().filter(id -> directory.find(id).isEmpty()))
                .toList();
    }

    /** With the changes that are not yet published. */
    public SiteSettings draft() {
        return ChargerEntry.addAll(
                inFile, added.values().stream().map(Listing::entry).toList());
    }

    public Optional<Listing> added(String charger) {
        return Optional.ofNullable(added.get(charger));
    }

    /** Gives what publishes the change. */
    public Runnable put(Listing listing) {
        added.put(listing.id(), listing);
        SiteSettings changed = draft();
        return () -> {
            published = changed;
            directory.put(listing);
        };
    }

    /** Gives what publishes the change. */
    public Runnable remove(String charger) {
        added.remove(charger);
        SiteSettings changed = draft();
        return () -> {
            published = changed;
            directory.remove(inFile.name(), charger);
        };
    }

    /** One that no longer fits the file cannot just be left out: whatever it draws would go uncounted. */
    private Listing listing(StoredCharger charger) {
        try {
            return new Listing(
                    inFile.name(),
                    read(charger.id(), new Text("its settings", charger.settingsJson())),
                    charger.passwords().stream().map(PasswordHash::fromStored).toList(),
                    charger.settingsJson());
        } catch (InputException e) {
            throw new InputException(
                    "the charger %s, added through the API as %s, does not fit the settings file (%s); undo the change there, or list the charger in the file"
                            .formatted(charger.id(), charger.settingsJson(), e.getMessage()),
                    e);
        }
    }
}
