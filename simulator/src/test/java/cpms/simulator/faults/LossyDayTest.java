package cpms.simulator.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LossyDayTest {
    @Test
    void bareConsensusPassesTheLimitWhenMessagesAreLostAndTheAgentsDoNot() {
        LossyDay day = LossyDay.play(20, 1);

        assertThat(day.bare().overshootWh()).isPositive();
        assertThat(day.bare().peakW()).isGreaterThan(LossyDay.LIMIT_W);
        assertThat(day.agents().overshootWh()).isZero();
        assertThat(day.agents().peakW()).isBetween(LossyDay.LIMIT_W * 9 / 10, LossyDay.LIMIT_W);
    }

    @Test
    void bareConsensusKeepsTheLimitAndUsesItWhenNothingIsLost() {
        LossyDay day = LossyDay.play(0, 1);

        assertThat(day.bare().overshootWh()).isZero();
        assertThat(day.bare().deliveredWh())
                .isBetween(0.7 * day.agents().deliveredWh(), day.agents().deliveredWh());
    }
}
