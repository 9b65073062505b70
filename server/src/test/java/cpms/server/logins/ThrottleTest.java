package cpms.server.logins;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private static final List<Throttle.Ration> ANN = List.of(new Throttle.Ration("ann", 2, Duration.ofMinutes(1)));

    private Instant now = Instant.EPOCH;
    private final Throttle throttle = new Throttle(() -> now);

    @Test
    void triesThatAreTurnedAwayDoNotLengthenTheWait() {
        assertThat(List.of(throttle.take(ANN), throttle.take(ANN))).containsOnly(Duration.ZERO);
        now = now.plusSeconds(20);
        assertThat(List.of(throttle.take(ANN), throttle.take(ANN))).containsOnly(Duration.ofSeconds(40));
        now = now.plusSeconds(40);
        assertThat(throttle.take(ANN)).isZero();
        assertThat(throttle.take(ANN)).hasMinutes(1);
    }

    @Test
    void rightPasswordsUseNothingUp() {
        for (int login = 0; login < 5; login++) {
            assertThat(throttle.take(ANN)).isZero();
            throttle.giveBack(ANN);
        }
    }

    @Test
    void oneEmptyRationKeepsTheOthersFromBeingDrawnOn() {
        Throttle.Ration address = new Throttle.Ration("address", 1, Duration.ofMinutes(1));
        assertThat(throttle.take(List.of(ANN.get(0), address))).isZero();
        assertThat(throttle.take(List.of(ANN.get(0), address))).hasMinutes(1);
        assertThat(throttle.take(ANN)).isZero();
    }
}
