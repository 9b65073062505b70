package cpms.server.api.alerts;

import static java.util.Objects.requireNonNull;

import cpms.core.time.Timekeeper;
import cpms.server.web.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The address that alerts are posted to. After a failure it is left alone for a while. */
final class Webhook {

    private static final Logger LOG = LoggerFactory.getLogger(Webhook.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final URI url;
    private final Timekeeper time;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private int failures;
    private Instant retryAt = Instant.MIN;

    Webhook(URI url, Timekeeper time) {
        this.url = url;
        this.time = time;
    }

    /** Says whether the alert was taken. Blocks. */
    boolean post(AlertsResource.Item alert) throws InterruptedException {
        if (time.now().isBefore(retryAt)) {
            return false;
        }
        HttpRequest request = HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.write(alert).getBytes()))
                .build();
        CompletableFuture<HttpResponse<Void>> answer =
                client.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        try {
            int status = answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).statusCode();
            if (status / 100 == 2) {
                failures = 0;
                return true;
            }
            failed("it answered " + status);
        } catch (ExecutionException e) {
            failed("it cannot be reached ("
                    + requireNonNull(e.getCause()).getClass().getSimpleName() + ")");
        } catch (TimeoutException e) {
            failed("it did not answer within " + PATIENCE.toSeconds() + " s");
        } finally {
            answer.cancel(true);
        }
        return false;
    }

    /** The path may be a secret, so only the host is named. */
    private void failed(String why) {
        if (failures == 0) {
            LOG.warn("The alertWebhook at {} has not taken an alert, and will be tried again: {}", url.getHost(), why);
        }
        Duration pause = Duration.ofSeconds(1L << Math.min(failures++, 10));
        retryAt = time.now().plus(Collections.min(List.of(pause, LONGEST_PAUSE)));
    }
}
