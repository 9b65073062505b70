package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.time.Timekeeper;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameDecoder;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A session with no socket and no thread under it, for tests that need thousands. */
public final class MemorySession implements AutoCloseable {
    private final EmbeddedChannel channel =
            new EmbeddedChannel(new WebSocket13FrameDecoder(true, false, Listener.USUAL_FRAME_BYTES));
    private final RpcSession session;

    public MemorySession(String id, OcppVersion version, Timekeeper time, Function<RpcSession, RpcHandler> handlerFor) {
        Lane lane = new Lane(channel.eventLoop(), time);
        session = new RpcSession(id, version, lane, channel, Listener.USUAL_FRAME_BYTES, handlerFor);
    }

    /** Delivers a message, and gives all that is sent before the session is idle again. */
    public List<String> exchange(String text) {
        channel.writeInbound(new TextWebSocketFrame(Unpooled.copiedBuffer(text, UTF_8)));
        channel.runPendingTasks();
        List<String> sent = new ArrayList<>();
        for (WebSocketFrame frame = channel.readOutbound(); frame != null; frame = channel.readOutbound()) {
            if (frame instanceof TextWebSocketFrame message) {
                sent.add(message.text());
            }
            frame.release();
        }
        return sent;
    }

    public boolean isOpen() {
        return session.isOpen();
    }

    @Override
    public void close() {
        channel.finishAndReleaseAll();
    }
}
