package cpms.server.commissioning;

import cpms.core.chargers.OutletStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges one switch from what is seen after it. A reading decides at once, and a status if no reading comes to deny it. */
final class Switching {

    /** Time for two more readings to be asked for and to arrive. */
    static final Duration STATUS_WAIT = Duration.ofSeconds(5);

    /** How a switch has ended. */
    enum End {
        READ,
        STATED,
        NO_EFFECT,
        SPURNED,
        NO_ROOM,
        TRANSACTION_ENDED,
        INTERRUPTED
    }

    /** The time counts only if it worked. */
    record Result(End end, Duration took) {

        static Result failed(End end) {
            return new Result(end, Duration.ZERO);
        }

        boolean worked() {
            return end == End.READ || end == End.STATED;
        }
    }

    private final boolean on;
    private final boolean usesStops;
    private final Sight first;
    private final Instant deadline;

    /** A car that is to start may first have to wait for others to stop, which is not its charger's doing. */
    private @Nullable Instant toldAt;

    private @Nullable Instant statedAt;
    private @Nullable Instant undeniedSince;

    /** Where a charger is switched by stops, the end of a transaction is what was asked for. */
    Switching(boolean on, boolean usesStops, Sight first, Instant deadline) {
        this.usesStops = usesStops;
        this.on = on;
        this.first = first;
        this.deadline = deadline;
        toldAt = on ? null : first.at();
    }

    /** Empty while it is too early to say. */
    Optional<Result> see(Sight now) {
        if (toldAt == null && now.plannedOn()) {
            toldAt = now.at();
        }
        if (now.status() == OutletStatus.AVAILABLE) {
            return Optional.of(Result.failed(End.INTERRUPTED));
        }
        if (!usesStops && first.running() && !(now.running() && Objects.equals(now.sessionId(), first.sessionId()))) {
            return Optional.of(Result.failed(End.TRANSACTION_ENDED));
        }
        if (isRead(now)) {
            return Optional.of(worked(End.READ, now.at()));
        }
        Instant stated = followStatus(now);
        boolean late = !now.at().isBefore(deadline);
        if (stated != null && undeniedSince != null && (late || !now.at().isBefore(undeniedSince.plus(STATUS_WAIT)))) {
            return Optional.of(worked(End.STATED, stated));
        }
        End failure = now.spurned() ? End.SPURNED : toldAt == null ? End.NO_ROOM : End.NO_EFFECT;
        return late ? Optional.of(Result.failed(failure)) : Optional.empty();
    }

    /** Some chargers stop reporting power when they pause, and then the last figure lingers. */
    private boolean isRead(Sight now) {
        if (!now.readsPower() || now.meter().equals(first.meter())) {
            return false;
        }
        boolean lingers = now.status().withholdsPower()
                && now.meter().energyWh() == first.meter().energyWh();
        return on ? now.readsDraw() && !lingers : !now.readsDraw();
    }

    /** Gives the time since which the status has agreed. The ledger goes on counting a car that readings show to draw. */
    private @Nullable Instant followStatus(Sight now) {
        OutletStatus status = now.status();
        boolean agrees = on ? status == OutletStatus.CHARGING : status.withholdsPower() || !now.running();
        boolean denied = on ? now.readsPower() && !now.meter().equals(first.meter()) : now.readsDraw() && now.counted();
        statedAt = since(agrees, statedAt, now);
        undeniedSince = since(agrees && !denied, undeniedSince, now);
        return statedAt;
    }

    private static @Nullable Instant since(boolean holds, @Nullable Instant before, Sight now) {
        return holds ? Objects.requireNonNullElse(before, now.at()) : null;
    }

    private Result worked(End end, Instant at) {
        return new Result(end, toldAt == null || at.isBefore(toldAt) ? Duration.ZERO : Duration.between(toldAt, at));
    }
}
