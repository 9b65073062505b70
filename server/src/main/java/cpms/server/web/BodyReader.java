package cpms.server.web;

import static cpms.config.InputException.quote;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Gathers a body up to a limit. Vert.x's own handler would decode as a form whatever is labelled as one, and curl
 * labels everything so unless it is told otherwise.
 */
final class BodyReader implements Handler<RoutingContext> {
    private static final String KEY = "body";

    private final int maxBytes;

    BodyReader(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Empty if none has been read. It may be the only copy, and must not be changed. */
    static byte[] bodyOf(RoutingContext context) {
        ByteBuffer body = context.get(KEY, ByteBuffer.allocate(0));
        return body.hasRemaining() ? Arrays.copyOf(body.array(), body.position()) : body.array();
    }

    /** The most that a request's body can come to. One that is known to be too large is refused. */
    static int mostBytes(HttpServerRequest request, int maxBytes) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length == null) {
            return request.headers().contains(HttpHeaders.TRANSFER_ENCODING) ? maxBytes : 0;
        } else if (Long.parseLong(length) > maxBytes) {
            throw tooLarge(maxBytes);
        }
        return Integer.parseInt(length);
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        int mostBytes = mostBytes(request, maxBytes);
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new Problem(415, "the body is encoded as " + quote(encoding) + "; send it uncompressed");
        }
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            context.response().writeContinue();
        }
        ByteBuffer body = ByteBuffer.allocate(mostBytes);
        context.put(KEY, body);
        request.endHandler(end -> context.next()).handler(chunk -> {
            if (chunk.length() <= body.remaining()) {
                body.put(chunk.getBytes());
            } else {
                // The rest is dropped as it comes. Hanging up could cost the client the answer.
                request.endHandler(end -> {}).handler(rest -> {});
                context.fail(tooLarge(maxBytes));
            }
        });
    }

    private static Problem tooLarge(int maxBytes) {
        return Failures.tooLong(413, "the body", maxBytes);
    }
}
