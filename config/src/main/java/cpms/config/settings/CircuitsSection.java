package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.core.limits.LimitProfile;
import cpms.core.settings.Circuit;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a site's {@code circuits} and its own {@code limitAmps}. */
final class CircuitsSection {

    private static final int MAX_CIRCUITS = 1000;
    private static final long MAX_MILLIAMPS = 100_000_000;

    private final Fields site;
    private final Map<String, Fields> circuits = new LinkedHashMap<>();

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
            if (entry.name().equals(site.section().name())) {
                throw entry.error("the circuit " + quote(entry.name()) + " has the name of its site; give it another");
            }
            circuits.put(SitesSection.nameOf(entry, "circuit"), circuit);
        }
    }

    /** For each circuit, its own name and those of all that it lies within. */
    Map<String, Set<String>> paths() {
        Map<String, Set<String>> paths = new LinkedHashMap<>();
        circuits.forEach((name, circuit) -> {
            Set<String> path = circuit.optional("within").map(this::pathUpFrom).orElseGet(HashSet::new);
            path.add(name);
            paths.put(name, path);
        });
        return paths;
    }

    /** The limits, with no charger on them yet. The site's own in amperes goes by the site's name. */
    List<Circuit> limits() {
        List<Circuit> limits = new ArrayList<>();
        inAmps(site).ifPresent(limits::add);
        circuits.forEach((name, circuit) -> {
            circuit.optional("limitKw")
                    .map(kw -> kw.thousandths(0, LimitProfile.MAX_W, RoundingMode.DOWN))
                    .ifPresent(limitW -> limits.add(new Circuit(name, limitW, Circuit.Unit.WATTS, Set.of())));
            inAmps(circuit).ifPresent(limits::add);
        });
        return limits;
    }

    private static Optional<Circuit> inAmps(Fields fields) {
        return fields.optional("limitAmps")
                .map(amps -> amps.thousandths(0, MAX_MILLIAMPS, RoundingMode.DOWN))
                .map(limit -> new Circuit(fields.section().name(), limit, Circuit.Unit.MILLIAMPS, Set.of()));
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
        return Supply.find(reference, circuits);
    }
}
