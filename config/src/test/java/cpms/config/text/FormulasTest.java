package cpms.config.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BAY-01     | BAY-01
            a@b.org    | a@b.org
            +1         | '+1
            -1         | '-1
            @SUM(A1)   | '@SUM(A1)
            ` =1`      | `' =1`
            ＝1        | '＝1
            a;=1       | a;'=1
            a;"=1      | a;'"=1
            """)
    void textThatCouldBeAFormulaIsMadeInertAndCanBeRestored(String text, String cell) {
        assertThat(Formulas.inert(text)).isEqualTo(cell);
        assertThat(Formulas.restored(cell)).isEqualTo(text);
    }
}
