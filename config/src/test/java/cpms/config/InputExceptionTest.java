package cpms.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InputExceptionTest {
    @Test
    void messageIsOneShortLineThatKeepsItsPlaceAndItsCure() {
        String message = InputException.at("a.yaml", 3, "found \u001b[2J\n" + "x".repeat(100_000) + "; remove it")
                .getMessage();

        assertThat(message)
                .startsWith("a.yaml:3: found ?[2J?x")
                .endsWith("x; remove it")
                .hasSizeLessThan(2000);
    }
}
