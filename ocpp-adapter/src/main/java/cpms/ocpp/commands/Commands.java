package cpms.ocpp.commands;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.settings.ChargerSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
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
                caller, dialect, abilities, asCommanded(charger, command), hasAmpereLimit, now.plus(shift));
        try {
            return run(command, profiles);
        } catch (IllegalArgumentException transactionOfAnotherVersion) {
            return CompletableFuture.completedFuture(Outcome.REFUSED);
        }
    }

    private static ChargerSettings asCommanded(ChargerSettings charger, Command command) {
        if (command instanceof Command.SetPlan plan && plan.fullW() != null) {
            return charger.withRating(plan.fullW());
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

    /** In 1.6 the status has said it all, and the plan is cleared only in case the charger was wrong. */
    private CompletableFuture<Outcome> confirmEnded(Command.ConfirmEnded confirm, Profiles profiles) {
        return dialect.askIfRunning(confirm.transactionId())
                .map(question -> caller.call(question)
                        .thenApply(reply ->
                                reply.payload().filter(dialect::saysEnded).isPresent()))
                .orElseGet(() -> profiles.clearPlan(confirm.outlet()).thenApply(Reply::wasHeard))
                .thenApply(hasEnded -> hasEnded ? Outcome.ACCEPTED : Outcome.UNKNOWN);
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
