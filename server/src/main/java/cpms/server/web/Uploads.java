package cpms.server.web;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Keeps files from filling the memory, however many are sent at once. Bodies are taken in only while they fit a budget,
 * and the others wait in their sockets. Files are read one at a time, since that takes several times their size, and
 * answers as large as a file are written one at a time. All else happens on the API's one event loop.
 */
final class Uploads {
    /** Two of the largest files, and room for small ones to pass them. */
    private static final int BUDGET_BYTES = 34 << 20;

    /** A route that takes more takes files. Each counts as this much at least, so that empty ones cannot pile up. */
    static final int LEAST_BYTES = 64 << 10;

    private static final int MOST_WAITING = 32;
    /** A socket that waits is silent, and would soon be closed for that with no answer. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(80);

    private static final String KEY = "upload";

    private final WorkerExecutor reader;
    private final WorkerExecutor writer;
    private final List<Upload> waiting = new ArrayList<>();
    private long freeBytes = BUDGET_BYTES;

    private final class Upload {
        final RoutingContext context;
        final long bytes;
        /** Its exchange and its work each hold its part of the budget, and either may end first. */
        int holders;

        Upload(RoutingContext context, long bytes) {
            this.context = context;
            this.bytes = bytes;
        }

        void release() {
            waiting.remove(this);
            if (holders > 0 && --holders == 0) {
                freeBytes += bytes;
                admit();
            }
        }
    }

    Uploads(Vertx vertx) {
        reader = vertx.createSharedWorkerExecutor("uploads", 1, 10, TimeUnit.MINUTES);
        writer = vertx.createSharedWorkerExecutor("downloads", 1);
    }

    /** Passes a request on once there is room for its body. */
    void enter(RoutingContext context, int maxBytes) {
        long bytes = BodyReader.mostBytes(context.request(), maxBytes);
        if (waiting.size() >= MOST_WAITING) {
            throw busy();
        }
        Upload upload = new Upload(context, Math.max(LEAST_BYTES, bytes));
        context.put(KEY, upload);
        context.request().pause();
        waiting.add(upload);
        Context loop = context.vertx().getOrCreateContext();
        long patience = context.vertx().setTimer(LONGEST_WAIT.toMillis(), timer -> {
            if (waiting.remove(upload)) {
                context.request().resume();
                context.fail(busy());
            }
        });
        context.addEndHandler(end -> loop.runOnContext(now -> {
            context.vertx().cancelTimer(patience);
            upload.release();
        }));
        admit();
    }

    /** Runs the handler of a request that has {@link #enter entered}, after those that came before it. */
    void work(RoutingContext context, Runnable handler) {
        Upload upload = context.get(KEY);
        if (upload.holders == 0) {
            return;
        }
        upload.holders++;
        reader.executeBlocking(Executors.callable(handler), /* ordered= */ false)
                .onFailure(context::fail)
                .onComplete(done -> upload.release());
    }

    /** Runs a handler whose answer can be as large as a file. */
    void answer(RoutingContext context, Runnable handler) {
        writer.executeBlocking(Executors.callable(handler), /* ordered= */ false)
                .onFailure(context::fail);
    }

    private static Problem busy() {
        return new Problem(503, "too many files are waiting to be read; try again shortly");
    }

    private void admit() {
        for (Upload upload : List.copyOf(waiting)) {
            if (upload.bytes <= freeBytes && waiting.remove(upload)) {
                freeBytes -= upload.bytes;
                upload.holders++;
                // The body comes in a later task, by when the next handler is listening for it.
                upload.context.request().resume();
                upload.context.next();
            }
        }
    }
}
