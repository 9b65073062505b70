package cpms.ocpp;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.time.Timekeeper;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.Listener;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcServer;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Where chargers of OCPP 1.6 and 2.0.1 connect. It reports to a {@link Backend}, and takes commands. Thread-safe. */
public final class OcppServer implements AutoCloseable {
    private final RpcServer sockets;
    private final Map<String, Charger> chargers;

    private OcppServer(RpcServer sockets, Map<String, Charger> chargers) {
        this.sockets = sockets;
        this.chargers = chargers;
    }

    /** Port 0 picks a free one. */
    public static OcppServer listen(Listener listener, Backend backend, Timekeeper time) throws IOException {
        Gatekeeper gatekeeper = new Gatekeeper(backend);
        Map<String, Charger> chargers = new ConcurrentHashMap<>();
        RpcServer.Gate gate = knock -> gatekeeper.admit(knock).thenCompose(admitted -> {
            Charger charger = chargers.computeIfAbsent(knock.id(), Charger::new);
            boolean isLooping = charger.comesTooOften(time.now());
            // It is checked again after the wait, in which it may have been removed or given another password.
            return (isLooping
                            ? LoopBrake.delay().thenCompose(waited -> gatekeeper.admit(knock))
                            : CompletableFuture.completedFuture(admitted))
                    .thenApply(settings -> session -> Link.open(charger, settings, session, backend, isLooping));
        });
        return new OcppServer(RpcServer.listen(listener, gate, time), chargers);
    }

    public int port() {
        return sockets.port();
    }

    /**
     * Runs a command after those before it, on the connection that is open now and on no later one. It is refused if
     * the charger is offline or has not been reported ready. The future never fails.
     *
     * <p>Sped-up time is held until the future's continuations have run. One that is attached too late for that runs at
     * once in the caller, under the caller's own hold.
     */
    public CompletableFuture<Outcome> send(String charger, Command command) {
        return link(charger)
                .map(link -> link.send(command))
                .orElseGet(() -> CompletableFuture.completedFuture(Outcome.REFUSED));
    }

    /**
     * Stores a call and sends it when no command waits, and gives the charger's answer. It is not sent if the charger is
     * offline or not ready, or many such calls are waiting. The future never fails.
     *
     * @param wording runs at once, for the version of the connection that will carry the call. What it throws comes out
     *     of this method.
     */
    public CompletableFuture<Reply> call(String charger, Function<OcppVersion, Request> wording) {
        return link(charger)
                .map(link -> link.call(wording))
                .orElseGet(() -> CompletableFuture.completedFuture(Reply.NOT_SENT));
    }

    /** Closes the charger's connection, if it has one. It may connect again. */
    public void disconnect(String charger) {
        link(charger).ifPresent(Link::close);
    }

    public Optional<Connection> connection(String charger) {
        return link(charger).map(Link::describe);
    }

    /** Closes every connection, which the backend hears of, and waits for the threads to end. */
    @Override
    public void close() {
        sockets.close();
    }

    private Optional<Link> link(String charger) {
        return Optional.ofNullable(chargers.get(charger))
                .map(known -> known.latest().get())
                .filter(Link::isOpen);
    }
}
