package cpms.config.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-05T18:07                          | 2024-03-05T18:07:00Z
            2024/3/5 6:07:09 PM                       | 2024-03-05T18:07:09Z
            2024-03-05 12:07 a.m.                     | 2024-03-05T00:07:00Z
            2024-03-05 24:00                          | 2024-03-06T00:00:00Z
            0014-03-05 18:07:09                       | 2014-03-05T18:07:09Z
            2024-03-05T18:07:09.25Z                   | 2024-03-05T18:07:09.250Z
            2024-03-05 18:07:09 +0530                 | 2024-03-05T12:37:09Z
            2024-03-05 18:07:09-08                    | 2024-03-06T02:07:09Z
            2024-03-05 18:07 UTC+1                    | 2024-03-05T17:07:00Z
            2024-03-05T18:07+01:00[Europe/Oslo]       | 2024-03-05T17:07:00Z
            Tue, 05 Mar 2024 18:07:09 GMT             | 2024-03-05T18:07:09Z
            March 5th, 2024 at 6:07 pm                | 2024-03-05T18:07:00Z
            Mar 15 2024 18:07                         | 2024-03-15T18:07:00Z
            05-Mar-24 18:07                           | 2024-03-05T18:07:00Z
            5. März 2024, 18.07                       | 2024-03-05T18:07:00Z
            20240305T180709Z                          | 2024-03-05T18:07:09Z
            1709662029                                | 2024-03-05T18:07:09Z
            Tue Mar  5 18:07:09 2024                  | 2024-03-05T18:07:09Z
            Tue Mar 05 18:07:09 +0100 2024            | 2024-03-05T17:07:09Z
            Tue Mar 05 18:07:09 UTC 2024              | 2024-03-05T18:07:09Z
            Tue Mar 05 2024 18:07:09 GMT+0100 (CET)   | 2024-03-05T17:07:09Z
            2024-03-05 18:07:09 -0600 CST m=+0.5      | 2024-03-06T00:07:09Z
            Timestamp('2024-03-05 18:07:09')          | 2024-03-05T18:07:09Z
            datetime.datetime(2024, 3, 5, 18, 7)      | 2024-03-05T18:07:00Z
            /Date(1709662029000+0100)/                | 2024-03-05T18:07:09Z
            Mar  5 2024  6:07:09:000PM                | 2024-03-05T18:07:09Z
            05MAR2024:18:07:09                        | 2024-03-05T18:07:09Z
            05-MAR-24 06.07.09.000000 PM              | 2024-03-05T18:07:09Z
            18:07 2024-03-05                          | 2024-03-05T18:07:00Z
            1709662029000000000                       | 2024-03-05T18:07:09Z
            1709662029000                             | 2024-03-05T18:07:09Z
            """)
    void readsTheSpellingsThatLeaveNoDoubt(String cell, Instant expected) {
        Stamp stamp = Stamp.parse(cell).orElseThrow();

        assertThat(stamp.layout()).isEqualTo(Stamp.Layout.SETTLED);
        assertThat(stamp.on(stamp.first(), stamp.second(), stamp.third())
                        .orElseThrow()
                        .toInstant(Objects.requireNonNullElse(stamp.offset(), ZoneOffset.UTC)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "12.5",
                "35897499",
                "Mar 2024",
                "Bay 5 2024",
                "2024-03-05 25:00",
                "2024-03-05 13:00 pm",
                "2024-03-05 10:00+25",
                "2024-03-05 10:00 CST"
            })
    void takesNothingElseForATime(String cell) {
        assertThat(Stamp.parse(cell)).isEmpty();
    }
}
