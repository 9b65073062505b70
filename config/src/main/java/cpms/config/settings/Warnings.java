package cpms.config.settings;

import static java.util.Objects.requireNonNull;

import cpms.config.tls.TlsFiles;
import cpms.core.consensus.Averaging;
import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.Control;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.MeterSettings;
import cpms.core.settings.SiteSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds settings that are safe, but will disappoint. */
public final class Warnings {
    /** What OCPP asks of a charger's password. */
    private static final int SHORTEST_SECRET = 16;

    private static final int NAMES_LISTED = 5;

    /** Averaging along a line or a ring takes about this many steps for each square of its length. */
    private static final double STEPS_PER_SQUARE = 3.5;

    /** One exchange between neighbours on a good network. */
    private static final long STEP_MS = 5;

    private final Settings settings;
    private final List<String> found = new ArrayList<>();

    private Warnings(Settings settings) {
        this.settings = settings;
    }

    /** What is wrong with the size of one charger of a site, if anything. */
    public static Optional<String> aboutSize(SiteSettings site, ChargerSettings charger) {
        if (charger.profileW(site.circuits()) > site.limitW()) {
            return Optional.of(tooLargeFor(site.limitW()));
        }
        return site.circuits().stream()
                .filter(circuit -> charger.ratedW() > circuit.mostW(charger))
                .min(Comparator.comparingLong(circuit -> circuit.mostW(charger)))
                .map(circuit -> tooLargeFor(circuit, isHeld(site, charger, circuit)));
    }

    /** Each says what will happen, and the cure. */
    public static List<String> about(Settings settings) {
        Warnings warnings = new Warnings(settings);
        warnings.checkSecret("adminToken", settings.adminToken());
        Settings.Group group = settings.group();
        if (group != null) {
            warnings.checkSecret("the group's secret", group.secret());
            warnings.checkShares(group.settings());
            warnings.checkLinks(group.settings().links());
            warnings.checkMembership(group);
        }
        for (Settings.Site site : settings.sites()) {
            warnings.checkPower(site.settings());
            warnings.checkMeter(site.settings());
            site.settings().circuits().forEach(circuit -> warnings.checkCircuit(site.settings(), circuit));
            warnings.checkWiring(site.settings());
            warnings.checkAccess(site);
        }
        return List.copyOf(warnings.found);
    }

    private void checkSecret(String name, String secret) {
        if (secret.length() < SHORTEST_SECRET) {
            found.add(name + " is short enough to guess; use " + SHORTEST_SECRET + " random characters or more");
        }
    }

