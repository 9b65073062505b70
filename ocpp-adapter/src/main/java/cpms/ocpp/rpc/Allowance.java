package cpms.ocpp.rpc;

import java.util.concurrent.TimeUnit;

/**
 * How much the other end may send. One that has spent its allowance is answered later, which is all it takes to slow a
 * charger that waits for its answers, as OCPP asks. Only one that sends on regardless can become overdrawn. Confined to
 * the lane.
 */
final class Allowance {
    /** What even the smallest message costs. */
    static final int MESSAGE_BYTES = 1 << 10;

    static final int MESSAGES_A_SECOND = 200;
    static final int MESSAGES_SAVED = 5000;

    private static final double BYTES_A_MS = MESSAGES_A_SECOND * MESSAGE_BYTES / 1000.0;
    private static final long MOST_BYTES = (long) MESSAGES_SAVED * MESSAGE_BYTES;

    private final Lane lane;
    private final long overdraftBytes;
    private double bytes = MOST_BYTES;
    private long earnedUntilMs;
    private boolean waiting;

    Allowance(Lane lane, int maxFrameBytes) {
        this.lane = lane;
        // The largest frame must fit, counted both before and after it is inflated.
        overdraftBytes = 2L * Math.max(maxFrameBytes, Listener.USUAL_FRAME_BYTES);
        earnedUntilMs = lane.now().toEpochMilli();
    }

    /** Returns false if that overdraws it. */
    boolean spend(int cost) {
        earn(0);
        bytes -= cost;
        return bytes >= -overdraftBytes;
    }

    /**
     * Whether there is a debt to be waited off first, after which the task is run. The wait is in real time, since
     * sped-up time stands still while a charger waits for an answer.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The lane logs the task's failure.
    boolean defers(Runnable task) {
        earn(0);
        if (!waiting && bytes < 0) {
            waiting = true;
            long waitMs = (long) Math.ceil(-bytes / BYTES_A_MS);
            long since = earnedUntilMs;
            lane.loop()
                    .schedule(
                            () -> lane.runHeld(() -> {
                                waiting = false;
                                earn(Math.max(0, waitMs - Math.max(0, lane.now().toEpochMilli() - since)));
                                task.run();
                            }),
                            waitMs,
                            TimeUnit.MILLISECONDS);
        }
        return waiting;
    }

    private void earn(long unseenMs) {
        long nowMs = lane.now().toEpochMilli();
        bytes = Math.min(MOST_BYTES, bytes + BYTES_A_MS * (Math.max(0, nowMs - earnedUntilMs) + unseenMs));
        earnedUntilMs = nowMs;
    }
}
