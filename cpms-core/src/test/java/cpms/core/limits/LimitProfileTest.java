package cpms.core.limits;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.time.Slot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitProfileTest {
    private final LimitProfile profile =
            new LimitProfile(List.of(point(100, 9000), point(125, 2000), point(127, 8000), point(140, 500)));

    @Test
    void aSlotGetsItsLowestValue() {
        assertThat(lowestW(110)).isEqualTo(9000);
        assertThat(lowestW(120)).isEqualTo(2000);
        assertThat(lowestW(130)).isEqualTo(8000);
    }

    @Test
    void itSaysNothingBeforeItsFirstPointAndItsLastHoldsForEver() {
        assertThat(lowestW(90)).isEqualTo(5000);
        assertThat(lowestW(100)).isEqualTo(9000);
        assertThat(lowestW(1_000_000)).isEqualTo(500);
    }

    private long lowestW(long second) {
        return profile.lowestW(Slot.containing(Instant.ofEpochSecond(second), Duration.ofSeconds(10)), 5000);
    }

    private static LimitProfile.Point point(long second, long limitW) {
        return new LimitProfile.Point(Instant.ofEpochSecond(second), limitW);
    }
}
