package cpms.ocpp.commands;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.settings.ChargerSettings;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** Turns the core's commands into calls, and their answers into an outcome. */
public final class Commands {
    /** The tag of the transactions that we start. */
    private static final String REMOTE_TAG = "CPMS-REMOTE";

    private final Caller caller;
    private final Dialect dialect;
    private final Abilities abilities;

    public Commands(Caller caller, Dialect dialect, Abilities abilities) {
        this.caller = caller;
        this.dialect = dialect;
        this.abilities = abilities;
    }

    public CompletableFuture<Outcome> run(Command command, ChargerSettings charger, Instant now) {
        Profiles profiles = new Profiles(caller, dialect, abilities, charger, now);
        if (command instanceof Command.Adopt) {
            return new Adoption(profiles).run();
        }
        if (command instanceof Command.HoldAtZero) {
            return profiles.setZeroDefault(0).thenApply(Reply::outcome);
        }
        if (command instanceof Command.SetPlan plan) {
            return setPlan(profiles, plan);
        }
        int outlet = ((Command.StartRemotely) command).outlet();
        return caller.call(dialect.start(outlet, REMOTE_TAG)).thenApply(Reply::outcome);
    }

    private static CompletableFuture<Outcome> setPlan(Profiles profiles, Command.SetPlan plan) {
        try {
            return profiles.setPlan(plan).thenApply(Reply::outcome);
        } catch (IllegalArgumentException transactionOfAnotherVersion) {
            return CompletableFuture.completedFuture(Outcome.REFUSED);
        }
    }
}