    private void checkShares(GroupSettings group) {
        Shares shares = group.shares();
        long sharedW = shares.of(group.limitW()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
        // Decimals such as 0.333333 can never make a whole, and the odd watt that they lose is no news.
        if (group.limitW() - sharedW > 1) {
            found.add(
                    "the shares add up to less than 1, so %s kW of the group's limit is never used; raise them (fractions such as 1/3 are exact)"
                            .formatted(Kilo.of(group.limitW() - sharedW)));
        }
    }

    private void checkLinks(LinkGraph links) {
        String first = links.members().iterator().next();
        Set<String> reached = links.hopsFrom(first).keySet();
        List<String> cutOff = links.members().stream()
                .filter(member -> !reached.contains(member))
                .toList();
        if (!cutOff.isEmpty()) {
            found.add("no links lead from %s to %s, so they can never lend to each other; add a link between them"
                    .formatted(first, listed(cutOff)));
        }
        if (settings.rules().consensus() instanceof Averaging) {
            int width = links.members().stream()
                    .mapToInt(member -> Collections.max(links.hopsFrom(member).values()))
                    .max()
                    .orElseThrow();
            long steps = Math.round(Averaging.PUBLISHED_SPLITS * STEPS_PER_SQUARE * Math.pow(width + 1, 2));
            if (steps * STEP_MS > settings.rules().patience().toMillis()) {
                found.add(
                        "averaging over sites %d links apart takes roughly %d steps, which may not fit in the %d ms that a slot allows; use `consensus: exact`, or add links"
                                .formatted(
                                        width,
                                        steps,
                                        settings.rules().patience().toMillis()));
            }
        }
    }

    private void checkMembership(Settings.Group group) {
        for (Settings.Site site : settings.sites()) {
            if (!group.includes(site.settings().name())) {
                found.add(
                        "site %s is not a member, so the group's limit does not cover it; list it under members if it should"
                                .formatted(site.settings().name()));
            }
        }
    }

    private void checkPower(SiteSettings site) {
        GroupSettings group = settings.groupOf(site);
        long limitW = Math.min(site.limitW(), group.limitW());
        long shareW = Objects.requireNonNull(group.shares().of(group.limitW()).get(site.name()));
        warnOf(site, charger -> charger.profileW(site.circuits()) > limitW, tooLargeFor(limitW));
        warnOf(
                site,
                charger -> charger.profileW(site.circuits()) > shareW && charger.profileW(site.circuits()) <= limitW,
                "the share of " + Kilo.of(shareW)
                        + " kW is smaller than the charger, which runs only on loans and stops when the links are down; raise the share or lower kw");
        if (site.limitW() < shareW) {
            found.add(
                    "site %s can use only %s kW of its share of %s kW, and the rest lies idle when the links are down; lower its share"
                            .formatted(site.name(), Kilo.of(site.limitW()), Kilo.of(shareW)));
        }
    }

    private void checkMeter(SiteSettings site) {
        MeterSettings meter = site.meter();
        if (meter == null) {
            return;
        }
        warnOf(
                site,
                charger -> charger.ratedW() > meter.safeW(),
                "the meter's safe value of " + Kilo.of(meter.safeW())
                        + " kW is smaller than the charger, which stops when the meter or cpms does; raise safeKw if the building allows");
        if (meter.safeW() >= Math.min(meter.peakW(), site.limitW())) {
            found.add(
                    "site " + site.name()
                            + " charges at its full limit while its meter is silent; set safeKw to peakKw less the most that the building draws");
        }
    }

    private void checkCircuit(SiteSettings site, Circuit circuit) {
        for (boolean isHeld : List.of(true, false)) {
            warnOf(
                    site,
                    charger -> charger.ratedW() > circuit.mostW(charger) && isHeld == isHeld(site, charger, circuit),
                    tooLargeFor(circuit, isHeld));
        }
        if (circuit.chargers().isEmpty() && !site.chargers().isEmpty()) {
            found.add(
                    "site %s: no charger is on the circuit %s, so it limits nothing; add `circuit: %2$s` to its chargers"
                            .formatted(site.name(), circuit.name()));
        }
    }

    private static boolean isHeld(SiteSettings site, ChargerSettings charger, Circuit circuit) {
        return charger.profileW(site.circuits()) <= circuit.mostW(charger);
    }

    private static String tooLargeFor(long limitW) {
        return "the limit of " + Kilo.of(limitW)
                + " kW is smaller than the charger, which cannot charge under it; raise limitKw or lower kw";
    }

    private static String tooLargeFor(Circuit circuit, boolean isHeld) {
        return "the charger takes more than the %s %s of %s, so %s; correct its kw or phases (16 A at 230 V is 3.68 kW a phase)"
                .formatted(
                        Kilo.of(circuit.limit()),
                        circuit.unit() == Circuit.Unit.WATTS ? "kW" : "A",
                        circuit.name(),
                        isHeld ? "its profile is held to that" : "it can never charge");
    }

    private void checkWiring(SiteSettings site) {
        Set<String> limitedInAmps = site.circuits().stream()
                .filter(circuit -> circuit.unit() == Circuit.Unit.MILLIAMPS)
                .flatMap(circuit -> circuit.chargers().stream())
                .collect(Collectors.toSet());
        warnOf(
                site,
                charger ->
                        limitedInAmps.contains(charger.id()) && charger.wiring().size() > charger.phases(),
                "the charger counts on all three phases, which leaves power idle; say which it is on, like `wiring: L2`");
        warnOf(
                site,
                charger -> limitedInAmps.contains(charger.id())
                        && charger.phases() > 1
                        && charger.ratedW() <= ChargerSettings.MOST_AC_W
                        && charger.control().unit() == Control.Unit.W,
                "given watts, a car on one phase may take more amperes than are counted; use `unit: A` if the charger takes it");
    }

    private void checkAccess(Settings.Site site) {
        warnOf(
                site.settings(),
                charger -> Optional.ofNullable(site.logins().get(charger.id()))
                        .map(Login::password)
                        .filter(password -> password.length() < SHORTEST_SECRET)
                        .isPresent(),
                "the password is short enough to guess; use " + SHORTEST_SECRET + " random characters or more");
        Function<ChargerSettings, Optional<String>> risk =
                charger -> requireNonNull(site.logins().get(charger.id())).warning();
        site.settings().chargers().stream()
                .flatMap(charger -> risk.apply(charger).stream())
                .distinct()
                .forEach(warning ->
                        warnOf(site.settings(), charger -> risk.apply(charger).equals(Optional.of(warning)), warning));
        TlsFiles tls = settings.tls();
        int highest = !tls.ports().contains(TlsFiles.Port.OCPP) ? 1 : tls.chargerCa() == null ? 2 : 3;
        warnOf(
                site.settings(),
                charger -> requireNonNull(site.logins().get(charger.id())).securityProfile() > highest,
                "the charger can never connect; securityProfile 2 needs `tls` on the OCPP port, and 3 also `tls.chargerCa`");
        SiteSettings.Access access = site.settings().access();
        if (access.anyone() && !access.tags().isEmpty()) {
            found.add("site " + site.settings().name() + " lists tags but lets anyone charge; add `authorize: tags`");
        }
        if (!access.anyone() && access.tags().isEmpty()) {
            found.add("site " + site.settings().name()
                    + " has no tags here, so only those that are added through the API can charge");
        }
    }

    /** One warning for all the chargers at a site that have the same fault. */
    private void warnOf(SiteSettings site, Predicate<ChargerSettings> faulty, String fault) {
        List<String> ids =
                site.chargers().stream().filter(faulty).map(ChargerSettings::id).toList();
        if (!ids.isEmpty()) {
            found.add("site " + site.name() + ", " + listed(ids) + ": " + fault);
        }
    }

    private static String listed(List<String> names) {
        return names.size() <= NAMES_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMES_LISTED)) + " and " + (names.size() - NAMES_LISTED) + " more";
    }
}
