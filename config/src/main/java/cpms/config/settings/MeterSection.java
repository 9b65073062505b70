package cpms.config.settings;

import cpms.config.Durations;
import cpms.core.settings.MeterSettings;
import java.math.RoundingMode;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a site's {@code meter}. */
final class MeterSection {
    private static final long MOST_PEAK_W = 1_000_000_000;
    private static final Duration USUAL_STALE_AFTER = Duration.ofMinutes(1);
    private static final Duration USUAL_RISE_AFTER = Duration.ofMinutes(3);
    private static final Duration USUAL_POLL = Duration.ofSeconds(5);

    private final Fields meter;

    MeterSection(Entry entry) {
        meter = entry.fields(
                "peakKw",
                "safeKw",
                "includesChargers",
                "staleAfter",
                "riseAfter",
                "url",
                "every",
                "topic",
                "user",
                "password",
                "field",
                "unit");
    }

    MeterSettings settings() {
        long peakW = meter.required("peakKw", "80").thousandths(1000, MOST_PEAK_W, RoundingMode.DOWN);
        return new MeterSettings(
                peakW,
                meter.required("safeKw", "11").thousandths(0, peakW, RoundingMode.DOWN),
                meter.required("includesChargers", "true").oneOf(List.of(true, false), String::valueOf),
                staleAfter(),
                meter.optional("riseAfter").map(e -> e.duration("1s", "1h")).orElse(USUAL_RISE_AFTER));
    }

    /** Empty if the readings are pushed. */
    Optional<MeterFeed> feed() {
        Optional<URI> address = meter.optional("url").map(MeterSection::url);
        if (address.isEmpty()) {
            refuse(
                    "a url, and readings that are pushed need none",
                    "every",
                    "topic",
                    "user",
                    "password",
                    "field",
                    "unit");
        }
        return address.map(url -> new MeterFeed(
                url,
                url.getScheme().startsWith("mqtt") ? subscription(url) : poll(),
                user(),
                meter.optional("password").map(Entry::secret).orElse(null),
                meter.optional("field").map(MeterSection::pointers).orElse(List.of()),
                meter.required("unit", "W").oneOf(List.of(MeterFeed.Unit.values()), unit -> unit.symbol)));
    }

    private Duration staleAfter() {
        return meter.optional("staleAfter").map(e -> e.duration("2s", "1h")).orElse(USUAL_STALE_AFTER);
    }

    private MeterFeed.Way poll() {
        refuse("an mqtt:// url", "topic");
        Duration longest = Duration.ofSeconds(staleAfter().toSeconds() / 2);
        Optional<Entry> given = meter.optional("every");
        Duration every = given.map(e -> e.duration("1s", "1h")).orElse(Collections.min(List.of(USUAL_POLL, longest)));
        if (every.compareTo(longest) > 0) {
            throw given.orElseThrow()
                    .error(
                            "readings would go stale between polls; set every to %s or less, or staleAfter to twice every"
                                    .formatted(Durations.format(longest)));
        }
        return new MeterFeed.Way.Poll(every);
    }

    private MeterFeed.Way subscription(URI url) {
        refuse("an http:// url", "every");
        if (url.getRawPath().length() > 1 || url.getRawQuery() != null || url.getRawFragment() != null) {
            throw meter.required("url", "")
                    .error("a broker's url ends with its host or port; give the rest as `topic`");
        }
        Entry topic = meter.required("topic", "building/power");
        String name = topic.secret();
        if (name.contains("#") || name.contains("+")) {
            throw topic.error("topic has a wildcard, which could mix several meters; name one topic in full");
        }
        return new MeterFeed.Way.Subscribe(name);
    }

    private @Nullable String user() {
        Optional<Entry> user = meter.optional("password").isPresent()
                ? Optional.of(meter.required("user", "cpms"))
                : meter.optional("user");
        return user.map(Entry::secret).orElse(null);
    }

    private void refuse(String needs, String... keys) {
        for (String key : keys) {
            meter.optional(key).ifPresent(entry -> {
                throw entry.error(key + " goes with " + needs + "; remove it, or correct the url");
            });
        }
    }

    private static URI url(Entry entry) {
        return Urls.read(entry, "http", "https", "mqtt", "mqtts")
                .orElseThrow(
                        () -> entry.error(
                                "url is not a meter's address; write one like \"http://10.0.0.7/status\" or \"mqtt://10.0.0.7:1883\", and give a login as user and password"));
    }

    private static List<String> pointers(Entry field) {
        List<String> pointers =
                field.oneOrMore().stream().map(MeterSection::pointer).toList();
        if (pointers.isEmpty()) {
            throw field.error(
                    "field is empty; name one like `field: meter.power`, or remove it if a reading is a plain number");
        }
        return pointers;
    }

    /** Names are joined by dots, unless it is a JSON pointer already. */
    private static String pointer(Entry field) {
        String path = field.secret();
        return path.startsWith("/")
                ? path
                : "/" + path.replace("~", "~0").replace("/", "~1").replace('.', '/');
    }
}
