package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Command;
import cpms.core.settings.ChargerSettings;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets our profiles on a charger, in whichever unit it takes. Each has a fixed id, so that it replaces its forerunner. */
record Profiles(Caller caller, Dialect dialect, Abilities abilities, ChargerSettings charger, Instant now) {
    /** A plan's id is this plus its outlet's number. */
    private static final int DEFAULT_ID = 100;

    /** Ours is at level 0, the only one that every charger has. */
    CompletableFuture<Reply> setZeroDefault(int stackLevel) {
        return set(unit -> profile(DEFAULT_ID - stackLevel, 0, stackLevel, null, Schedule.alwaysOff(now), unit));
    }

    CompletableFuture<Reply> setPlan(Command.SetPlan plan) {
        int outlet = plan.outlet();
        return Schedule.of(plan.stretches(), now, abilities.periodsToUse())
                .map(schedule ->
                        set(unit -> profile(DEFAULT_ID + outlet, outlet, 0, plan.transactionId(), schedule, unit)))
                .orElseGet(() -> completedFuture(Reply.NOT_SENT));
    }

    private Profile profile(
            int id, int outlet, int stackLevel, @Nullable String transactionId, Schedule schedule, Unit unit) {
        return new Profile(
                id,
                outlet,
                stackLevel,
                transactionId,
                schedule.start(),
                unit,
                charger.phases(),
                schedule.periods(unit.rating(charger)));
    }

    private CompletableFuture<Reply> set(Function<Unit, Profile> profileIn) {
        Unit unit = abilities.unitToTry();
        return attempt(profileIn.apply(unit))
                .thenCompose(first -> first.isAccepted() || !first.wasHeard() || abilities.isUnitSure()
                        ? completedFuture(first)
                        : attempt(profileIn.apply(unit.other())).thenApply(second -> second.after(first)));
    }

    private CompletableFuture<Reply> attempt(Profile profile) {
        return caller.call(dialect.set(profile)).thenApply(reply -> {
            if (reply.isAccepted()) {
                abilities.accepted(profile.unit());
            }
            return reply;
        });
    }
}
