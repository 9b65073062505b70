package cpms.server.http;

import static java.util.Objects.requireNonNullElse;

import cpms.config.tls.TlsFiles;
import cpms.core.time.Timekeeper;
import cpms.server.node.Node;
import cpms.server.tls.Keyring;
import cpms.server.tls.Suites;
import cpms.server.web.Failures;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.KeyCertOptions;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves a node over HTTP. */
public final class HttpApi implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HttpApi.class);
    private static final int IDLE_SECONDS = 120;

    private final Vertx vertx;
    private final Router router;
    private final HttpServer server;
    private final OpenRequests requests;

    private HttpApi(Vertx vertx, Router router, HttpServer server, OpenRequests requests) {
        this.vertx = vertx;
        this.router = router;
        this.server = server;
        this.requests = requests;
    }

    /** Returns once clients can connect at the node's {@code listen.http}. */
    public static HttpApi listen(Node node, Timekeeper time) throws IOException {
        InetSocketAddress address = node.settings().listen().http();
        // No files are served, and with these on Vert.x would make a cache folder that outlives a kill.
        FileSystemOptions noFiles =
                new FileSystemOptions().setClassPathResolvingEnabled(false).setFileCachingEnabled(false);
        Vertx vertx = Vertx.builder()
                .with(new VertxOptions().setEventLoopPoolSize(1).setFileSystemOptions(noFiles))
                .withTransport(new GuardedTransport())
                .build();
        HttpServerOptions options =
                new HttpServerOptions().setHttp2ClearTextEnabled(false).setIdleTimeout(IDLE_SECONDS);
        boolean secure = node.settings().tls().ports().contains(TlsFiles.Port.HTTP);
        if (secure) {
            options.setSsl(true)
                    .setKeyCertOptions(KeyCertOptions.wrap(node.keyring().keys()))
                    .setEnabledSecureTransportProtocols(Set.copyOf(Suites.PROTOCOLS));
            Suites.of(TlsFiles.Port.HTTP).forEach(options::addEnabledCipherSuite);
        }
        try {
            OpenRequests requests = new OpenRequests();
            Router router = Wiring.router(vertx, node, requests, time);
            HttpServer server = vertx.createHttpServer(options)
                    .requestHandler(unlessBacklogged(router))
                    .exceptionHandler(failure -> LOG.debug("A connection to the API failed", failure))
                    .invalidRequestHandler(Failures::malformed)
                    .listen(address.getPort(), address.getHostString())
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            if (secure) {
                node.keyring().onRenewal(() -> renew(server, options, node.keyring()));
            }
            return new HttpApi(vertx, router, server, requests);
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
        return server.actualPort();
    }

    Router router() {
        return router;
    }

    @Override
    public void close() {
        requests.finish();
        // Vert.x would stop its threads while connections are still being accepted.
        server.close().await();
        vertx.close().await();
    }

    /** Requests that were sent in a batch are not answered faster than the answers are read. */
    private static Handler<HttpServerRequest> unlessBacklogged(Handler<HttpServerRequest> routes) {
        return request -> {
            if (request.response().writeQueueFull()) {
                request.connection().close();
            } else {
                routes.handle(request);
            }
        };
    }

    private static void renew(HttpServer server, HttpServerOptions options, Keyring keyring) {
        server.updateSSLOptions(
                        options.getSslOptions().copy().setKeyCertOptions(KeyCertOptions.wrap(keyring.keys())), true)
                .await();
    }
}
