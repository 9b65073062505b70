package cpms.ocpp;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Report;
import cpms.core.sessions.SessionStart;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.rpc.RpcSession;
import java.nio.channels.ClosedChannelException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes one connection's reports to the backend, and brings the commits back to its lane. */
record BackendReporter(String charger, RpcSession session, Backend backend, Map<Integer, String> faults)
        implements Reporter {

    @Override
    public Instant now() {
        return session.lane().now();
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
        return whileOpen(() -> backend.started(start));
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

    /** Nothing of a connection may follow its Offline. What is cut short was not answered, and will be repeated. */
    private <T> CompletableFuture<T> whileOpen(Supplier<CompletableFuture<T>> write) {
        return session.isOpen()
                ? session.lane().follow(write)
                : CompletableFuture.failedFuture(new ClosedChannelException());
    }
}
