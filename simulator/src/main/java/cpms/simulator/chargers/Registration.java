package cpms.simulator.chargers;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;

/** A charger's standing with its backend: it boots until it is accepted, and then sends heartbeats. */
final class Registration {
    private static final Duration BOOT_RETRY = Duration.ofSeconds(10);
    private static final int LONGEST_INTERVAL_SECONDS = 86_400;

    private final Messages messages;
    private final Configuration configuration;
    private final Consumer<Message> send;
    private final Runnable onReady;
    private final Turns.Timer bootTimer;
    private final Turns.Timer heartbeatTimer;
    private boolean accepted;

    /** {@code onReady} runs whenever the charger is both accepted and newly connected or booted. */
    Registration(
            Turns turns, Messages messages, Configuration configuration, Consumer<Message> send, Runnable onReady) {
        this.messages = messages;
        this.configuration = configuration;
        this.send = send;
        this.onReady = onReady;
        this.bootTimer = turns.timer(this::boot);
        this.heartbeatTimer = turns.timer(this::heartbeat);
    }

    boolean isAccepted() {
        return accepted;
    }

    /** A reconnection is no reboot, so a charger that was accepted before goes straight on. */
    void connected() {
        if (accepted) {
            onReady.run();
        } else {
            boot();
        }
    }

    void boot() {
        bootTimer.setFor(Instant.MAX);
        send.accept(messages.boot().then(this::bootAnswered).ifLost(() -> bootTimer.setAfter(BOOT_RETRY)));
    }

    void heartbeat() {
        send.accept(Message.passing("Heartbeat", new Payload()));
        scheduleHeartbeat();
    }

    void scheduleHeartbeat() {
        heartbeatTimer.setAfter(
                accepted ? configuration.interval(Configuration.Setting.HEARTBEAT_INTERVAL) : Duration.ZERO);
    }

    private void bootAnswered(Fields answer) {
        int seconds = Math.min(answer.integer("interval"), LONGEST_INTERVAL_SECONDS);
        if (!answer.text("status").equals("Accepted")) {
            bootTimer.setAfter(seconds > 0 ? Duration.ofSeconds(seconds) : BOOT_RETRY);
            return;
        }
        accepted = true;
        if (seconds > 0) {
            configuration.set(Configuration.Setting.HEARTBEAT_INTERVAL, String.valueOf(seconds));
        }
        scheduleHeartbeat();
        onReady.run();
    }
}
