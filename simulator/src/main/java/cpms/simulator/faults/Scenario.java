package cpms.simulator.faults;

import cpms.core.agent.SiteAgent;
import cpms.core.effects.Memory;
import cpms.core.settings.Care;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.Control;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Phase;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A group, its cars for one day, and how often each fault strikes it.
 *
 * @param clockError the most by which a clock is off true time, or off its charger's steady offset
 */
record Scenario(GroupSettings group, Rules rules, List<Site> sites, long clockError, Map<Fault, Double> rates) {
    static final int VOLTAGE = 230;

    record Site(String name, long limitW, List<Charger> chargers, List<Circuit> circuits) {
        SiteSettings settings() {
            return settings(Set.of(), Set.of());
        }

        /** Its settings with some chargers left out, and some at half their power. */
        SiteSettings settings(Set<String> dropped, Set<String> halved) {
            List<Circuit> wired = circuits.stream()
                    .map(circuit -> new Circuit(
                            circuit.name(),
                            circuit.limit(),
                            circuit.unit(),
                            circuit.chargers().stream()
                                    .filter(id -> !dropped.contains(id))
                                    .collect(Collectors.toSet())))
                    .toList();
            return new SiteSettings(
                    name,
                    ZoneOffset.UTC,
                    limitW,
                    SiteSettings.Access.ANYONE,
                    SiteSettings.Defaults.USUAL,
                    chargers.stream()
                            .filter(charger -> !dropped.contains(charger.id()))
                            .map(charger -> charger.settings()
                                    .withRating(charger.ratedW() / (halved.contains(charger.id()) ? 2 : 1)))
                            .toList(),
                    wired,
                    null);
        }

        long longestRamp() {
            return chargers.stream()
                    .flatMap(charger -> charger.stays().stream())
                    .flatMap(List::stream)
                    .mapToLong(Stay::ramp)
                    .max()
                    .orElse(0);
        }
    }

    /**
     * A charger as it really is.
     *
     * @param installedAt when it first connects
     * @param stays for each of its outlets, the cars that come, in order
     */
    record Charger(
            String id, long ratedW, List<Phase> wiring, Habits habits, long installedAt, List<List<Stay>> stays) {
        ChargerSettings settings() {
            Control control = new Control(habits.strategy(), null, false, false, false);
            return new ChargerSettings(
                    id,
                    ratedW,
                    wiring.size(),
                    VOLTAGE,
                    stays.size(),
                    Set.copyOf(wiring),
                    habits.settle(),
                    control,
                    habits.care());
        }
    }

    /**
     * How a charger differs from others.
     *
     * @param periods how many periods of a profile it holds
     * @param settle its own, or zero for the usual
     * @param clockOffset by how much its clock is steadily ahead, beyond what {@code settle} covers
     */
    record Habits(
            int periods,
            boolean metered,
            Duration settle,
            long clockOffset,
            Control.Strategy strategy,
            Care care,
            Firmware firmware) {
        static final Habits USUAL =
                new Habits(24, true, Duration.ZERO, 0, Control.Strategy.TX_PROFILE, Care.NONE, Firmware.STANDARD);
    }

    /** How a charger keeps its profiles. */
    enum Firmware {
        STANDARD,
        /** It goes on applying an ended transaction's plan for 30 s, or until it is sent a profile. */
        EVEREST,
        /** It drops a transaction's plan when it refuses the next. */
        MICRO_OCPP
    }

    /**
     * One car.
     *
     * @param roomWh what its battery still takes
     * @param statedWh what its driver asks for, or 0 if the driver says nothing
     * @param showsTag whether the driver begins the transaction, or leaves that to the site
     * @param ramp how long it goes on at full power once it is told to stop
     */
    record Stay(long arrival, long departure, long roomWh, long statedWh, boolean showsTag, long ramp) {}

    long slot() {
        return rules.slot().toMillis();
    }

    long settle() {
        return rules.settle().toMillis();
    }

    /** The longest that a ledger has cause to count a car that was told to stop: its settle, and a slow clock's lag. */
    long longestStop() {
        return sites.stream()
                .flatMap(site -> site.chargers().stream())
                .map(Charger::habits)
                .mapToLong(habits -> {
                    long settle = Math.max(settle(), habits.settle().toMillis());
                    return habits.clockOffset() < 0 && -habits.clockOffset() < slot() / 2
                            ? settle + settle / 3 + 2 * clockError - habits.clockOffset()
                            : settle;
                })
                .max()
                .orElseThrow();
    }

    SiteAgent agent(
            SiteSettings site, GroupSettings settings, @Nullable Safeguard without, Memory memory, Instant now) {
        Duration settle = without == Safeguard.SETTLE ? Duration.ofSeconds(1) : rules.settle();
        Rules told = new Rules(rules.slot(), settle, rules.policy(), rules.consensus());
        return new SiteAgent(site, settings, told, memory, now);
    }
}
