package cpms.server.console.cars;

import cpms.core.agent.SiteView;
import cpms.core.sessions.Need;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import cpms.server.console.frame.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a car will be ready, going by the turns that it has. Those ahead are within its site's own share, so a loan or
 * a car that leaves early makes it better, and a more urgent car that comes later makes it worse.
 *
 * @param readyAt when it will have its energy, if its turns reach that far
 * @param shortWh what it will lack when it leaves, if it is at risk
 */
public record Prospect(Verdict verdict, @Nullable Instant readyAt, long shortWh) {
    /** A booking stands while it lacks no more than this part, and is topped up as its end comes near. */
    private static final double TOPPED_UP = 0.05;

    private static final long NEGLIGIBLE_WH = 200;

    /** A car that stops before it has this much is as likely to have a fault as to be full. */
    private static final long LEAST_FILL_WH = 1000;

    /** From the best to the worst. */
    public enum Verdict {
        /** It has its energy, or is full. */
        READY,
        ON_TIME,
        /** It needs turns that cannot be booked ahead, and has twice the time that they take. */
        UNPLANNED,
        AT_RISK
    }

    /** A car may get more than its plan where it can have loans, or its charger holds no turns ahead. */
    static Prospect of(SiteView.CarView car, List<Stretch> plan, boolean mayGetMore, Instant now) {
        long lackingWh = car.lackingWh();
        if (lackingWh == 0 || isFull(car)) {
            return new Prospect(Verdict.READY, null, 0);
        }
        Instant departure = car.need().departure();
        Instant readyAt = readyAt(plan, Duration.ofSeconds(lackingWh * 3600 / car.expectedW()), now);
        long shortWh = lackingWh - energyWh(car, plan, now);
        if (shortWh <= Math.max(NEGLIGIBLE_WH, TOPPED_UP * lackingWh) && departure.isAfter(now)) {
            return new Prospect(
                    Verdict.ON_TIME, readyAt == null || readyAt.isAfter(departure) ? departure : readyAt, 0);
        }
        long unbookedWh = possibleWh(car, now) - (lackingWh - shortWh);
        return mayGetMore && 2 * shortWh <= unbookedWh
                ? new Prospect(Verdict.UNPLANNED, null, 0)
                : new Prospect(Verdict.AT_RISK, readyAt, shortWh);
    }

    /** Whether it has stopped by itself, and neither its driver nor the car has asked for much more than it got. */
    static boolean isFull(SiteView.CarView car) {
        Need need = car.need();
        boolean isGuess = need.source() == Need.Source.USUAL || need.source() == Need.Source.STATE_OF_CHARGE;
        return car.seemsFull()
                && (car.lackingWh() <= Math.max(NEGLIGIBLE_WH, TOPPED_UP * need.energyWh())
                        || (isGuess && car.session().meter().energyWh() >= LEAST_FILL_WH));
    }

    /** Turns that cannot be booked ahead may bring what it lacks down to {@code leastWh}. */
    String shortfall(long leastWh) {
        String most = Words.kwh(shortWh) + " short";
        if (shortWh - leastWh < NEGLIGIBLE_WH) {
            return most;
        }
        return (leastWh < NEGLIGIBLE_WH ? "Up" : Words.kilo(leastWh)) + " to " + most;
    }

    /** What it would lack even if it charged from now until it leaves. */
    static long unavoidablyShortWh(SiteView.CarView car, Instant now) {
        return Math.max(0, car.lackingWh() - possibleWh(car, now));
    }

    private static long possibleWh(SiteView.CarView car, Instant now) {
        long seconds = Math.max(0, Duration.between(now, car.need().departure()).toSeconds());
        return (long) (seconds / 3600.0 * car.expectedW());
    }

    private static long energyWh(SiteView.CarView car, List<Stretch> plan, Instant now) {
        long seconds = Stretches.of(plan).from(now).before(car.need().departure()).list().stream()
                .mapToLong(turn -> Duration.between(turn.start(), turn.end()).toSeconds())
                .sum();
        return seconds * car.expectedW() / 3600;
    }

    private static @Nullable Instant readyAt(List<Stretch> plan, Duration charging, Instant now) {
        Duration left = charging;
        for (Stretch turn : Stretches.of(plan).from(now).list()) {
            if (!turn.start().plus(left).isAfter(turn.end())) {
                return turn.start().plus(left);
            }
            left = left.minus(Duration.between(turn.start(), turn.end()));
        }
        return null;
    }
}
