package cpms.core.settings;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One supply with its chargers.
 *
 * @param limitW the supply's ceiling, or {@link cpms.core.limits.LimitProfile#MAX_W} if only the group limits it
 * @param meter null unless the limit follows a building's meter
 */
public record SiteSettings(
        String name,
        ZoneId zone,
        long limitW,
        Access access,
        Defaults defaults,
        List<ChargerSettings> chargers,
        List<Circuit> circuits,
        @Nullable MeterSettings meter) {

    public SiteSettings {
        chargers = List.copyOf(chargers);
        circuits = List.copyOf(circuits);
    }

    /** A site with no circuits and no meter. */
    public SiteSettings(
            String name, ZoneId zone, long limitW, Access access, Defaults defaults, List<ChargerSettings> chargers) {
        this(name, zone, limitW, access, defaults, chargers, List.of(), null);
    }

    /** What is assumed of a car that states nothing. */
    public record Defaults(long energyWh, Duration stay, long batteryWh) {
        public static final Defaults USUAL = new Defaults(20_000, Duration.ofHours(12), 60_000);
    }

    /** Who may charge: anyone, or the holders of the listed tags. OCPP compares tags without regard to case. */
    public record Access(boolean anyone, Set<String> tags) {
        public static final Access ANYONE = new Access(true, Set.of());

        public Access {
            tags = tags.stream().map(tag -> tag.toUpperCase(Locale.ROOT)).collect(Collectors.toUnmodifiableSet());
        }

        public boolean admits(@Nullable String tag) {
            return anyone || (tag != null && tags.contains(tag.toUpperCase(Locale.ROOT)));
        }
    }
}
