package cpms.config.settings;

import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.SiteSettings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that has been said of one charger.
 *
 * @param circuits the names of all that feed it, the site's own among them
 */
public record ChargerEntry(ChargerSettings settings, Set<String> circuits, Login login) {
    /** The site with these chargers too, each on the circuits that feed it. */
    public static SiteSettings addAll(SiteSettings site, List<ChargerEntry> more) {
        return new SiteSettings(
                site.name(),
                site.zone(),
                site.limitW(),
                site.access(),
                site.defaults(),
                Stream.concat(site.chargers().stream(), more.stream().map(ChargerEntry::settings))
                        .toList(),
                site.circuits().stream().map(circuit -> connect(circuit, more)).toList(),
                site.meter());
    }

    public ChargerEntry withoutPassword() {
        return new ChargerEntry(settings, circuits, login.withoutPassword());
    }

    private static Circuit connect(Circuit circuit, List<ChargerEntry> more) {
        Set<String> fed = new HashSet<>(circuit.chargers());
        more.stream()
                .filter(charger -> charger.circuits.contains(circuit.name()))
                .forEach(charger -> fed.add(charger.settings.id()));
        return new Circuit(circuit.name(), circuit.limit(), circuit.unit(), fed);
    }
}
