package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.text.Spelling;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a site's chargers are connected to.
 *
 * @param paths for each circuit, its own name and those of all that it lies within
 */
public record Supply(String site, int voltage, Map<String, Set<String>> paths) {
    /** The names of all that feeds a charger on this circuit. The site's own limit in amperes goes by its name. */
    Set<String> feeding(Optional<Entry> circuit) {
        Set<String> names = new HashSet<>(Set.of(site));
        circuit.ifPresent(reference -> names.addAll(find(reference, paths)));
        return names;
    }

    static <T> T find(Entry reference, Map<String, T> circuits) {
        T found = circuits.get(reference.text());
        if (found == null) {
            String cure = circuits.isEmpty()
                    ? "list it under the site's `circuits`"
                    : "did you mean " + quote(Spelling.nearest(reference.text(), circuits.keySet())) + "?";
            throw reference.error("this site has no circuit " + quote(reference.text()) + "; " + cure);
        }
        return found;
    }
}
