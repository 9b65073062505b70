package cpms.config.profiles;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitProfile.Point;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitProfilesTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final LimitProfile EXPECTED = new LimitProfile(List.of(
            new Point(Instant.parse("2025-01-31T07:00:00Z"), 12_500),
            new Point(Instant.parse("2025-01-31T17:00:00Z"), 0)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,kw\n2025-01-31T08:00,12.5\n2025-01-31T18:00,0\n",
                "2025-01-31T17:00Z,0\n2025-01-31T09:00:00+02:00,12.5009",
                "\uFEFFLimits for a Friday\r\n\r\nZeit;Grenze [kW];\r\n2025-01-31 08:00;12,5;\r\n;;\r\n2025-01-31 18:00;0;\r\n",
                "row\tkw\ttime (UTC)\n1\t12.5\t2025-01-31 07:00\n2\t0\t2025-01-31 17:00"
            })
    void howTheCsvIsLaidOutMakesNoDifference(String body) {
        assertThat(csv(body)).isEqualTo(EXPECTED);
        assertThat(LimitProfiles.fromCsv(body.getBytes(UTF_16), "body", OSLO)).isEqualTo(EXPECTED);
    }

    @Test
    void readsJson() {
        assertThat(
                        json(
                                "{'points':[{'kw':0,'start':'2025-01-31T17:00:00Z'},{'start':'2025-01-31T08:00','kw':12.500}]}"))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01:30 02:00 02:30 02:00 02:30 03:00", "01:00 02:30 02:15 02:45 04:00"})
    void theRepeatedHourGoesByTheOrderOfTheRows(String times) {
        List<String> rows = new ArrayList<>();
        for (String time : times.split(" ", -1)) {
            rows.add("2024-10-27T" + time + "," + rows.size());
        }
        LimitProfile oldestFirst = csv(String.join("\n", rows));
        Collections.reverse(rows);

        assertThat(oldestFirst.points())
                .hasSameSizeAs(rows)
                .extracting(Point::limitW)
                .isSorted();
        assertThat(csv(String.join("\n", rows))).isEqualTo(oldestFirst);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                   | 1 | no points
            time,kw                                              | 1 | no points
            2025-01-31T08:00,1~~2025-01-31T07:00Z,2              | 3 | already given on line 1
            time,kw~2025-01-31T08:00,-1                          | 2 | from 0 to
            time,kw~2025-03-30T02:30,1                           | 2 | does not exist in Europe/Oslo
            2025-02-30T08:00,1~2025-03-01T08:00,1                | 1 | not an ISO time
            2025-01-31T8h,1~2025-03-01T08:00,1                   | 1 | not a time and a limit
            2025-01-31T08:00,~2025-03-01T08:00,1                 | 1 | not a time and a limit
            2025-01-31T08:00,1~2025-03-01T08:00,n/a              | 2 | 'n/a'
            01/02/2025 08:00,1                                   | 1 | not an ISO time
            time,kw~2025-01-31T08:00,12,5                        | 2 | decimal comma
            2025-01-31T08:00,12,5                                | 1 | decimal comma
            2025-01-31T08:00;1.250                               | 1 | could be 1.250 or 1250
            time,limit_W~2025-01-31T08:00,11000                  | 1 | not in kW
            time,limit~,MW~2025-01-31T08:00,1                    | 2 | not in kW
            day,hour,kw~2025-01-31,08:00,1                       | 2 | more than one column
            time,kw~"2025-01-31T08:00,1~2025-03-01T08:00,1       | 2 | never closes
            """)
    void aDoubtfulCsvIsRefusedWithItsLine(String body, int line, String message) {
        assertThatThrownBy(() -> csv(body.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("body:" + line + ": ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'points':[]}                                              | no points
            {'points':3}                                               | no list called points
            {'points':[3]}                                             | must be an object
            {'points':[{'start':'2025-01-31T08:00'}]}                  | start and kw
            {'points':[{'start':'2025-01-31T08:00','kw':1,'end':'x'}]} | no others
            {'points':[{'start':'2025-01-31T08:00','kw':1,'kw':2}]}    | Duplicate
            {'points':[{'start':'2025-01-31T08:00','kw':1e99}]}        | from 0 to
            {'unit':'W','points':[{'start':'2025-01-31T08:00','kw':1}]} | unknown key 'unit'
            {'points':[{'start':'2025-01-31T08:00','kw':1}             | not valid JSON
            """)
    void doubtfulJsonIsRefused(String body, String message) {
        assertThatThrownBy(() -> json(body))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("body:1: ")
                .hasMessageContaining(message);
    }

    @Test
    void theSizeIsLimited() {
        List<String> rows = IntStream.rangeClosed(0, LimitProfile.MAX_POINTS)
                .mapToObj(i -> Instant.ofEpochSecond(60L * i) + ",1")
                .toList();

        assertThatThrownBy(() -> csv(String.join("\n", rows))).hasMessageContaining("may not pass 110000 points");
        assertThatThrownBy(() -> LimitProfiles.fromJson(new byte[LimitProfiles.MAX_BYTES + 1], "body", OSLO))
                .hasMessageContaining("16 MiB");
    }

    private static LimitProfile csv(String body) {
        return LimitProfiles.fromCsv(body.getBytes(UTF_8), "body", OSLO);
    }

    private static LimitProfile json(String body) {
        return LimitProfiles.fromJson(body.replace('\'', '"').getBytes(UTF_8), "body", OSLO);
    }
}
