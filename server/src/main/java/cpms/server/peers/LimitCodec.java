package cpms.server.peers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.core.limits.Cut;
import cpms.core.limits.Edition;
import cpms.core.limits.GroupProfile.Version;
import cpms.core.limits.Restrictions;
import cpms.core.limits.WeeklyPattern;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The group's weekly pattern and cuts, and the versions of its limit, as JSON, under the rules of {@link MessageCodec}. */
final class LimitCodec {
    private LimitCodec() {}

    static void write(ObjectNode json, Restrictions restrictions) {
        write(json, restrictions.edition());
        ObjectNode weekly = json.putObject("weekly")
                .put("zone", restrictions.weekly().zone().getId());
        write(weekly.putObject("version"), restrictions.weeklyVersion());
        ArrayNode windows = weekly.putArray("windows");
        restrictions.weekly().windows().forEach(window -> write(windows.addObject(), window));
        ArrayNode cuts = json.putArray("cuts");
        restrictions
                .cuts()
                .forEach((made, cut) -> write(
                        cuts.addObject()
                                .put("id", cut.id())
                                .put("start", cut.start().toString())
                                .put("end", cut.end().toString())
                                .put("limitW", cut.limitW())
                                .putObject("version"),
                        made));
    }

    /** Left out where nothing has been set, as it is by a release that knows no restrictions. */
    static void write(ObjectNode json, Edition edition) {
        edition.counters()
                .forEach((author, counter) ->
                        write(json.withArrayProperty("edition").addObject(), new Version(counter, author)));
    }

    static void write(ObjectNode json, Version version) {
        json.put("counter", version.counter()).put("author", version.author());
    }

    static Restrictions restrictions(Fields json) {
        Fields weekly = json.object("weekly");
        Map<Version, Cut> cuts = new HashMap<>();
        for (Fields cut : json.objects("cuts", Function.identity())) {
            cuts.put(
                    version(cut.object("version")),
                    new Cut(cut.text("id"), cut.time("start"), cut.time("end"), cut.int64("limitW")));
        }
        try {
            return new Restrictions(
                    edition(json),
                    version(weekly.object("version")),
                    new WeeklyPattern(ZoneId.of(weekly.text("zone")), weekly.objects("windows", LimitCodec::window)),
                    cuts);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("a weekly pattern needs a known zone, and times of day", e);
        }
    }

    static Edition edition(Fields json) {
        return json.node().has("edition")
                ? new Edition(json.objects("edition", LimitCodec::version).stream()
                        .collect(Collectors.toMap(Version::author, Version::counter, Math::max)))
                : Edition.NONE;
    }

    static Version version(Fields json) {
        return new Version(json.int64("counter"), json.text("author"));
    }

    private static void write(ObjectNode json, WeeklyPattern.Window window) {
        window.days().stream().map(DayOfWeek::name).forEach(json.putArray("days")::add);
        json.put("from", window.from().toString())
                .put("to", window.to().toString())
                .put("limitW", window.limitW());
    }

    private static WeeklyPattern.Window window(Fields json) {
        return new WeeklyPattern.Window(
                json.texts("days").stream().map(DayOfWeek::valueOf).collect(Collectors.toSet()),
                LocalTime.parse(json.text("from")),
                LocalTime.parse(json.text("to")),
                json.int64("limitW"));
    }
}
