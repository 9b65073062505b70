package cpms.ocpp.commands;

import cpms.core.settings.ChargerSettings;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one charger's profiles may hold, as far as we have learnt. It outlives the connection. Thread-safe. */
public final class Abilities {
    static final List<Setting> SETTINGS = List.of(
            Setting.RATE_UNITS,
            Setting.MAX_PERIODS,
            Setting.MAX_STACK_LEVEL,
            Setting.OUTLETS,
            Setting.MAX_PROFILES,
            Setting.MICRO_OCPP_MARK,
            Setting.PURPOSES_IGNORED_OFFLINE);

    /** The most that the 2.0.1 schema allows. */
    private static final int MOST_PERIODS = 1024;

    private static final int MOST_STACK_LEVELS = 100;
    private static final int USUAL_STACK_LEVELS = 8;

    /** MicroOcpp takes a start before 2010 for none, and then lets a transaction begin with no limit. */
    private static final Instant EARLIEST_FOR_MICRO_OCPP = Instant.parse("2010-01-02T00:00:00Z");

    /** One may be chance. */
    private static final int MOST_HANG_UPS = 2;

    private final Map<List<Setting>, Integer> hangUps = new HashMap<>();
    /** Whether profiles for an outlet have been accepted with the number of phases, or without it. */
    private final Map<Integer, Boolean> takesPhases = new HashMap<>();

    private boolean asked;
    private boolean isMicroOcpp;
    private boolean unitIsDeclared;
    private boolean takesBothUnits;
    private boolean ignoresDefaultOffline;
    private boolean levelsAreDeclared;
    private int maxProfiles = Integer.MAX_VALUE;
    private @Nullable Unit unit;
    private @Nullable Integer maxPeriods;
    private @Nullable Integer outlets;
    private int highestStackLevel = USUAL_STACK_LEVELS;

    public synchronized Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    public synchronized Optional<Integer> maxPeriods() {
        return Optional.ofNullable(maxPeriods);
    }

    /** How many it says that it has. */
    public synchronized Optional<Integer> outlets() {
        return Optional.ofNullable(outlets);
    }

    public synchronized boolean ignoresDefaultOffline() {
        return ignoresDefaultOffline;
    }

    synchronized boolean haveBeenAsked() {
        return asked;
    }

    /** Some drop the socket whenever they are asked for settings, and would never get as far as the zero default. */
    synchronized boolean bearsQuestion(List<Setting> settings) {
        return hangUps.getOrDefault(settings, 0) < MOST_HANG_UPS;
    }

    synchronized void questioned(List<Setting> settings, boolean hungUp) {
        hangUps.put(settings, hungUp ? hangUps.getOrDefault(settings, 0) + 1 : 0);
    }

    /** What the charger leaves out stays as it was. */
    synchronized void learn(Values values) {
        asked = true;
        takesPhases.clear();
        isMicroOcpp |= values.has(Setting.MICRO_OCPP_MARK);
        boolean watts = values.lists(Setting.RATE_UNITS, "Power", "W");
        boolean amperes = values.lists(Setting.RATE_UNITS, "Current", "A");
        if (watts || amperes) {
            takesBothUnits = watts && amperes;
            unit = watts ? Unit.W : Unit.A;
            unitIsDeclared = true;
        }
        maxPeriods = values.number(Setting.MAX_PERIODS)
                .filter(periods -> periods > 0)
                .orElse(maxPeriods);
        outlets = values.number(Setting.OUTLETS)
                .filter(count -> count > 0 && count <= ChargerSettings.MAX_OUTLETS)
                .orElse(outlets);
        if (values.has(Setting.PURPOSES_IGNORED_OFFLINE)) {
            ignoresDefaultOffline = values.lists(Setting.PURPOSES_IGNORED_OFFLINE, "TxDefaultProfile");
        }
        maxProfiles =
                values.number(Setting.MAX_PROFILES).filter(most -> most > 0).orElse(maxProfiles);
        levelsAreDeclared |= values.number(Setting.MAX_STACK_LEVEL).isPresent();
        highestStackLevel = Math.min(
                MOST_STACK_LEVELS, values.number(Setting.MAX_STACK_LEVEL).orElse(highestStackLevel));
    }

    synchronized void accepted(Profile profile) {
        unit = profile.unit();
        takesPhases.put(profile.outlet(), profile.phases() != null);
    }

    /** Whether to name the number of phases, in the order of trying. A DC outlet of 2.0.1 must reject it (K01.FR.44). */
    synchronized List<Boolean> phasesToTry(int outlet) {
        Boolean known = takesPhases.get(outlet);
        if (known == null) {
            return List.of(true, false);
        }
        return known ? List.of(true) : List.of(false, true);
    }

    /** A time that the charger's clock has passed however wrong it is, as after a power cut that resets it. */
    synchronized Instant earliestStart() {
        return isMicroOcpp ? EARLIEST_FOR_MICRO_OCPP : Instant.EPOCH;
    }

    /**
     * In the order of trying. Most chargers that do not say take amperes. A unit that is only known to have worked is
     * not sure: some chargers accept a 0 in either.
     */
    synchronized List<Unit> unitsToTry(Unit preferred) {
        Unit known = unit().orElse(Unit.A);
        if (takesBothUnits) {
            return preferred == Unit.W ? List.of(Unit.W) : List.of(Unit.A, Unit.W);
        }
        return unitIsDeclared ? List.of(known) : List.of(known, known.other());
    }

    synchronized boolean isFullWith(int profiles) {
        return profiles >= maxProfiles;
    }

    /** Zero unless it has said that it has more. */
    synchronized int highestDeclaredLevel() {
        return levelsAreDeclared ? highestStackLevel : 0;
    }

    synchronized int periodsToUse() {
        return Math.min(MOST_PERIODS, maxPeriods().orElse(MOST_PERIODS));
    }

    synchronized int highestStackLevel() {
        return highestStackLevel;
    }
}
