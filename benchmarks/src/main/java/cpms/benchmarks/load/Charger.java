package cpms.benchmarks.load;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A charger with one outlet that obeys its profiles. Its car is never full. It changes only on its event loop. */
@SuppressWarnings("FutureReturnValueIgnored") // Its timers end with its loop.
public final class Charger implements Line.Owner {
    private static final int NO_TRANSACTION = -1;
    private static final int LONGEST_REDIAL_MS = 5000;

    private final String id;
    private final Fleet fleet;
    private final EventLoop loop;
    private volatile @Nullable Line line;
    private volatile Schedule standing = Schedule.ALWAYS;
    private volatile @Nullable Schedule plan;
    private volatile int transaction = NO_TRANSACTION;
    private volatile boolean hasDefault;
    private volatile boolean lacksPlan;
    private volatile Receipt receipt;
    private long flood;
    private boolean hasBooted;
    private String status = "Available";
    private double registerWh;
    private long readAtMs;
    private long pluggedInAtNanos;

    /** How many of a charger's readings have been answered, and when the last of them was taken. */
    public record Receipt(String charger, long readings, long untilMs) {}

    Charger(String id, Fleet fleet, EventLoop loop) {
        this.id = id;
        this.fleet = fleet;
        this.loop = loop;
        receipt = new Receipt(id, 0, 0);
    }

    public boolean isConnected() {
        return line != null;
    }

    /** Whether this connection has brought it its zero default, and its plan if it has a car. */
    public boolean isUnderControl() {
        return isConnected() && hasDefault && !lacksPlan;
    }

    public boolean hasCar() {
        return transaction != NO_TRANSACTION;
    }

    public Receipt receipt() {
        return receipt;
    }

    public void plugIn() {
        loop.execute(() -> {
            lacksPlan = true;
            pluggedInAtNanos = System.nanoTime();
            say("Preparing");
            readAtMs = System.currentTimeMillis();
            call(
                    "StartTransaction",
                    Payloads.start(readAtMs, (long) registerWh),
                    result -> transaction = JsonParser.parseString(result)
                            .getAsJsonArray()
                            .get(2)
                            .getAsJsonObject()
                            .get("transactionId")
                            .getAsInt());
        });
    }

    public void unplug() {
        loop.execute(() -> {
            call(
                    "StopTransaction",
                    Payloads.stop(transaction, System.currentTimeMillis(), (long) registerWh),
                    result -> {});
            transaction = NO_TRANSACTION;
            plan = null;
            say("Available");
        });
    }

    long powerW(long timeMs) {
        return hasCar() && requireNonNullElse(plan, standing).allowsAt(timeMs) ? Fleet.RATED_W : 0;
    }

    void dial() {
        if (!loop.isShuttingDown()) {
            Line.dial(loop, fleet.port(), id, this);
        }
    }

    /** It dials again at once. */
    void hangUp() {
        Line open = line;
        line = null;
        if (open != null) {
            open.close();
        }
    }

    /** Readings are timed from when they were due, so a server that stalls cannot hide how many it kept waiting. */
    void readEvery(Duration interval) {
        long dueNanos = System.nanoTime() + ThreadLocalRandom.current().nextLong(interval.toNanos());
        readAt(dueNanos, interval.toNanos());
    }

    /** Sends each reading as soon as the one before it is answered. */
    void flood() {
        loop.execute(() -> readOn(flood));
    }

    void ebb() {
        loop.execute(() -> flood++);
    }

    @Override
    public void opened(Line open) {
        hasDefault = false;
        lacksPlan = hasCar();
        line = open;
        if (!hasBooted) {
            call("BootNotification", Payloads.BOOT, result -> hasBooted = true);
        }
        say(status);
    }

    @Override
    public String called(String action, JsonObject payload) {
        return switch (action) {
            case "GetConfiguration" -> Payloads.CONFIGURATION;
            case "SetChargingProfile" ->
                Payloads.answer(take(payload.getAsJsonObject("csChargingProfiles")) ? "Accepted" : "Rejected");
            case "ClearChargingProfile" -> Payloads.answer("Unknown");
            default -> Payloads.answer("Rejected");
        };
    }

    @Override
    public void closed(Line closed) {
        line = null;
        if (!loop.isShuttingDown()) {
            int pauseMs = closed.wasOpen() ? 0 : ThreadLocalRandom.current().nextInt(LONGEST_REDIAL_MS);
            loop.schedule(this::dial, pauseMs, TimeUnit.MILLISECONDS);
        }
    }

    private boolean take(JsonObject profile) {
        Schedule schedule = Schedule.of(profile.getAsJsonObject("chargingSchedule"));
        if (!profile.has("transactionId")) {
            standing = schedule;
            hasDefault = true;
        } else if (profile.get("transactionId").getAsInt() == transaction) {
            plan = schedule;
            lacksPlan = false;
            if (pluggedInAtNanos != 0) {
                fleet.plugIns().since(pluggedInAtNanos);
                pluggedInAtNanos = 0;
            }
        } else {
            return false;
        }
        return true;
    }

    private void readAt(long dueNanos, long intervalNanos) {
        loop.schedule(
                () -> {
                    read(dueNanos, () -> {});
                    readAt(dueNanos + intervalNanos, intervalNanos);
                },
                dueNanos - System.nanoTime(),
                TimeUnit.NANOSECONDS);
    }

    private void readOn(long during) {
        if (during == flood) {
            read(System.nanoTime(), () -> readOn(during));
        }
    }

    private void read(long dueNanos, Runnable then) {
        if (!hasCar()) {
            return;
        }
        // No two readings are alike, so each must become a row.
        long nowMs = Math.max(System.currentTimeMillis(), readAtMs + 1);
        long powerW = powerW(nowMs);
        registerWh += powerW * (nowMs - readAtMs) / 3_600_000.0;
        readAtMs = nowMs;
        String present = powerW > 0 ? "Charging" : "SuspendedEVSE";
        if (!present.equals(status)) {
            say(present);
        }
        call("MeterValues", Payloads.reading(transaction, nowMs, (long) registerWh, powerW), result -> {
            fleet.readings().since(dueNanos);
            receipt = new Receipt(id, receipt.readings() + 1, nowMs);
            then.run();
        });
    }

    private void say(String present) {
        status = present;
        call("StatusNotification", Payloads.status(present), result -> {});
    }

    /** What falls due while it is offline is dropped. */
    private void call(String action, String payload, Consumer<String> then) {
        Line open = line;
        if (open != null) {
            open.call(action, payload, then);
        }
    }
}
