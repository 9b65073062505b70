package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.text.Zones;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.settings.SiteSettings.Access;
import cpms.core.settings.SiteSettings.Defaults;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@code sites}. */
final class SitesSection {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._ -]{0,63}");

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
                "timezone",
                "limitKw",
                "limitAmps",
                "voltage",
                "authorize",
                "tags",
                "defaults",
                "circuits",
                "meter",
                "chargers");
        Optional<MeterSection> meter = site.optional("meter").map(MeterSection::new);
        CircuitsSection circuits = new CircuitsSection(site);
        int voltage = site.optional("voltage").map(e -> e.integer(100, 1000)).orElse(230);
        Supply supply = new Supply(name, voltage, circuits.paths());
        ChargerSection section = new ChargerSection(supply, rules);
        List<ChargerEntry> chargers = new ArrayList<>();
        Map<String, Login> logins = new HashMap<>();
        for (Entry item : site.items("chargers", "this charger")) {
            Fields fields = ChargerSection.fields(item, "id");
            String id = newId(fields.required("id", "BAY-01"));
            ChargerEntry charger = section.read(id, fields);
            if (charger.login().lacksPassword()) {
                throw item.error(
                        "this charger has no password; add it, like `password: \"${BAY_01}\"`, or `securityProfile: 0` if it cannot send one");
            }
            chargers.add(charger);
            logins.put(id, charger.login());
        }
        ZoneId zone = site.optional("timezone").map(SitesSection::zone).orElse(ZoneId.of("UTC"));
        SiteSettings empty = new SiteSettings(
                name,
                zone,
                limitW(site, name),
                access(site),
                defaults(site),
                List.of(),
                circuits.limits(),
                meter.map(MeterSection::settings).orElse(null));
        return new Settings.Site(
                ChargerEntry.addAll(empty, chargers),
                logins,
                supply,
                meter.flatMap(MeterSection::feed).orElse(null));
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

    private String newId(Entry entry) {
        String id = ChargerSection.id(entry);
        Integer first = lineOfCharger.putIfAbsent(id, entry.line());
        if (first != null) {
            throw entry.error("the charger " + id + " is already on line " + first + "; give each its own id");
        }
        return id;
    }

    private static ZoneId zone(Entry entry) {
        return Zones.named(entry.text().strip(), entry::error);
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
