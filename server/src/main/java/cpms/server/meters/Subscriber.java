package cpms.server.meters;

import cpms.config.settings.MeterFeed;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.mqtt.MqttClient;
import io.vertx.mqtt.MqttClientOptions;
import io.vertx.mqtt.messages.MqttPublishMessage;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Hears a meter's readings from an MQTT broker, and connects again whenever that fails. */
final class Subscriber {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(8);

    private final Vertx vertx;
    private final MeterFeed feed;
    private final String topic;
    private final BuildingMeter meter;
    private final MqttClientOptions options;
    private long pauseMs = FIRST_PAUSE.toMillis();

    Subscriber(Vertx vertx, MeterFeed feed, String topic, BuildingMeter meter) {
        this.vertx = vertx;
        this.feed = feed;
        this.topic = topic;
        this.meter = meter;
        // With a clean session the broker keeps no old readings for us.
        options = new MqttClientOptions()
                .setCleanSession(true)
                .setKeepAliveInterval((int) PATIENCE.toSeconds())
                .setMaxMessageSize(Payloads.MAX_BYTES)
                .setUsername(feed.user())
                .setPassword(feed.password())
                .setSsl(feed.url().getScheme().equals("mqtts"))
                .setHostnameVerificationAlgorithm("HTTPS");
        options.setConnectTimeout((int) PATIENCE.toMillis());
    }

    void connect() {
        MqttClient client = MqttClient.create(vertx, options);
        Promise<Void> lost = Promise.promise();
        client.publishHandler(this::hear)
                .exceptionHandler(lost::tryFail)
                .closeHandler(closed ->
                        lost.tryFail(new NoReadingException("the connection to the broker was lost; check the broker")))
                .subscribeCompletionHandler(answer -> {
                    if (answer.grantedQoSLevels().contains(MqttQoS.FAILURE.value())) {
                        lost.tryFail(new NoReadingException("the broker refused the topic; let this user read it"));
                    }
                })
                .connect(port(), feed.url().getHost())
                .timeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .compose(connected -> client.subscribe(topic, MqttQoS.AT_MOST_ONCE.value()))
                .onFailure(lost::tryFail);
        lost.future().onFailure(cause -> {
            meter.failed(Causes.explain(cause));
            client.disconnect();
            vertx.setTimer(pauseMs, timer -> connect());
            pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE.toMillis());
        });
    }

    private void hear(MqttPublishMessage message) {
        // A broker flags only what it had stored before we subscribed, which may be of any age.
        if (!message.isRetain()) {
            pauseMs = FIRST_PAUSE.toMillis();
            meter.received(message.payload(), feed);
        }
    }

    private int port() {
        int usual = options.isSsl() ? MqttClientOptions.DEFAULT_TLS_PORT : MqttClientOptions.DEFAULT_PORT;
        return feed.url().getPort() < 0 ? usual : feed.url().getPort();
    }
}
