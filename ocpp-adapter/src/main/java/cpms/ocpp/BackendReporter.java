package cpms.ocpp;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Report;
import cpms.core.sessions.SessionStart;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.rpc.RpcSession;
import java.nio.channels.ClosedChannelException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes one connection's reports to the backend, and brings the commits back to its lane. */
record BackendReporter(
        String charger, RpcSession session, Backend backend, Map<Integer, String> faults, LoopBrake starts)
        implements Reporter {

    /** Starts that may come at once, beyond one for each outlet. */
    private static final int FREE_STARTS = 20;

    @Override
    public Instant now() {
        return session.lane().now();
    }

    @Override
    public CompletableFuture<ZonedDateTime> timeToGive() {
        return whileOpen(() -> backend.timeFor(charger, now())).thenApply(Timestamps::utc);
    }

    @Override
    public TagInfo judge(@Nullable String tag) {
        return backend.judge(charger, tag);
    }

    @Override
    public CompletableFuture<Void> booted(
            String vendor, String model, @Nullable String serial, @Nullable String firmware) {
        Backend.Boot boot = new Backend.Boot(session.version().label(), vendor, model, serial, firmware);
        return whileOpen(() -> backend.booted(charger, boot));
    }

    @Override
    public CompletableFuture<Long> started(
            int outlet,
            String key,
            @Nullable String transactionId,
            @Nullable String tag,
            Instant at,
            @Nullable Long registerWh) {
        SessionStart start = new SessionStart(
                new OutletId(charger, outlet), charger + " " + key, transactionId, tag, at, registerWh);
        // By the charger's own times, so that the queue of a long outage is no loop.
        int outlets = backend.account(charger)
                .map(account -> account.settings().outlets())
                .orElse(1);
        return slowedIf(starts.isTooOften(at, FREE_STARTS + outlets))
                .thenCompose(waited -> whileOpen(() -> backend.started(start)));
    }

    /** It names no register: that would be taken for the last reading of a session that it ends. */
    @Override
    public CompletableFuture<Boolean> running(int outlet, String transactionId, @Nullable String tag, Instant at) {
        SessionStart sighting = new SessionStart(
                new OutletId(charger, outlet), charger + " " + transactionId, transactionId, tag, at, null);
        return whileOpen(() -> backend.running(sighting));
    }

    @Override
    public void fault(int outlet, @Nullable String code) {
        faults.compute(outlet, (same, before) -> code);
    }

    @Override
    public CompletableFuture<Void> report(List<Report> reports) {
        CompletableFuture<Void> committed = CompletableFuture.completedFuture(null);
        for (Report report : reports) {
            committed = committed.thenCompose(done -> whileOpen(() -> backend.report(charger, report)));
        }
        return committed;
    }

    /** Tells the backend of a charger that is in a loop, and then waits. */
    CompletableFuture<Void> slowedIf(boolean isLooping) {
        return isLooping
                ? report(List.of(new Report.Looping()))
                        .thenCompose(told -> session.lane().follow(LoopBrake::delay))
                        .thenAccept(waited -> {})
                : CompletableFuture.completedFuture(null);
    }

    /** Nothing of a connection may follow its Offline. What is cut short was not answered, and will be repeated. */
    private <T> CompletableFuture<T> whileOpen(Supplier<CompletableFuture<T>> write) {
        return session.isOpen()
                ? session.lane().follow(write)
                : CompletableFuture.failedFuture(new ClosedChannelException());
    }
}
