package cpms.config.scenarios;

import static cpms.config.InputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.config.settings.Document;
import cpms.config.settings.Entry;
import cpms.config.settings.Fields;
import cpms.config.text.Spelling;
import cpms.config.text.Text;
import cpms.core.group.LinkGraph;
import cpms.core.limits.LimitProfile;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads a scenario from YAML or JSON. */
public final class ScenarioFile {
    public static final int MAX_SITES = 1000;

    private static final int MAX_BYTES = 1 << 20;

    private ScenarioFile() {}

    /** Stops at the first fault, with an {@link cpms.config.InputException}. */
    public static Scenario read(Path file, Map<String, String> environment) {
        Fields top = new Document(Text.read(file, MAX_BYTES, UTF_8), environment)
                .root("docs/scenario.yaml is a file to start from")
                .fields("start", "slot", "fleet", "sites", "graph", "baseLoadKw", "limitKw");
        Day day = new Day(
                top.optional("start").map(ClockTimes::read).orElse(LocalTime.MIDNIGHT),
                top.optional("slot").map(ScenarioFile::slot).orElse(Duration.ofMinutes(15)));
        Fleet fleet = FleetSection.read(top.required("fleet", "{ cars: 100, ... }"), day);
        Map<String, Fields> sites =
                top.optional("sites").map(ScenarioFile::sites).orElse(Map.of());
        List<Long> baseLoadW = top.optional("baseLoadKw")
                .map(curve -> day.interpolate(points(curve, day)))
                .orElse(day.sample(hours -> 0));
        long peakW = Collections.max(baseLoadW);
        List<Long> limitW = peakW > 0 && top.optional("limitKw").isEmpty()
                ? day.sample(hours -> (double) peakW)
                : day.steps(points(top.required("limitKw", "250"), day));
        return new Scenario(
                day,
                fleet,
                sites.isEmpty()
                        ? List.of(new Scenario.Site("site", 1, LimitProfile.MAX_W))
                        : sites.values().stream().map(ScenarioFile::site).toList(),
                links(top, sites),
                baseLoadW,
                limitW);
    }

    private static Duration slot(Entry entry) {
        Duration slot = entry.duration("1m", "2h");
        if (Duration.ofHours(Day.HOURS).toSeconds() % slot.toSeconds() != 0) {
            throw entry.error("slot is " + quote(entry.text()) + ", which does not divide a day; try 5m, 15m or 1h");
        }
        return slot;
    }

    private static Map<String, Fields> sites(Entry section) {
        Map<String, Fields> sites = new LinkedHashMap<>();
        section.children().forEach((name, site) -> sites.put(name, site.fields("share", "limitKw", "links")));
        if (sites.size() > MAX_SITES) {
            throw section.error("there are " + sites.size() + " sites; give at most " + MAX_SITES);
        }
        return sites;
    }

    private static Scenario.Site site(Fields site) {
        return new Scenario.Site(
                site.section().name(),
                FleetSection.share(site),
                site.optional("limitKw").map(ScenarioFile::watts).orElse(LimitProfile.MAX_W));
    }

    private static Links links(Fields top, Map<String, Fields> sites) {
        Optional<Entry> shape = top.optional("graph");
        if (sites.values().stream().allMatch(site -> site.optional("links").isEmpty())) {
            return shape.map(entry -> entry.oneOf(List.of(Topology.values()), Topology::label))
                    .orElse(Topology.RANDOM);
        }
        if (shape.isPresent()) {
            throw shape.get().error("the sites have links of their own; remove those, or graph");
        }
        Map<String, List<String>> links = new HashMap<>();
        sites.forEach((name, site) -> links.put(
                name,
                site.items("links", "a link").stream()
                        .map(link -> neighbour(link, sites.keySet()))
                        .toList()));
        LinkGraph graph = new LinkGraph(links);
        String first = sites.keySet().iterator().next();
        Set<String> reached = graph.hopsFrom(first).keySet();
        sites.forEach((name, site) -> {
            if (!reached.contains(name)) {
                throw site.section().error("no links lead from " + quote(name) + " to " + quote(first) + "; add one");
            }
        });
        return (names, random) -> graph;
    }

    private static String neighbour(Entry link, Set<String> sites) {
        String name = link.text();
        if (!sites.contains(name)) {
            throw link.error(
                    quote(name) + " is not a site; did you mean " + quote(Spelling.nearest(name, sites)) + "?");
        }
        return name;
    }

    /** One power for the whole day, or one for each of some times. */
    private static NavigableMap<Double, Double> points(Entry curve, Day day) {
        if (!curve.isSection()) {
            return new TreeMap<>(Map.of(0.0, (double) watts(curve)));
        }
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (Entry point : curve.children().values()) {
            if (points.put(day.hoursTo(ClockTimes.parse(point.name(), point)), (double) watts(point)) != null) {
                throw point.error(quote(point.name()) + " is the same time of day as an earlier point; keep one");
            }
        }
        if (points.isEmpty()) {
            throw curve.error(curve.name() + " has no points; write one number of kW, or lines like `18:00: 250`");
        }
        return points;
    }

    private static long watts(Entry entry) {
        return entry.thousandths(0, LimitProfile.MAX_W, RoundingMode.DOWN);
    }
}
