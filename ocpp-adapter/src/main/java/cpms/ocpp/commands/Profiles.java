package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Command;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets our profiles on a charger, as its firmware wants them. Each has a fixed id, so that it replaces its forerunner. */
record Profiles(Caller caller, Dialect dialect, Abilities abilities, ChargerSettings charger, Instant now) {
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

    CompletableFuture<Reply> setPlan(Command.SetPlan plan) {
        int outlet = plan.outlet();
        int id = plan.transactionId() == null ? defaultId(outlet, 0) : PLAN_IDS + outlet;
        return set(id, outlet, 0, plan.transactionId(), schedules(plan));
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
                : Schedule.of(plan.stretches(), now, periods);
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
        return set(defaultId(outlet, stackLevel), outlet, stackLevel, null, alwaysOff())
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

    private CompletableFuture<Reply> set(
            int id, int outlet, int stackLevel, @Nullable String transactionId, List<Schedule> schedules) {
        List<Profile> forms = new ArrayList<>();
        for (Schedule schedule : schedules) {
            for (boolean namesPhases : abilities.phasesToTry(outlet)) {
                for (Unit unit : units()) {
                    // Amperes with no number of phases count for three, which may be more than the rating.
                    if (namesPhases || unit == Unit.W || charger.phases() == Phase.values().length) {
                        forms.add(new Profile(
                                id,
                                outlet,
                                stackLevel,
                                transactionId,
                                schedule.start(),
                                unit,
                                namesPhases ? charger.phases() : null,
                                schedule.periods(unit.rating(charger))));
                    }
                }
            }
        }
        return forms.isEmpty() ? completedFuture(Reply.NOT_SENT) : offerInTurn(forms);
    }

    private List<Unit> units() {
        Control.Unit chosen = charger.control().unit();
        if (chosen != null) {
            return List.of(Unit.valueOf(chosen.name()));
        }
        Unit unit = abilities.unitToTry();
        return abilities.isUnitSure() ? List.of(unit) : List.of(unit, unit.other());
    }

    private CompletableFuture<Reply> offerInTurn(List<Profile> forms) {
        return caller.call(dialect.set(forms.get(0))).thenCompose(reply -> {
            if (reply.isAccepted()) {
                abilities.accepted(forms.get(0));
            }
            return reply.isAccepted() || !reply.wasHeard() || forms.size() == 1
                    ? completedFuture(reply)
                    : offerInTurn(forms.subList(1, forms.size())).thenApply(next -> next.after(reply));
        });
    }
}
