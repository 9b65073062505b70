package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.text.Spelling;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Phase;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.settings.SiteSettings.Access;
import cpms.core.settings.SiteSettings.Defaults;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@code sites}. */
final class SitesSection {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._ -]{0,63}");

    /** An id is a segment of a URL, and the user name of Basic authentication, which a colon would end. */
    private static final Pattern CHARGER_ID = Pattern.compile("[^\\s/:\\p{C}][^/:\\p{C}]{0,47}(?<! )");

    /** The least current that a car can be offered (IEC 61851). */
    private static final int LEAST_AMPS = 6;

    private static final long MAX_RATED_W = 10_000_000;
    private static final long MAX_ENERGY_WH = 10_000_000;

    private final Settings.@Nullable Group group;
    private final Rules rules;
    private final Map<String, Integer> lineOfCharger = new HashMap<>();

    private SitesSection(Settings.@Nullable Group group, Rules rules) {
        this.group = group;
        this.rules = rules;
    }

    static List<Settings.Site> read(Entry section, Settings.@Nullable Group group, Rules rules) {
        Map<String, Entry> sites = section.children();
        if (sites.isEmpty()) {
            throw section.error("there are no sites; add one, like `depot: { limitKw: 40 }`");
        }
        return sites.values().stream().map(new SitesSection(group, rules)::site).toList();
    }

    static String nameOf(Entry entry, String kind) {
        if (!NAME.matcher(entry.name()).matches()) {
            throw entry.error(quote(entry.name()) + " cannot name a " + kind
                    + "; use up to 64 letters, digits, spaces and . _ -, with a letter or digit first");
        }
        return entry.name();
    }

    private Settings.Site site(Entry entry) {
        String name = nameOf(entry, "site");
        Fields site = entry.fields(
                "timezone", "limitKw", "limitAmps", "voltage", "authorize", "tags", "defaults", "circuits", "chargers");
        CircuitsSection circuits = new CircuitsSection(site);
        int voltage = site.optional("voltage").map(e -> e.integer(100, 1000)).orElse(230);
        List<ChargerSettings> chargers = new ArrayList<>();
        Map<String, String> passwords = new HashMap<>();
        for (Entry item : site.items("chargers", "this charger")) {
            Fields fields = item.fields(
                    "id", "kw", "phases", "wiring", "circuit", "outlets", "settle", "control", "care", "password");
            ChargerSettings charger = charger(fields, voltage);
            chargers.add(charger);
            circuits.connect(charger.id(), fields.optional("circuit"));
            passwords.put(
                    charger.id(), fields.required("password", "\"${BAY_01}\"").secret());
        }
        ZoneId zone = site.optional("timezone").map(SitesSection::zone).orElse(ZoneId.of("UTC"));
        return new Settings.Site(
                new SiteSettings(
                        name, zone, limitW(site, name), access(site), defaults(site), chargers, circuits.limits()),
                passwords);
    }

    private long limitW(Fields site, String name) {
        if (group != null && site.optional("limitKw").isEmpty()) {
            if (!group.includes(name)) {
                throw site.section().error(name + " has no limit; add limitKw, or make it a member of the group");
            }
            return LimitProfile.MAX_W;
        }
        return site.required("limitKw", "40").thousandths(0, LimitProfile.MAX_W, RoundingMode.DOWN);
    }

    private ChargerSettings charger(Fields charger, int voltage) {
        String id = newId(charger.required("id", "BAY-01"));
        Entry kw = charger.required("kw", "11");
        long ratedW = kw.thousandths(1, MAX_RATED_W, RoundingMode.UP);
        Optional<Set<Phase>> wiring = charger.optional("wiring").map(SitesSection::wiring);
        int phases = charger.optional("phases")
                .map(e -> e.integer(1, 3))
                .or(() -> wiring.map(Set::size))
                .orElse(1);
        if (wiring.isPresent() && wiring.get().size() != phases) {
            throw charger.required("wiring", "L1")
                    .error("wiring names %d of L1, L2 and L3, but phases is %d; make them agree"
                            .formatted(wiring.get().size(), phases));
        }
        long leastW = (long) LEAST_AMPS * voltage * phases;
        if (ratedW < leastW) {
            throw kw.error(
                    "%s kW is under %d A a phase, the least that a car takes; raise kw to %s, or correct phases (%d) or voltage (%d)"
                            .formatted(Kilo.of(ratedW), LEAST_AMPS, Kilo.of(leastW), phases, voltage));
        }
        int outlets = charger.optional("outlets")
                .map(e -> e.integer(1, ChargerSettings.MAX_OUTLETS))
                .orElse(1);
        // Any longer, and a turn of one slot would be mostly waiting.
        Duration settle = charger.optional("settle")
                .map(e -> e.duration("1s", rules.slot().toSeconds() / 3 + "s"))
                .orElse(Duration.ZERO);
        return new ChargerSettings(
                id,
                ratedW,
                phases,
                voltage,
                outlets,
                wiring.orElse(Set.of(Phase.values())),
                settle,
                Handling.control(charger),
                Handling.care(charger));
    }

    private static Set<Phase> wiring(Entry entry) {
        List<Phase> phases = entry.oneOrMore().stream()
                .map(item -> item.oneOf(List.of(Phase.values()), Phase::name))
                .toList();
        if (phases.isEmpty() || Set.copyOf(phases).size() < phases.size()) {
            throw entry.error("wiring must name each of its phases once, like `wiring: L2` or `wiring: [L1, L3]`");
        }
        return Set.copyOf(phases);
    }

    private String newId(Entry entry) {
        String id = entry.text();
        if (!CHARGER_ID.matcher(id).matches()) {
            throw entry.error(quote(id)
                    + " cannot be a charger's id; use 1 to 48 characters, with no / or : and no space at either end");
        }
        Integer first = lineOfCharger.putIfAbsent(id, entry.line());
        if (first != null) {
            throw entry.error("the charger " + id + " is already on line " + first + "; give each its own id");
        }
        return id;
    }

    private static ZoneId zone(Entry entry) {
        String name = entry.text().strip();
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw entry.error("unknown timezone %s; did you mean '%s'?"
                    .formatted(quote(name), Spelling.nearest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))));
        }
    }

    private static Access access(Fields site) {
        boolean anyone = site.optional("authorize")
                .map(e -> e.oneOf(List.of(true, false), open -> open ? "any" : "tags"))
                .orElse(true);
        Set<String> tags =
                site.items("tags", "a tag").stream().map(Entry::secret).collect(Collectors.toSet());
        return new Access(anyone, tags);
    }

    private static Defaults defaults(Fields site) {
        Fields given = site.fields("defaults", "energyKwh", "stay", "batteryKwh");
        long energyWh = given.optional("energyKwh").map(SitesSection::energyWh).orElse(Defaults.USUAL.energyWh());
        return new Defaults(
                energyWh,
                given.optional("stay").map(e -> e.duration("1s", "365d")).orElse(Defaults.USUAL.stay()),
                given.optional("batteryKwh")
                        .map(SitesSection::energyWh)
                        .orElse(Math.max(energyWh, Defaults.USUAL.batteryWh())));
    }

    private static long energyWh(Entry kwh) {
        return kwh.thousandths(1, MAX_ENERGY_WH, RoundingMode.HALF_UP);
    }
}
