package cpms.server.api.events;

import io.netty.channel.Channel;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.impl.ConnectionBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client's stream. */
final class Listener {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);

    /** Room for every charger of a large site to go offline at once, with an alert each. */
    private static final int MAX_BACKLOG_BYTES = 1024 * 1024;

    private final HttpServerResponse response;
    private final Channel socket;

    Listener(HttpServerRequest request) {
        socket = ((ConnectionBase) request.connection()).channel();
        response = withHeaders(request.response()).setChunked(true).setWriteQueueMaxSize(MAX_BACKLOG_BYTES);
    }

    static HttpServerResponse withHeaders(HttpServerResponse response) {
        return response.putHeader(HttpHeaders.CONTENT_TYPE, "text/event-stream")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                // Or else nginx would hold events back until its buffer is full.
                .putHeader("X-Accel-Buffering", "no");
    }

    /** A comment, which clients pass over. It keeps proxies and our own idle timeout from ending the stream. */
    void beat() {
        send(Buffer.buffer(": heartbeat\n\n"));
    }

    void send(Buffer wire) {
        if (!socket.isOpen() || response.ended()) {
            return;
        }
        if (response.writeQueueFull()) {
            LOG.info("The event stream of {} was dropped, as it is not being read", socket.remoteAddress());
            // From the head of the pipeline. Vert.x would wait for the client to read the backlog first.
            var unused = socket.pipeline().firstContext().close();
        } else {
            response.write(wire);
        }
    }
}
