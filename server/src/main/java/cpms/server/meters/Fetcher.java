package cpms.server.meters;

import cpms.config.settings.MeterFeed;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.buffer.Buffer;
import java.time.Duration;

/** Fetches a meter's readings, try after try, until Vert.x is closed. */
abstract class Fetcher extends VerticleBase {
    /** How long a meter or a broker may take to answer. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    final MeterFeed feed;
    private final BuildingMeter meter;
    private boolean stopped;

    Fetcher(MeterFeed feed, BuildingMeter meter) {
        this.feed = feed;
        this.meter = meter;
    }

    /** One try, which fails if it ends with no reading. */
    abstract Future<?> fetch();

    /** How long to wait after a try. */
    abstract Duration pause();

    @Override
    public Future<?> start() {
        repeat();
        return Future.succeededFuture();
    }

    @Override
    public Future<?> stop() {
        stopped = true;
        return Future.succeededFuture();
    }

    void received(Buffer payload) {
        try {
            // If the site is down, its next agent starts from the safe value.
            var unused = meter.take(Payloads.powerW(payload.getBytes(), feed));
        } catch (NoReadingException e) {
            meter.failed(e.problem());
        }
    }

    private void repeat() {
        Future.succeededFuture().compose(nothing -> fetch()).onComplete(result -> {
            if (!stopped) {
                if (result.failed()) {
                    meter.failed(Causes.explain(result.cause()));
                }
                vertx.setTimer(pause().toMillis(), timer -> repeat());
            }
        });
    }
}
