package cpms.ocpp;

import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.Frame;
import java.time.Duration;

/**
 * How long a new connection is left alone. A charger that has only reconnected sends no boot, so we cannot wait for ever.
 * One that has started may hang up if it is called before its boot, and is given longer until it is seen to bear that. Thread-safe.
 */
final class BootWait {
    static final String BOOT = "BootNotification";
    static final Duration USUAL = Duration.ofSeconds(2);
    private static final Duration LONG = Duration.ofSeconds(30);

    /** The latest connection was called before any boot, and nothing has shown since that the charger bore it. */
    private volatile boolean mayHaveBeenTooSoon;

    private volatile boolean needsLong;

    /** For a connection that has just opened. */
    Duration begin() {
        needsLong |= mayHaveBeenTooSoon;
        mayHaveBeenTooSoon = false;
        return needsLong ? LONG : USUAL;
    }

    void calledWithoutBoot() {
        mayHaveBeenTooSoon = true;
    }

    /** Takes a frame, and says whether it shows that the charger is past its boot. */
    boolean heard(Frame frame) {
        boolean isPastBoot = frame instanceof Frame.Call call
                ? !call.action().equals(BOOT)
                : frame instanceof Frame.Reply reply && reply.answer() instanceof Answer.Result;
        if (isPastBoot && mayHaveBeenTooSoon) {
            needsLong = false;
            mayHaveBeenTooSoon = false;
        }
        return isPastBoot;
    }
}
