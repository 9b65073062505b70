package cpms.ocpp.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
    @Property(seed = "1")
    void timesAreWrittenAndReadAsTheJdkDoes(
            @ForAll @LongRange(min = -70_000_000_000_000L, max = 300_000_000_000_000L) long millis,
            @ForAll boolean isWhole) {
        Instant time = Instant.ofEpochMilli(isWhole ? millis / 1000 * 1000 : millis);

        assertThat(Timestamps.format(time.plusNanos(999))).isEqualTo(time.toString());
        assertThat(Timestamps.parse(time.toString())).isEqualTo(time);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-02-30T10:00:00Z",
                "2030-01-14T10:00:60Z",
                "2030-01-14 10:00:00Z",
                "2030-01-14T10:00:+1Z",
                ""
            })
    void anyOtherFormIsLeftToTheFullReader(String text) {
        assertThat(Timestamps.parseUsual(text)).isNull();
    }
}
