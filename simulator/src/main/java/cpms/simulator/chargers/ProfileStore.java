package cpms.simulator.chargers;

import cpms.ocpp.rpc.OcppVersion;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The profiles that a charger holds: which it takes, which they replace, and the power that they allow together. */
final class ProfileStore {
    static final int HIGHEST_STACK_LEVEL = 16;
    static final int MAX_PERIODS = 256;
    static final int MAX_PROFILES = 32;

    /** Why a profile is not taken, with the reason code of OCPP 2.0.1. */
    enum Refusal {
        UNKNOWN_OUTLET("UnknownEvse"),
        INVALID_PROFILE("InvalidProfile"),
        INVALID_STACK_LEVEL("InvalidStackLevel"),
        INVALID_SCHEDULE("InvalidSchedule"),
        WRONG_UNIT("UnsupportedRateUnit"),
        NO_SUCH_TRANSACTION("TxNotFound"),
        DUPLICATE("DuplicateProfile"),
        FULL("OutOfStorage");

        final String reasonCode;

        Refusal(String reasonCode) {
            this.reasonCode = reasonCode;
        }
    }

    private final ChargerSpec spec;

    /** OCPP 2.0.1 refuses much that 1.6 leaves to the charger. */
    private final boolean strict;

    private final List<Profile> profiles = new ArrayList<>();

    ProfileStore(ChargerSpec spec) {
        this.spec = spec;
        this.strict = spec.version() != OcppVersion.V16;
    }

    /** Stores the profile, or says why not and changes nothing. */
    Optional<Refusal> install(Profile profile, Optional<String> runningTransaction) {
        List<Profile> kept =
                profiles.stream().filter(old -> !replaces(profile, old)).toList();
        Optional<Refusal> refusal = checkPlace(profile)
                .or(() -> checkSchedule(profile.schedule()))
                .or(() -> checkTransaction(profile, runningTransaction))
                .or(() -> checkRoom(profile, kept));
        if (refusal.isEmpty()) {
            profiles.retainAll(kept);
            profiles.add(profile);
        }
        return refusal;
    }

    /** Returns whether any profile matched. */
    boolean clear(Predicate<Profile> matches) {
        return profiles.removeIf(matches);
    }

    void endTransaction() {
        profiles.removeIf(profile -> profile.purpose() == Profile.Purpose.TRANSACTION);
    }

    /** The power on offer to a transaction. Where no profile says anything, that is the rated power. */
    long offeredW(Instant time, Instant transactionStart) {
        long allowedW = limitW(Profile.Purpose.TRANSACTION, time, transactionStart)
                .or(() -> limitW(Profile.Purpose.DEFAULT, time, transactionStart))
                .orElse(spec.ratedW());
        long maximumW = limitW(Profile.Purpose.MAXIMUM, time, transactionStart).orElse(spec.ratedW());
        return Math.min(spec.ratedW(), Math.min(allowedW, maximumW));
    }

    /** The next time at which the offer may change, or {@link Instant#MAX}. */
    Instant nextChangeAfter(Instant time, Instant transactionStart) {
        return profiles.stream()
                .flatMap(profile -> profile.edgesAround(time, transactionStart))
                .filter(time::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
    }

    /** The highest stack level that says anything wins; within a level, the outlet's own beats the whole charger's. */
    private Optional<Long> limitW(Profile.Purpose purpose, Instant time, Instant transactionStart) {
        return profiles.stream()
                .filter(profile -> profile.purpose() == purpose)
                .sorted(Comparator.comparingInt(Profile::stackLevel)
                        .thenComparingInt(Profile::outlet)
                        .reversed())
                .flatMap(profile -> profile.periodAt(time, transactionStart).stream())
                .findFirst()
                .map(this::watts);
    }

    private long watts(Schedule.Period period) {
        return Math.round(
                switch (spec.unit()) {
                    case W -> period.limit();
                    case A -> period.limit() * spec.voltage() * Math.min(period.phases(), spec.phases());
                });
    }

    private boolean replaces(Profile profile, Profile old) {
        return profile.id() == old.id() || (!strict && sameLevel(profile, old) && profile.outlet() == old.outlet());
    }

    private static Optional<Refusal> checkPlace(Profile profile) {
        boolean suitsOutlet = switch (profile.purpose()) {
            case MAXIMUM -> profile.outlet() == 0;
            case DEFAULT -> true;
            case TRANSACTION -> profile.outlet() != 0;
            case EXTERNAL -> false;
        };
        return require(profile.outlet() == 0 || profile.outlet() == Outlet.NUMBER, Refusal.UNKNOWN_OUTLET)
                .or(() -> require(suitsOutlet, Refusal.INVALID_PROFILE))
                .or(() -> require(
                        profile.stackLevel() >= 0 && profile.stackLevel() <= HIGHEST_STACK_LEVEL,
                        Refusal.INVALID_STACK_LEVEL));
    }

    private Optional<Refusal> checkSchedule(Schedule schedule) {
        boolean startSuitsKind = (schedule.start() == null) == (schedule.kind() == Schedule.Kind.RELATIVE);
        boolean sound =
                schedule.isWellFormed() && schedule.periods().size() <= MAX_PERIODS && (startSuitsKind || !strict);
        return require(schedule.unit() == spec.unit(), Refusal.WRONG_UNIT)
                .or(() -> require(sound, Refusal.INVALID_SCHEDULE));
    }

    private Optional<Refusal> checkTransaction(Profile profile, Optional<String> running) {
        if (profile.purpose() != Profile.Purpose.TRANSACTION) {
            return Optional.empty();
        }
        String named = profile.transactionId();
        return require(
                running.filter(id -> named == null ? !strict : named.equals(id)).isPresent(),
                Refusal.NO_SUCH_TRANSACTION);
    }

    private Optional<Refusal> checkRoom(Profile profile, List<Profile> others) {
        boolean clashes = strict
                && others.stream().anyMatch(other -> sameLevel(profile, other) && profile.isValidTogetherWith(other));
        return require(!clashes, Refusal.DUPLICATE).or(() -> require(others.size() < MAX_PROFILES, Refusal.FULL));
    }

    private static boolean sameLevel(Profile a, Profile b) {
        return a.purpose() == b.purpose() && a.stackLevel() == b.stackLevel();
    }

    private static Optional<Refusal> require(boolean holds, Refusal otherwise) {
        return holds ? Optional.empty() : Optional.of(otherwise);
    }
}
