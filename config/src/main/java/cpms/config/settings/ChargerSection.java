package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.Text;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Phase;
import cpms.core.settings.Rules;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one charger of a site, from the settings file or from the API. */
public final class ChargerSection {
    private static final List<String> KEYS = List.of(
            "kw",
            "phases",
            "wiring",
            "circuit",
            "outlets",
            "settle",
            "control",
            "care",
            "securityProfile",
            "password",
            "network",
            "certificateName");

    /** An id is a segment of a URL, and the user name of Basic authentication, which a colon would end. */
    private static final Pattern CHARGER_ID = Pattern.compile("[^\\s/:\\p{C}][^/:\\p{C}]{0,47}(?<! )");

    /** The least current that a car can be offered (IEC 61851). */
    private static final int LEAST_AMPS = 6;

    private static final long MAX_RATED_W = 10_000_000;

    private static final int MAX_NETWORKS = 16;

    /** The longest common name that X.509 allows. */
    private static final int LONGEST_CERTIFICATE_NAME = 64;

    private final Supply supply;
    private final Rules rules;

    public ChargerSection(Supply supply, Rules rules) {
        this.supply = supply;
        this.rules = rules;
    }

    public static boolean isId(String id) {
        return CHARGER_ID.matcher(id).matches();
    }

    /** Reads an object that has {@code site} in place of {@code id}. Nothing in it refers to the environment. */
    public ChargerEntry fromJson(String id, Text json) {
        if (!isId(id)) {
            throw new InputException(notAnId(id));
        }
        Entry root = new Document(json, null).root("send the charger's keys");
        return read(id, fields(new Entry(root.document(), "this charger", root.line(), root.node()), "site"));
    }

    static Fields fields(Entry charger, String namingKey) {
        return Fields.of(
                charger, Stream.concat(Stream.of(namingKey), KEYS.stream()).toList());
    }

    static String id(Entry entry) {
        if (!isId(entry.text())) {
            throw entry.error(notAnId(entry.text()));
        }
        return entry.text();
    }

    ChargerEntry read(String id, Fields charger) {
        return new ChargerEntry(
                settings(id, charger),
                supply.feeding(charger.optional("circuit")),
                new Login(
                        charger.optional("password").map(Credentials::read).orElse(null),
                        charger.optional("securityProfile")
                                .map(e -> e.integer(0, Login.BY_CERTIFICATE))
                                .orElse(1),
                        charger.optional("network")
                                .map(ChargerSection::networks)
                                .orElse(List.of()),
                        charger.optional("certificateName")
                                .map(ChargerSection::certificateName)
                                .orElse(null)));
    }

    private static List<Network> networks(Entry entry) {
        List<Entry> items = entry.oneOrMore();
        if (items.isEmpty() || items.size() > MAX_NETWORKS) {
            throw entry.error("network must name from 1 to " + MAX_NETWORKS
                    + " ranges, like 192.168.7.0/24; leave it out to allow any");
        }
        return items.stream().map(Network::read).toList();
    }

    private static String certificateName(Entry entry) {
        String name = entry.text();
        if (name.isBlank() || name.length() > LONGEST_CERTIFICATE_NAME) {
            throw entry.error("certificateName must have 1 to " + LONGEST_CERTIFICATE_NAME
                    + " characters; give the common name (CN) in the charger's certificate");
        }
        return name;
    }

    private static String notAnId(String id) {
        return quote(id)
                + " cannot be a charger's id; use 1 to 48 characters, with no / or : and no space at either end";
    }

    private ChargerSettings settings(String id, Fields charger) {
        int voltage = supply.voltage();
        Entry kw = charger.required("kw", "11");
        long ratedW = kw.thousandths(1, MAX_RATED_W, RoundingMode.UP);
        Optional<Set<Phase>> wiring = charger.optional("wiring").map(ChargerSection::wiring);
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
}
