package cpms.ocpp.repair;

import com.google.gson.JsonObject;
import cpms.core.time.Times;
import cpms.ocpp.binding.Fields;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the transactions that a 2.0.1 station gives the same id, as one does that counts from 1 after each boot.
 * A start that is repeated reads the same as before, and that of a new transaction does not.
 */
final class IdUses {
    private static final int EARLIER_STARTS_KEPT = 8;

    private final Deque<String> earlierStarts = new ArrayDeque<>();

    /** How the start of the latest transaction reads, or null if only its other events have come. */
    private @Nullable String start;

    private String key = "";
    private Instant startedAt = Instant.MIN;
    private Instant lastEventAt = Instant.MIN;

    /** The time of the last event of the transaction before, or null if the id has been used once. */
    private @Nullable Instant earlierUntil;

    private boolean hasEnded;
    private boolean hasBootedSinceEnd;

    void booted() {
        hasBootedSinceEnd = hasEnded;
    }

    /**
     * Adds to a start its {@code startKey} and {@code usesIdAgain}, or to any event {@code isOfEarlierUse}. Says whether
     * the event begins a new transaction under this id.
     */
    boolean mark(JsonObject message, JsonObject written, Mending mending) {
        boolean hasOwnTime = message.has("timestamp") && !mending.made().contains(Repair.CLOCK);
        Instant at = Clocks.stamp(message, mending.now());
        String type = Mended.text(message, "eventType");
        String text = hasOwnTime
                ? at.toString()
                : Fields.text(String.valueOf(written.get("timestamp"))) + " "
                        + String.valueOf(written.get("meterValue")).hashCode();
        boolean isStart = type.equals("Started");
        boolean isOfEarlierUse = isStart
                ? !text.equals(start) && earlierStarts.contains(text) && (hasOwnTime || !hasBootedSinceEnd)
                : earlierUntil != null && at.isBefore(startedAt) && !at.isAfter(earlierUntil);
        if (isOfEarlierUse) {
            mending.note(Repair.ORDER);
            message.addProperty("isOfEarlierUse", true);
            return false;
        }
        boolean isNewUse = isStart && begin(text, at, hasOwnTime);
        if (isStart) {
            message.addProperty("startKey", key);
            message.addProperty("usesIdAgain", earlierUntil != null);
        }
        mending.noteIf(isNewUse, Repair.TRANSACTION);
        lastEventAt = Times.later(lastEventAt, at);
        hasEnded |= type.equals("Ended");
        return isNewUse;
    }

    private boolean begin(String text, Instant at, boolean hasOwnTime) {
        // With no clock, two starts may read the same, and only the end and the boot between them show that they are
        // two.
        boolean followsBoot = !hasOwnTime && hasBootedSinceEnd;
        boolean isNewUse = followsBoot
                || (start == null ? hasEnded && hasOwnTime && at.isAfter(lastEventAt) : !start.equals(text));
        if (isNewUse || start == null) {
            key = followsBoot ? text + " " + at : text;
            startedAt = at;
        }
        if (isNewUse) {
            rememberEarlier();
        }
        start = text;
        return isNewUse;
    }

    private void rememberEarlier() {
        if (earlierStarts.size() == EARLIER_STARTS_KEPT) {
            earlierStarts.removeFirst();
        }
        if (start != null) {
            earlierStarts.add(start);
        }
        earlierUntil = lastEventAt;
        lastEventAt = Instant.MIN;
        hasEnded = false;
        hasBootedSinceEnd = false;
    }
}
