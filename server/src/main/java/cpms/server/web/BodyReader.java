package cpms.server.web;

import static cpms.config.InputException.quote;

import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;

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

    /** Empty if none has been read. */
    static byte[] bodyOf(RoutingContext context) {
        return context.get(KEY, Buffer.buffer()).getBytes();
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > maxBytes) {
            throw tooLarge();
        }
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new Problem(415, "the body is encoded as " + quote(encoding) + "; send it uncompressed");
        }
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            context.response().writeContinue();
        }
        Buffer body = Buffer.buffer();
        context.put(KEY, body);
        request.endHandler(end -> context.next()).handler(chunk -> {
            if (chunk.length() <= maxBytes - body.length()) {
                body.appendBuffer(chunk);
            } else {
                // The rest is dropped as it comes. Hanging up could cost the client the answer.
                request.endHandler(end -> {}).handler(rest -> {});
                context.fail(tooLarge());
            }
        });
    }

    private Problem tooLarge() {
        return Failures.tooLong(413, "the body", maxBytes);
    }
}
