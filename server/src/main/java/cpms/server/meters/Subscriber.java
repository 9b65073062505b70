package cpms.server.meters;

import cpms.config.settings.MeterFeed;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.mqtt.MqttClient;
import io.vertx.mqtt.MqttClientOptions;
import io.vertx.mqtt.messages.MqttPublishMessage;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Hears a meter's readings from an MQTT broker, and connects again whenever that fails. */
final class Subscriber extends Fetcher {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final int MOST_DOUBLINGS = 5;

    private final String topic;
    private final MqttClientOptions options;
    private int doublings;

    Subscriber(MeterFeed feed, String topic, BuildingMeter meter) {
        super(feed, meter);
        this.topic = topic;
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

    @Override
    Future<?> fetch() {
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
        return lost.future().onFailure(cause -> client.disconnect());
    }

    @Override
    Duration pause() {
        Duration pause = FIRST_PAUSE.multipliedBy(1L << doublings);
        doublings = Math.min(doublings + 1, MOST_DOUBLINGS);
        return pause;
    }

    private void hear(MqttPublishMessage message) {
        // A broker flags only what it had stored before we subscribed, which may be of any age.
        if (!message.isRetain()) {
            doublings = 0;
            received(message.payload());
        }
    }

    private int port() {
        int usual = options.isSsl() ? MqttClientOptions.DEFAULT_TLS_PORT : MqttClientOptions.DEFAULT_PORT;
        return feed.url().getPort() < 0 ? usual : feed.url().getPort();
    }
}
