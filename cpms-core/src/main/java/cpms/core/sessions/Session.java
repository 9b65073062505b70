package cpms.core.sessions;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Sample;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One car's stay.
 *
 * @param stoppedAt null while the session is open
 * @param need as stated or as the car says, or null where the usual need of its tag or its site holds
 */
public record Session(
        long id,
        OutletId outlet,
        String transactionId,
        @Nullable String tag,
        Instant startedAt,
        @Nullable Instant stoppedAt,
        Meter meter,
        @Nullable Need need) {

    public Session withTag(String newTag) {
        return new Session(id, outlet, transactionId, newTag, startedAt, stoppedAt, meter, need);
    }

    public Session withNeed(Need newNeed) {
        return new Session(id, outlet, transactionId, tag, startedAt, stoppedAt, meter, newNeed);
    }

    public Session after(Sample sample) {
        return new Session(id, outlet, transactionId, tag, startedAt, stoppedAt, meter.after(sample, startedAt), need);
    }

    /** Its transaction has turned out to go on. */
    public Session reopened() {
        return new Session(id, outlet, transactionId, tag, startedAt, null, meter, need);
    }

    public Session stopped(Instant at, @Nullable Long registerWh) {
        Instant end = Times.later(at, startedAt);
        return new Session(
                id,
                outlet,
                transactionId,
                tag,
                startedAt,
                end,
                meter.countedTo(registerWh, Duration.between(startedAt, end)),
                need);
    }
}
