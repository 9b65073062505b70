package cpms.server.http;

import static java.util.Objects.requireNonNullElse;

import cpms.core.time.Timekeeper;
import cpms.server.node.Node;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletionException;

/** Serves a node over HTTP. */
public final class HttpApi implements AutoCloseable {
    private static final int IDLE_SECONDS = 120;

    private final Vertx vertx;
    private final int port;

    private HttpApi(Vertx vertx, int port) {
        this.vertx = vertx;
        this.port = port;
    }

    /** Returns once clients can connect at the node's {@code listen.http}. */
    public static HttpApi listen(Node node, Timekeeper time) throws IOException {
        InetSocketAddress address = node.settings().listen().http();
        // No files are served, and with these on Vert.x would make a cache folder that outlives a kill.
        FileSystemOptions noFiles =
                new FileSystemOptions().setClassPathResolvingEnabled(false).setFileCachingEnabled(false);
        Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1).setFileSystemOptions(noFiles));
        HttpServerOptions options =
                new HttpServerOptions().setHttp2ClearTextEnabled(false).setIdleTimeout(IDLE_SECONDS);
        try {
            HttpServer server = vertx.createHttpServer(options)
                    .requestHandler(Routes.of(vertx, node, time))
                    .invalidRequestHandler(Failures::malformed)
                    .listen(address.getPort(), address.getHostString())
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            return new HttpApi(vertx, server.actualPort());
        } catch (CompletionException e) {
            vertx.close().await();
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new IOException(
                    "cannot serve the API on %s:%d (%s); choose another address or port in listen.http"
                            .formatted(address.getHostString(), address.getPort(), cause.getMessage()),
                    cause);
        }
    }

    public int port() {
        return port;
    }

    @Override
    public void close() {
        vertx.close().await();
    }
}
