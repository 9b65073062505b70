package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Command;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets our profiles on a charger, as its firmware wants them. Each has a fixed id, so that it replaces its forerunner. */
record Profiles(
        Caller caller,
        Dialect dialect,
        Abilities abilities,
        ChargerSettings charger,
        boolean hasAmpereLimit,
        Instant now) {
    /** The level of a zero default that covers for ours, which is at the only level that every charger has: 0. */
    static final int STAND_IN_LEVEL = 1;

    private static final int CHARGER_DEFAULT_ID = 100;

    // The outlet's number is added to each of these.
    private static final int PLAN_IDS = 100;
    private static final int OUTLET_DEFAULT_IDS = 200;
    private static final int OUTLET_STAND_IN_IDS = 300;

    /** Those of the settings, or as many as the charger says that it has. */
    List<Integer> outlets() {
        int count = Math.max(charger.outlets(), abilities.outlets().orElse(0));
        return IntStream.rangeClosed(1, count).boxed().toList();
    }

    /** A plan that is a default needs this too: 2.0.1 allows no default for an EVSE beside one for the station. */
    boolean defaultsArePerOutlet() {
        return charger.control().defaultPerOutlet() || charger.control().strategy() == Control.Strategy.DEFAULT_PROFILE;
    }

    boolean isSwitchedWithoutProfiles() {
        return charger.control().strategy() == Control.Strategy.START_STOP;
    }

    /** Every id that we may have used under any settings, with the zero defaults last. */
    List<Integer> ids() {
        return Stream.of(
                        outlets().stream().map(outlet -> PLAN_IDS + outlet),
                        outlets().stream().map(outlet -> defaultId(outlet, STAND_IN_LEVEL)),
                        Stream.of(defaultId(0, STAND_IN_LEVEL)),
                        outlets().stream().map(outlet -> defaultId(outlet, 0)),
                        Stream.of(defaultId(0, 0)))
                .flatMap(Function.identity())
                .toList();
    }

    /** It is accepted only if it holds at every outlet. */
    CompletableFuture<Reply> setZeroDefault(int stackLevel) {
        return setZeroDefaults(defaultsArePerOutlet() ? outlets() : List.of(0), stackLevel);
    }

    /** Sets the zero default again on a charger that has been adopted. */
    CompletableFuture<Reply> holdAtZero() {
        return withRoom(outlets(), () -> setZeroDefault(0));
    }

    CompletableFuture<Reply> clearPlan(int outlet) {
        return caller.call(dialect.clear(PLAN_IDS + outlet));
    }

    /** @param onDefaultLost runs if the outlet may be left with no default at all */
    CompletableFuture<Reply> setPlan(Command.SetPlan plan, Runnable onDefaultLost) {
        int outlet = plan.outlet();
        if (plan.transactionId() != null) {
            return withRoom(
                    List.of(outlet),
                    () -> offers().make(PLAN_IDS + outlet, outlet, List.of(0), plan.transactionId(), schedules(plan)));
        }
        // MicroOcpp drops the profile that a new one would replace before it decides to reject the new one.
        return setDefault(outlet, 0, schedules(plan))
                .thenCompose(reply -> !reply.isTurnedDown()
                        ? completedFuture(reply)
                        : setDefault(outlet, 0, alwaysOff()).thenApply(zero -> {
                            if (!zero.isAccepted()) {
                                onDefaultLost.run();
                            }
                            return reply;
                        }));
    }

    /**
     * The ways to write a plan, in the order of trying. A default that switches is never relative, since every later
     * transaction would play it again.
     */
    private List<Schedule> schedules(Command.SetPlan plan) {
        int periods = abilities.periodsToUse();
        if (plan.transactionId() == null) {
            return plan.stretches().isEmpty()
                    ? alwaysOff()
                    : defaultStarts()
                            .flatMap(start -> Schedule.asDefault(plan.stretches(), start, now, periods).stream())
                            .toList();
        }
        Instant startedAt = plan.startedAt();
        Optional<Schedule> schedule = charger.control().relative() && startedAt != null
                ? Schedule.relative(plan.stretches(), startedAt, now, periods)
                : Schedule.of(plan.stretches(), plan.backdating(), now, periods);
        return schedule.stream().toList();
    }

    private List<Schedule> alwaysOff() {
        return charger.control().relative()
                ? List.of(Schedule.RELATIVE_OFF)
                : defaultStarts().map(Schedule::alwaysOff).toList();
    }

    /** A default that has not begun means full power, so a recent start is only for a charger that refuses the other. */
    private Stream<Instant> defaultStarts() {
        return Stream.of(abilities.earliestStart(), Schedule.recentStart(now));
    }

    private CompletableFuture<Reply> setZeroDefaults(List<Integer> outlets, int stackLevel) {
        int outlet = outlets.get(0);
        return setDefault(outlet, stackLevel, alwaysOff())
                .thenCompose(first -> first.isAccepted() && outlets.size() > 1
                        ? setZeroDefaults(outlets.subList(1, outlets.size()), stackLevel)
                                .thenApply(rest -> rest.after(first))
                        : completedFuture(first));
    }

    private static int defaultId(int outlet, int stackLevel) {
        if (outlet == 0) {
            return CHARGER_DEFAULT_ID - stackLevel;
        }
        return (stackLevel == 0 ? OUTLET_DEFAULT_IDS : OUTLET_STAND_IN_IDS) + outlet;
    }

    /**
     * EVerest in 1.6 stores one default for each level, whatever its connector, so after a reboot only one of several at
     * the same level would be left.
     */
    private List<Integer> levelsOfDefault(int outlet) {
        int own = dialect.replacesByLevel() ? Math.min(outlet - 1, abilities.highestDeclaredLevel()) : 0;
        return own > 0 ? List.of(own, 0) : List.of(0);
    }

    /**
     * EVerest in 1.6 rejects even a replacement once it holds its most. Only our plans are cleared to make room, since
     * the zero default lies beneath them.
     */
    private CompletableFuture<Reply> withRoom(List<Integer> outlets, Supplier<CompletableFuture<Reply>> setting) {
        boolean mayBeFull = abilities.isFullWith(2 * outlets().size());
        return setting.get().thenCompose(first -> {
            if (!mayBeFull || !first.isTurnedDown() || outlets.isEmpty()) {
                return completedFuture(first);
            }
            return clearPlan(outlets.get(0))
                    .thenCompose(cleared -> cleared.wasHeard()
                            ? withRoom(outlets.subList(1, outlets.size()), setting)
                                    .thenApply(second -> second.after(first))
                            : completedFuture(first));
        });
    }

    private CompletableFuture<Reply> setDefault(int outlet, int stackLevel, List<Schedule> schedules) {
        List<Integer> levels = stackLevel == 0 ? levelsOfDefault(outlet) : List.of(stackLevel);
        return offers().make(defaultId(outlet, stackLevel), outlet, levels, null, schedules);
    }

    private Offers offers() {
        return new Offers(caller, dialect, abilities, charger, hasAmpereLimit);
    }
}
