package cpms.simulator.studies;

import cpms.simulator.days.Measure;
import cpms.simulator.days.Sample;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Lays results out for programs. Keys keep the order in which they are put. */
final class Figures {
    private final Map<String, Object> map = new LinkedHashMap<>();

    Figures put(String key, Object value) {
        map.put(key, value instanceof Figures figures ? figures.map : value);
        return this;
    }

    Figures putAll(String key, List<Figures> items) {
        return put(key, items.stream().map(Figures::map).toList());
    }

    /** Each measure's mean and, after more than one run, its margin under {@code ci95}. */
    Figures putMeans(Sample sample) {
        map.putAll(byMeasure(List.of(Measure.values()), sample::mean).map);
        return sample.runs().size() == 1
                ? this
                : put(
                        "ci95",
                        byMeasure(
                                List.of(Measure.values()),
                                measure -> sample.estimate(measure).margin()));
    }

    /** The marks of state of charge go under {@code pr}. */
    static Figures byMeasure(Collection<Measure> measures, ToDoubleFunction<Measure> value) {
        Figures all = new Figures();
        Figures marks = new Figures();
        for (Measure measure : measures) {
            boolean isMark = Measure.MARKS.containsValue(measure);
            (isMark ? marks : all).put(measure.key(), value.applyAsDouble(measure));
            if (isMark) {
                all.put("pr", marks);
            }
        }
        return all;
    }

    Map<String, Object> map() {
        return map;
    }
}
