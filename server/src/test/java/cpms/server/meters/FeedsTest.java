package cpms.server.meters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cpms.config.settings.MeterFeed;
import cpms.core.settings.MeterSettings;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttServer;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Meters and brokers on real sockets. */
class FeedsTest {
    private static final String HOST = "127.0.0.1";
    private static final MeterSettings SETTINGS =
            new MeterSettings(80_000, 0, true, Duration.ofSeconds(10), Duration.ofMinutes(1));

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private final Queue<Long> readingsW = new LinkedBlockingQueue<>();

    @AfterEach
    void stop() {
        vertx.close().await();
    }

    @Test
    void pollerAddsUpFieldsAndGoesOnAfterEveryKindOfBadAnswer() {
        Queue<HttpServerRequest> requests = new LinkedBlockingQueue<>();
        int port = vertx.createHttpServer()
                .requestHandler(requests::add)
                .listen(0, HOST)
                .await()
                .actualPort();
        BuildingMeter meter = meter(
                "http://" + HOST + ":" + port + "/status?id=0",
                new MeterFeed.Way.Poll(Duration.ofMillis(1)),
                "/l/0",
                "/l/1");

        HttpServerRequest first = next(requests);
        assertThat(first.uri()).isEqualTo("/status?id=0");
        assertThat(first.getHeader("Authorization")).isEqualTo("Basic dTpw");
        first.response().setStatusCode(302).putHeader("Location", "/elsewhere").end("{\"l\": [1, 1]}");
        awaitProblem(meter, "status 302");
        Map.of(
                        "{\"l\": [1, null]}",
                        "number at /l/1",
                        "<html>",
                        "number at /l/0",
                        "{\"l\": [31500, 0]}",
                        "check its unit",
                        " ".repeat(Payloads.MAX_BYTES + 1),
                        "more than")
                .forEach((body, problem) -> {
                    next(requests).response().end(body);
                    awaitProblem(meter, problem);
                });
        next(requests).connection().close();
        awaitProblem(meter, "cannot be reached");
        next(requests).response().end("{\"l\": [32.5, \"-1\"]}");

        assertThat(next(readingsW)).isEqualTo(31_500);
        assertThat(meter.problem()).isNull();
    }

    @Test
    void subscriberIgnoresRetainedMessagesAndComesBackUnaided() {
        Queue<MqttEndpoint> callers = new LinkedBlockingQueue<>();
        int port = MqttServer.create(vertx)
                .endpointHandler(callers::add)
                .listen(0, HOST)
                .await()
                .actualPort();
        BuildingMeter meter = meter("mqtt://" + HOST + ":" + port, new MeterFeed.Way.Subscribe("power"));

        next(callers).reject(MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED);
        awaitProblem(meter, "check user and password");

        MqttEndpoint first = admit(next(callers), MqttQoS.AT_MOST_ONCE);
        assertThat(first.auth().getPassword()).isEqualTo("p");
        publish(first, "1", true);
        publish(first, "NaN", false);
        awaitProblem(meter, "no plain number");
        publish(first, "2.5\n", false);
        assertThat(next(readingsW)).isEqualTo(2500);

        first.close();
        admit(next(callers), MqttQoS.FAILURE);
        awaitProblem(meter, "refused the topic");

        publish(admit(next(callers), MqttQoS.AT_MOST_ONCE), "-3", false);
        assertThat(next(readingsW)).isEqualTo(-3000);
    }

    private static MqttEndpoint admit(MqttEndpoint caller, MqttQoS granted) {
        Queue<String> topics = new LinkedBlockingQueue<>();
        caller.subscribeHandler(asked -> {
                    caller.subscribeAcknowledge(asked.messageId(), List.of(granted));
                    topics.add(asked.topicSubscriptions().get(0).topicName());
                })
                .accept(false);
        assertThat(next(topics)).isEqualTo("power");
        return caller;
    }

    private static void publish(MqttEndpoint to, String payload, boolean isRetained) {
        to.publish("power", Buffer.buffer(payload), MqttQoS.AT_MOST_ONCE, false, isRetained)
                .await();
    }

    private BuildingMeter meter(String url, MeterFeed.Way way, String... fields) {
        MeterFeed feed = new MeterFeed(URI.create(url), way, "u", "p", List.of(fields), MeterFeed.Unit.KW);
        BuildingMeter meter = new BuildingMeter("depot", SETTINGS, feed, powerW -> {
            readingsW.add(powerW);
            return CompletableFuture.allOf();
        });
        meter.fetch(vertx);
        return meter;
    }

    private static void awaitProblem(BuildingMeter meter, String problem) {
        soon().untilAsserted(() -> assertThat(meter.problem()).contains(problem));
    }

    private static <T> T next(Queue<T> queue) {
        soon().until(() -> !queue.isEmpty());
        return queue.remove();
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(30)).pollInterval(Duration.ofMillis(5));
    }
}
