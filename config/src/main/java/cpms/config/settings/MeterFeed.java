package cpms.config.settings;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a meter's readings are fetched, and how they are written.
 *
 * @param fields the JSON pointers of the numbers that add up to a reading, or none if it is a plain number
 */
public record MeterFeed(
        URI url, Way way, @Nullable String user, @Nullable String password, List<String> fields, Unit unit) {
    public MeterFeed {
        fields = List.copyOf(fields);
    }

    /** How they are fetched. */
    public sealed interface Way {
        record Poll(Duration every) implements Way {}

        record Subscribe(String topic) implements Way {}
    }

    /** What their numbers count. */
    public enum Unit {
        W("W", 1),
        KW("kW", 1000);

        public final String symbol;
        public final long watts;

        Unit(String symbol, long watts) {
            this.symbol = symbol;
            this.watts = watts;
        }
    }

    /** The rest of the URL may be a secret. */
    @Override
    public String toString() {
        return "MeterFeed[host=" + url.getHost() + ", way=" + way + "]";
    }
}
