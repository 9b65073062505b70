package cpms.server.logins;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.time.SteppedTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BrakeTest {
    private final SteppedTime time = new SteppedTime(Instant.EPOCH);
    private final Brake brake = new Brake(time);

    @Test
    void guessesSlowEveryAnswerForTheirKeyUpToASecondAndAreThenForgotten() {
        List<Long> delaysMs = IntStream.range(0, 100)
                .mapToObj(i -> brake.afterFailure("A", new Digest("" + i)).toMillis())
                .toList();

        assertThat(delaysMs).startsWith(0L, 0L, 0L, 0L, 0L, 50L, 100L).endsWith(1000L);
        assertThat(brake.afterSuccess("A")).hasSeconds(1);
        assertThat(brake.afterSuccess("B")).isZero();
        time.skip(Duration.ofMinutes(1));
        assertThat(brake.afterSuccess("A")).isZero();
    }

    @Test
    void staleSecretSlowsOnlyItself() {
        IntStream.range(0, 100).forEach(i -> brake.afterFailure("A", new Digest("stale")));

        assertThat(brake.afterFailure("A", new Digest("stale"))).hasSeconds(1);
        assertThat(brake.afterSuccess("A")).isZero();
    }

    @Test
    void onlyTheLatestKeysAreRemembered() {
        IntStream.range(0, 10).forEach(i -> brake.afterFailure("A", new Digest("" + i)));
        assertThat(brake.isOn("A")).isTrue();

        IntStream.range(0, 20_000).forEach(i -> brake.afterFailure("key " + i, new Digest("x")));

        assertThat(brake.isOn("A")).isFalse();
    }
}
