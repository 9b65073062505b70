package cpms.benchmarks.load;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.OffsetDateTime;
import java.util.List;

/** When a charging profile lets a car draw. It is read from the wire, with none of the product's code. */
record Schedule(List<Period> periods) {
    static final Schedule ALWAYS = new Schedule(List.of(new Period(Long.MIN_VALUE, true)));

    record Period(long startMs, boolean allows) {}

    static Schedule of(JsonObject schedule) {
        JsonElement start = schedule.get("startSchedule");
        long startMs = start == null
                ? 0
                : OffsetDateTime.parse(start.getAsString()).toInstant().toEpochMilli();
        return new Schedule(schedule.getAsJsonArray("chargingSchedulePeriod").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(period -> new Period(
                        startMs + 1000 * period.get("startPeriod").getAsLong(),
                        period.get("limit").getAsDouble() > 0))
                .toList());
    }

    boolean allowsAt(long timeMs) {
        boolean allowed = false;
        for (int i = 0; i < periods.size() && periods.get(i).startMs() <= timeMs; i++) {
            allowed = periods.get(i).allows();
        }
        return allowed;
    }
}
