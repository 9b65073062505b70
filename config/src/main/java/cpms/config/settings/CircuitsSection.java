package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.text.Spelling;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.Circuit;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a site's {@code circuits} and its own {@code limitAmps}, and learns which chargers each of them feeds. */
final class CircuitsSection {

    private static final int MAX_CIRCUITS = 1000;
    private static final long MAX_MILLIAMPS = 100_000_000;

    private final Fields site;
    private final Map<String, Fields> circuits = new LinkedHashMap<>();
    private final Map<String, Set<String>> fedBy = new HashMap<>();
    private final Set<String> chargers = new HashSet<>();

    CircuitsSection(Fields site) {
        this.site = site;
        Map<String, Entry> entries =
                site.optional("circuits").map(Entry::children).orElse(Map.of());
        for (Entry entry : entries.values()) {
            Fields circuit = entry.fields("limitKw", "limitAmps", "within");
            if (circuit.optional("limitKw").isEmpty()
                    && circuit.optional("limitAmps").isEmpty()) {
                throw entry.error("the circuit " + quote(entry.name()) + " has no limit; add limitAmps or limitKw");
            }
            if (circuits.size() == MAX_CIRCUITS) {
                throw entry.error("a site has at most " + MAX_CIRCUITS + " circuits; split it into several sites");
            }
            circuits.put(SitesSection.nameOf(entry, "circuit"), circuit);
        }
        circuits.values().forEach(circuit -> circuit.optional("within").ifPresent(this::pathUpFrom));
    }

    /** Hangs a charger on the circuit that it names, and so on those that feed that one. */
    void connect(String charger, Optional<Entry> circuit) {
        chargers.add(charger);
        for (String name : circuit.map(this::pathUpFrom).orElse(Set.of())) {
            fedBy.computeIfAbsent(name, key -> new HashSet<>()).add(charger);
        }
    }

    /** The limits, once every charger has been connected. The site's own in amperes goes by the site's name. */
    List<Circuit> limits() {
        List<Circuit> limits = new ArrayList<>();
        inAmps(site, chargers).ifPresent(limits::add);
        circuits.forEach((name, circuit) -> {
            Set<String> fed = fedBy.getOrDefault(name, Set.of());
            circuit.optional("limitKw")
                    .map(kw -> kw.thousandths(0, LimitProfile.MAX_W, RoundingMode.DOWN))
                    .ifPresent(limitW -> limits.add(new Circuit(name, limitW, Circuit.Unit.WATTS, fed)));
            inAmps(circuit, fed).ifPresent(limits::add);
        });
        return limits;
    }

    private static Optional<Circuit> inAmps(Fields fields, Set<String> fed) {
        return fields.optional("limitAmps")
                .map(amps -> amps.thousandths(0, MAX_MILLIAMPS, RoundingMode.DOWN))
                .map(limit -> new Circuit(fields.section().name(), limit, Circuit.Unit.MILLIAMPS, fed));
    }

    private Set<String> pathUpFrom(Entry first) {
        Set<String> path = new HashSet<>();
        for (Entry step = first;
                step != null;
                step = named(step).optional("within").orElse(null)) {
            if (!path.add(step.text())) {
                throw step.error("the circuit " + quote(step.text()) + " lies within itself; remove one `within`");
            }
        }
        return path;
    }

    private Fields named(Entry reference) {
        Fields circuit = circuits.get(reference.text());
        if (circuit == null) {
            String cure = circuits.isEmpty()
                    ? "list it under the site's `circuits`"
                    : "did you mean " + quote(Spelling.nearest(reference.text(), circuits.keySet())) + "?";
            throw reference.error("this site has no circuit " + quote(reference.text()) + "; " + cure);
        }
        return circuit;
    }
}
