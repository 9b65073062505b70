package cpms.ocpp.commands;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Turns the core's commands into calls, and their answers into an outcome. */
public final class Commands {
    /** The tag of the transactions that we start. */
    public static final String REMOTE_TAG = "CPMS-REMOTE";

    private final Caller caller;
    private final Dialect dialect;
    private final Abilities abilities;
    private final Runnable onDefaultLost;

    /** @param onDefaultLost runs if an outlet may have been left with no default profile */
    public Commands(Caller caller, Dialect dialect, Abilities abilities, Runnable onDefaultLost) {
        this.onDefaultLost = onDefaultLost;
        this.caller = caller;
        this.dialect = dialect;
        this.abilities = abilities;
    }

    public CompletableFuture<Outcome> run(
            Command command, ChargerSettings charger, boolean hasAmpereLimit, Instant now) {
        Duration shift =
                command instanceof Command.SetPlan plan && !plan.stretches().isEmpty()
                        ? plan.clockAhead()
                        : Duration.ZERO;
        Profiles profiles = new Profiles(
                caller,
                dialect,
                abilities,
                asCommanded(charger, command, hasAmpereLimit),
                hasAmpereLimit,
                now.plus(shift));
        try {
            return run(command, profiles);
        } catch (IllegalArgumentException transactionOfAnotherVersion) {
            return CompletableFuture.completedFuture(Outcome.REFUSED);
        }
    }

    private static ChargerSettings asCommanded(ChargerSettings charger, Command command, boolean hasAmpereLimit) {
        if (command instanceof Command.SetPlan plan && plan.fullW() != null) {
            // Watts would not hold a car on one phase to the current that is counted, which is less than the charger
            // can give.
            boolean needsAmperes = hasAmpereLimit
                    && charger.phases() > 1
                    && charger.ratedW() <= ChargerSettings.MOST_AC_W
                    && plan.fullW() < charger.ratedW()
                    && !plan.stretches().isEmpty();
            return (needsAmperes ? charger.withUnit(Control.Unit.A) : charger).withRating(plan.fullW());
        }
        return charger.withOutlets(Math.max(charger.outlets(), command.outlets()));
    }

    private CompletableFuture<Outcome> run(Command command, Profiles profiles) {
        boolean takesNoProfiles = profiles.isSwitchedWithoutProfiles();
        if (command instanceof Command.Adopt) {
            return takesNoProfiles ? new Clearance(profiles).ofAll() : new Adoption(profiles).run();
        }
        if (command instanceof Command.Release || (command instanceof Command.HoldAtZero && takesNoProfiles)) {
            return new Clearance(profiles).ofOurs();
        }
        if (command instanceof Command.ConfirmEnded confirm) {
            return confirmEnded(confirm, profiles);
        }
        return call(command, profiles).thenApply(Reply::outcome);
    }

    /** Only 2.0.1 can be asked. In 1.6 even the status of a car that is plugged in says that there is no transaction. */
    private CompletableFuture<Outcome> confirmEnded(Command.ConfirmEnded confirm, Profiles profiles) {
        return dialect.askIfRunning(confirm.transactionId())
                .map(question -> caller.call(question).thenCompose(reply -> {
                    Optional<Boolean> hasEnded = reply.payload().flatMap(dialect::saysEnded);
                    return hasEnded.isEmpty() && reply.wasHeard() && confirm.isVacant()
                            ? switchOff(confirm, profiles)
                            : CompletableFuture.completedFuture(
                                    hasEnded.orElse(false) ? Outcome.ACCEPTED : Outcome.UNKNOWN);
                }))
                .orElseGet(() -> switchOff(confirm, profiles));
    }

    /** The status may be wrong, so a transaction that goes on after all is left with no power. */
    private CompletableFuture<Outcome> switchOff(Command.ConfirmEnded confirm, Profiles profiles) {
        return (profiles.isSwitchedWithoutProfiles()
                        ? caller.call(dialect.stop(confirm.transactionId()))
                        : profiles.clearPlan(confirm.outlet()))
                .thenApply(reply -> reply.wasHeard() ? Outcome.ACCEPTED : Outcome.UNKNOWN);
    }

    private CompletableFuture<Reply> call(Command command, Profiles profiles) {
        if (command instanceof Command.HoldAtZero) {
            return profiles.holdAtZero();
        }
        if (command instanceof Command.SetPlan plan) {
            return profiles.setPlan(plan.byItsClock(), onDefaultLost);
        }
        if (command instanceof Command.ShowClock) {
            return caller.call(dialect.trigger(Dialect.Trigger.STATUS, 1));
        }
        if (command instanceof Command.StartRemotely start) {
            return caller.call(dialect.start(start.outlet(), Objects.requireNonNullElse(start.tag(), REMOTE_TAG)));
        }
        return caller.call(dialect.stop(((Command.StopRemotely) command).transactionId()));
    }
}
