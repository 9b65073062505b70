package cpms.ocpp.rpc;

import cpms.core.time.Timekeeper;
import cpms.ocpp.sockets.Crowd;
import cpms.ocpp.sockets.Lobby;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketServerExtensionHandler;
import io.netty.handler.codec.http.websocketx.extensions.compression.PerMessageDeflateServerExtensionHandshaker;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** What the sockets of one server share until they are let in. Thread-safe. */
final class Porch implements AutoCloseable {
    /** With TLS each takes some 50 KiB of heap. */
    static final int MAX_STRANGERS = 512;

    static final int MAX_KNOCKS = 1024;

    private static final int MAX_HANDSHAKE_BYTES = 48 << 10;
    private static final int MAX_BODY_BYTES = 1024;
    private static final int FASTEST_COMPRESSION = 1;
    private static final int WINDOW_BITS = 15;

    private final Listener listener;
    private final RpcServer.Gate gate;
    private final Refusals refusals;
    private final Lobby lobby = new Lobby(MAX_STRANGERS, MAX_HANDSHAKE_BYTES);
    private final Crowd knocks = new Crowd(MAX_KNOCKS, Crowd.Loser.NEWEST);
    private final ThreadPoolExecutor signers;

    Porch(Listener listener, RpcServer.Gate gate, Timekeeper time) {
        this.listener = listener;
        this.gate = gate;
        refusals = new Refusals(time);
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        signers = new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                new DefaultThreadFactory("ocpp-tls", true));
    }

    void receive(SocketChannel channel, Lane lane) {
        Runnable leaveLobby = lobby.enter(channel);
        channel.pipeline()
                .addLast(
                        new OptionalTls(listener.tls(), task -> sign(task, channel)),
                        new HttpServerCodec(),
                        new HttpObjectAggregator(MAX_BODY_BYTES),
                        compression(),
                        new ServerHandshake(lane, this, leaveLobby));
    }

    /** Asks the gate, unless too many wait for it already. It also fails if the knock loses its place meanwhile. */
    CompletableFuture<Function<RpcSession, RpcHandler>> admit(Knock knock) {
        CompletableFuture<Function<RpcSession, RpcHandler>> crowdedOut = new CompletableFuture<>();
        Runnable leave = knocks.join(
                knock.origin().address(),
                () -> crowdedOut.completeExceptionally(
                        new RefusedException(503, "too many are connecting; try again shortly")));
        if (crowdedOut.isDone()) {
            return crowdedOut;
        }
        return CompletableFuture.completedFuture(knock)
                .thenCompose(gate::admit)
                .applyToEither(crowdedOut, Function.identity())
                .whenComplete((admitted, failure) -> leave.run());
    }

    int maxFrameBytes() {
        return listener.maxFrameBytes();
    }

    Refusals refusals() {
        return refusals;
    }

    @Override
    public void close() {
        signers.shutdownNow();
    }

    /** A socket's work leaves the queue with it, so the lobby bounds the queue too, and as fairly. */
    private void sign(Runnable task, SocketChannel channel) {

        signers.execute(task);
        channel.closeFuture().addListener(closed -> signers.remove(task));
    }

    /** Inflating stops a little past the size limit, so a small frame cannot swell to fill the memory. */
    private WebSocketServerExtensionHandler compression() {
        return new WebSocketServerExtensionHandler(new PerMessageDeflateServerExtensionHandshaker(
                FASTEST_COMPRESSION, false, WINDOW_BITS, true, false, maxFrameBytes() + 1024));
    }
}
