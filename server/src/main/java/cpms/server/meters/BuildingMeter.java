package cpms.server.meters;

import cpms.config.settings.MeterFeed;
import cpms.core.settings.MeterSettings;
import io.vertx.core.Vertx;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One site's meter. It passes on the readings that make sense, and remembers what is wrong when none does. */
public final class BuildingMeter {
    private static final Logger LOG = LoggerFactory.getLogger(BuildingMeter.class);

    /** How its readings come. */
    public enum Source {
        PUSH,
        HTTP,
        MQTT
    }

    private final String site;
    private final MeterSettings settings;
    private final @Nullable MeterFeed feed;
    private final LongFunction<CompletableFuture<Void>> agent;
    private volatile @Nullable String problem;
    private volatile @Nullable String logged;

    BuildingMeter(
            String site,
            MeterSettings settings,
            @Nullable MeterFeed feed,
            LongFunction<CompletableFuture<Void>> agent) {
        this.site = site;
        this.settings = settings;
        this.feed = feed;
        this.agent = agent;
    }

    public MeterSettings settings() {
        return settings;
    }

    public Source source() {
        if (feed == null) {
            return Source.PUSH;
        }
        return feed.way() instanceof MeterFeed.Way.Poll ? Source.HTTP : Source.MQTT;
    }

    /** Why the latest try gave no reading, or null. It names no address. */
    public @Nullable String problem() {
        return problem;
    }

    /** Completes once the site's agent has the reading. */
    public CompletableFuture<Void> take(double powerW) throws NoReadingException {
        if (!Double.isFinite(powerW) || Math.abs(powerW) > settings.mostPlausibleW()) {
            String nonsense = String.format(
                    Locale.ROOT,
                    "a reading of %.6g kW is far beyond the peak of %d W; check its unit, and that it is power and not energy",
                    powerW / 1000,
                    settings.peakW());
            failed(nonsense);
            throw new NoReadingException(nonsense);
        }
        problem = null;
        return agent.apply(Math.round(powerW));
    }

    void fetch(Vertx vertx) {
        if (feed != null && feed.way() instanceof MeterFeed.Way.Poll poll) {
            vertx.deployVerticle(new Poller(feed, poll.every(), this));
        } else if (feed != null && feed.way() instanceof MeterFeed.Way.Subscribe subscribe) {
            vertx.deployVerticle(new Subscriber(feed, subscribe.topic(), this));
        }
    }

    void failed(String why) {
        // A topic may carry other messages between the readings.
        if (problem == null && !why.equals(logged)) {
            logged = why;
            LOG.warn("The meter of site {} gave no reading: {}", site, why);
        }
        problem = why;
    }
}
