package cpms.server.meters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import cpms.config.settings.MeterFeed;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Asks a meter for its reading over HTTP, one request at a time. */
final class Poller extends Fetcher {
    private final Duration every;
    private final RequestOptions options;

    /** An answer that took longer would be stale when it came. */
    private final long patienceMs;

    private @Nullable HttpClient client;

    Poller(MeterFeed feed, Duration every, BuildingMeter meter) {
        super(feed, meter);
        this.every = every;
        patienceMs = Math.min(PATIENCE.toMillis(), meter.settings().staleAfter().toMillis());
        options = new RequestOptions()
                .setAbsoluteURI(feed.url().toASCIIString())
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
        if (feed.user() != null) {
            byte[] login = (feed.user() + ":" + requireNonNullElse(feed.password(), "")).getBytes(UTF_8);
            options.putHeader(
                    HttpHeaders.AUTHORIZATION, "Basic " + Base64.getEncoder().encodeToString(login));
        }
    }

    @Override
    Future<?> fetch() {
        if (client == null) {
            // Small devices have few sockets, and drop idle ones without a word.
            client = vertx.createHttpClient(
                    new HttpClientOptions().setKeepAlive(false).setConnectTimeout((int) patienceMs));
        }
        return client.request(options).compose(this::send).onSuccess(this::received);
    }

    @Override
    Duration pause() {
        return every;
    }

    private Future<Buffer> send(HttpClientRequest request) {
        return request.send()
                .compose(Poller::body)
                .timeout(patienceMs, TimeUnit.MILLISECONDS)
                .onFailure(cause -> request.connection().close());
    }

    private static Future<Buffer> body(HttpClientResponse response) {
        Promise<Buffer> whole = Promise.promise();
        if (response.statusCode() != 200) {
            whole.fail(new NoReadingException(
                    "it answered with status " + response.statusCode() + "; check its url and login"));
        }
        Buffer body = Buffer.buffer();
        response.exceptionHandler(whole::tryFail)
                .endHandler(end -> whole.tryComplete(body))
                .handler(chunk -> {
                    if (body.length() + chunk.length() > Payloads.MAX_BYTES) {
                        whole.tryFail(new NoReadingException(
                                "it sent more than " + Payloads.MAX_BYTES + " bytes; poll a shorter page"));
                    } else {
                        body.appendBuffer(chunk);
                    }
                });
        return whole.future();
    }
}
