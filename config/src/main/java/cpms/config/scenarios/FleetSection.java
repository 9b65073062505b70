package cpms.config.scenarios;

import static java.util.Objects.requireNonNull;

import cpms.config.settings.Entry;
import cpms.config.settings.Fields;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Reads {@code fleet}. */
final class FleetSection {
    private static final int MAX_KINDS = 20;

    private FleetSection() {}

    static Fleet read(Entry section, Day day) {
        Fields fleet = section.fields("cars", "chargers", "batteries", "startSoc", "targetSoc", "arrival", "departure");
        ToDoubleFunction<Entry> beginning = time -> day.hoursTo(ClockTimes.read(time));
        ToDoubleFunction<Entry> ending =
                time -> ClockTimes.read(time).equals(day.start()) ? Day.HOURS : beginning.applyAsDouble(time);
        Spread arrival = spread(fleet.required("arrival", "{ mean: 17:00, sd: 2h }"), beginning, FleetSection::hours);
        Entry leaving = fleet.required("departure", "{ from: 06:00, to: 08:00 }");
        Spread departure = spread(leaving, ending, FleetSection::hours);
        if (departure.mean() <= arrival.mean()) {
            throw leaving.error(
                    "in a day that begins at " + day.start()
                            + ", the cars leave before they arrive; set start to a time when they are away, like `start: 12:00`");
        }
        return new Fleet(
                fleet.required("cars", "100").integer(1, Fleet.MAX_CARS),
                mix(fleet.required("chargers", "[{ kw: 11 }]"), "a charger", "kw", "11"),
                mix(fleet.required("batteries", "[{ kwh: 60 }]"), "a battery", "kwh", "60"),
                spread(
                        fleet.required("startSoc", "{ mean: 50, sd: 10 }"),
                        FleetSection::percent,
                        FleetSection::percent),
                // Below 1 it is more likely a fraction, given by mistake.
                fleet.required("targetSoc", "80").thousandths(1000, 100_000, RoundingMode.HALF_UP) / 1000.0,
                arrival,
                departure);
    }

    /** Shares count in proportion to each other, so they need not add up to anything. */
    static double share(Fields owner) {
        return owner.optional("share")
                        .map(share -> share.thousandths(1, 1_000_000_000, RoundingMode.HALF_UP))
                        .orElse(1000L)
                / 1000.0;
    }

    private static Mix mix(Entry list, String itemName, String sizeKey, String example) {
        List<Entry> items = list.items(itemName);
        if (items.isEmpty() || items.size() > MAX_KINDS) {
            throw list.error(list.name() + " lists " + items.size() + " kinds; give from 1 to " + MAX_KINDS);
        }
        return new Mix(items.stream()
                .map(item -> item.fields(sizeKey, "share"))
                .map(kind -> new Mix.Kind(
                        kind.required(sizeKey, example).thousandths(100, 5_000_000, RoundingMode.DOWN), share(kind)))
                .toList());
    }

    private static Spread spread(Entry entry, ToDoubleFunction<Entry> value, ToDoubleFunction<Entry> deviation) {
        if (!entry.isSection()) {
            return Spread.exactly(value.applyAsDouble(entry));
        }
        Map<String, Entry> given = entry.fields("mean", "sd", "from", "to").entries();
        if (given.keySet().equals(Set.of("mean", "sd"))) {
            return new Spread.Normal(
                    value.applyAsDouble(requireNonNull(given.get("mean"))),
                    deviation.applyAsDouble(requireNonNull(given.get("sd"))));
        }
        if (!given.keySet().equals(Set.of("from", "to"))) {
            throw entry.error(entry.name() + " takes one value, or mean and sd, or from and to");
        }
        double from = value.applyAsDouble(requireNonNull(given.get("from")));
        double to = value.applyAsDouble(requireNonNull(given.get("to")));
        if (to < from) {
            throw entry.error(entry.name() + " ends before it begins; swap from and to, or if they are times, set start"
                    + " to a time that is not between them");
        }
        return new Spread.Uniform(from, to);
    }

    private static double percent(Entry entry) {
        return entry.thousandths(0, 100_000, RoundingMode.HALF_UP) / 1000.0;
    }

    private static double hours(Entry entry) {
        return entry.duration("0s", "12h").toSeconds() / 3600.0;
    }
}
