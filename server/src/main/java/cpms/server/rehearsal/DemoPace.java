package cpms.server.rehearsal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;

/**
 * How the demo's clock runs. It rushes from its start to the evening, when there is most to see, and then keeps a speed.
 *
 * @param speed simulated seconds to a real one, after the rush
 */
public record DemoPace(ZonedDateTime start, int speed) {
    /** A turn of 15 minutes takes half a minute. */
    public static final int WATCHABLE = 30;

    public static final int FASTEST = 3600;

    /** Off the slots' boundaries, at which the cars change turns. */
    private static final LocalTime EVENING = LocalTime.of(19, 2, 30);

    private static final LocalTime MORNING = LocalTime.of(10, 0);

    /** The cars begin to come home. */
    private static final LocalTime AFTERNOON = LocalTime.of(16, 0);

    private static final Duration NIGHT = Duration.ofHours(12);
    private static final Duration RUSHED_STEP = Duration.ofMinutes(5);
    private static final Duration TICK = Duration.ofMillis(100);

    /** The simulated time to move to, and the least real time that this is to take. */
    public record Step(Instant until, Duration lasting) {}

    /** For a run with no end. */
    public static DemoPace toWatch(ZonedDateTime today) {
        return new DemoPace(today.with(MORNING), WATCHABLE);
    }

    /** For a run that ends after some real time: it goes straight to the busy hours, and aims to see the night out. */
    public static DemoPace toLast(ZonedDateTime today, Duration duration) {
        long speed = NIGHT.toMillis() / Math.max(1, duration.toMillis());
        return new DemoPace(today.with(AFTERNOON), (int) Math.max(WATCHABLE, Math.min(FASTEST, speed)));
    }

    public DemoPace at(int otherSpeed) {
        return new DemoPace(start, otherSpeed);
    }

    /** When the rush ends. */
    public Instant evening() {
        return start.with(EVENING).toInstant();
    }

    public Step after(Instant now) {
        if (!now.isBefore(evening())) {
            return new Step(now.plus(TICK.multipliedBy(speed)), TICK);
        }
        long stepsLeft = Duration.between(now.plusNanos(1), evening()).dividedBy(RUSHED_STEP);
        return new Step(evening().minus(RUSHED_STEP.multipliedBy(stepsLeft)), Duration.ZERO);
    }
}
