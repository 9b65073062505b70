package cpms.ocpp.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
    private static final Instant RECEIVED = Instant.parse("2026-03-10T12:00:00Z");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-10T10:00:00Z",
                "2026-03-10T10:00:00",
                "2026-03-10 10:00:00z",
                "2026-03-10T10:00:00.0001234Z",
                "2026-03-10T11:00:00+01:00",
                "2026-03-10T11:00:00+0100",
                "2026-03-10T15:30:00+0530",
                "2026-03-10T13:00:00+03"
            })
    void everyUsualSpellingIsRead(String text) {
        assertThat(Timestamps.plausible(Timestamps.parse(text), RECEIVED)).isEqualTo("2026-03-10T10:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "1970-01-01T00:00:04Z", "2026-02-29T10:00:00Z", "+999999-01-01T00:00:00Z"})
    void absurdTimeBecomesTheTimeOfReceipt(String text) {
        assertThat(Timestamps.plausible(Timestamps.parse(text), RECEIVED)).isEqualTo(RECEIVED);
    }
}
