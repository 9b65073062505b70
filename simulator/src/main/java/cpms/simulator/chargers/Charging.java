package cpms.simulator.chargers;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes each car through authorization and its transaction, and tells the backend. All its methods run in a turn. */
final class Charging {

    /** A tag that waits for the backend's word. Its identity tells a late answer from one about the present car. */
    private static final class Swipe {
        final String tag;
        boolean asked;

        Swipe(String tag) {
            this.tag = tag;
        }
    }

    private final Outlet outlet;
    private final Messages messages;
    private final Configuration configuration;
    private final Supplier<Reading> meter;
    private final Consumer<Message> send;
    private final Turns.Timer sampleTimer;
    private @Nullable Swipe swipe;
    private @Nullable Transaction transaction;
    private Outlet.State reported = Outlet.State.EMPTY;

    Charging(
            Turns turns,
            ChargerSpec spec,
            Outlet outlet,
            Messages messages,
            Configuration configuration,
            Consumer<Message> send) {
        this.outlet = outlet;
        this.messages = messages;
        this.configuration = configuration;
        this.meter = () -> Reading.of(outlet, spec, configuration.measurands());
        this.send = send;
        this.sampleTimer = turns.timer(this::sample);
    }

    Optional<Transaction> transaction() {
        return Optional.ofNullable(transaction);
    }

    void plugIn(String tag, long roomWh) {
        outlet.plugIn(roomWh);
        swipe = new Swipe(tag);
        reportChange();
    }

    void unplug() {
        swipe = null;
        stop(Transaction.End.UNPLUGGED);
        outlet.unplug();
    }

    /** Asks about a waiting tag. If the backend cannot be asked, the tag is trusted until its start is answered. */
    void authorize() {
        Swipe waiting = swipe;
        if (waiting != null && !waiting.asked) {
            waiting.asked = true;
            send.accept(messages.authorize(waiting.tag)
                    .then(answer -> authorized(waiting, messages.admits(answer)))
                    .ifLost(() -> authorized(waiting, true)));
        }
    }

    /** Returns false if there is no car, or a transaction runs already. */
    boolean start(Transaction starting, Runnable beforePower) {
        if (transaction != null || outlet.state() == Outlet.State.EMPTY) {
            return false;
        }
        swipe = null;
        transaction = starting;
        messages.name(starting, outlet.now());
        beforePower.run();
        outlet.beginTransaction();
        send.accept(messages.started(starting, outlet.state(), meter.get()).then(answer -> {
            if (starting.equals(transaction) && !messages.admits(answer)) {
                stop(Transaction.End.DEAUTHORIZED);
            }
        }));
        scheduleSample();
        return true;
    }

    void stop(Transaction.End end) {
        Transaction ending = transaction;
        if (ending != null) {
            transaction = null;
            outlet.endTransaction();
            send.accept(messages.stopped(ending, end, meter.get()));
            scheduleSample();
        }
    }

    void reportChange() {
        Outlet.State before = reported;
        reported = outlet.state();
        if (before != reported) {
            messages.changed(before, reported, transaction, meter.get()).ifPresent(send);
        }
    }

    void reportStatus() {
        send.accept(messages.status(outlet.state(), outlet.now()));
    }

    void reportMeter() {
        send.accept(messages.triggered(transaction, meter.get()));
    }

    void reportTransaction() {
        transaction().ifPresent(running -> send.accept(messages.progress(running, outlet.state(), meter.get())));
    }

    void scheduleSample() {
        sampleTimer.setAfter(
                transaction == null ? Duration.ZERO : configuration.interval(Configuration.Setting.SAMPLE_INTERVAL));
    }

    private void authorized(Swipe answered, boolean admitted) {
        if (answered.equals(swipe)) {
            swipe = null;
            if (admitted) {
                start(new Transaction(answered.tag, null), () -> {});
            }
        }
    }

    private void sample() {
        transaction().ifPresent(running -> send.accept(messages.sampled(running, meter.get())));
        scheduleSample();
    }
}
