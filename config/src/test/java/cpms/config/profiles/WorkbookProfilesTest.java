package cpms.config.profiles;

import static cpms.config.Workbooks.workbook;
import static cpms.config.Workbooks.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.core.limits.LimitProfile;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookProfilesTest {
    private static final String DATE = "<c r='A%d' s='1'><v>%s</v></c>";
    private static final String HEADER =
            "<row r='1'><c r='A1' t='inlineStr'><is><t>Zeit</t></is></c><c r='C1' t='inlineStr'><is><t>MW</t></is></c></row>";
    private static final String NOTES = "<row r='1'><c r='A1' t='inlineStr'><is><t>From the utility</t></is></c></row>";
    private static final String POINTS = HEADER
            + "<row r='2'>" + DATE.formatted(2, "45688") + "<c r='C2'><v>1.125</v></c></row>"
            + "<row r='4'>" + DATE.formatted(4, "45688.333333333328")
            + "<c r='C4'><f>C2/2</f><v>0.28999999999999998</v></c></row>";

    @Test
    void datesFormulasAndBinaryFractionsReadAsTheyAreShown() throws IOException {
        assertThat(read(workbook(NOTES, POINTS)).points())
                .containsExactly(
                        new LimitProfile.Point(Instant.parse("2025-01-31T00:00:00Z"), 1_125_000),
                        new LimitProfile.Point(Instant.parse("2025-01-31T08:00:00Z"), 290_000));
    }

    @Test
    void aTimeOfDayMayHaveItsOwnCell() throws IOException {
        String row = "<row r='1'>" + DATE.formatted(1, "45688")
                + "<c r='B1' s='2'><v>0.75</v></c><c r='C1'><v>7</v></c></row>";

        assertThat(read(workbook(row)).points())
                .containsExactly(new LimitProfile.Point(Instant.parse("2025-01-31T18:00:00Z"), 7000));
    }

    @Test
    void aFaultIsPutAtItsRowInTheSheet() {
        String broken = "<row r='9'>" + DATE.formatted(9, "45689") + "<c r='C9' t='e'><v>#DIV/0!</v></c></row>";

        assertThatThrownBy(() -> read(workbook(POINTS + broken))).hasMessageStartingWith("body:9: the limit is");
    }

    @Test
    void ofTwoSheetsOfPointsOneIsNamed() throws IOException {
        byte[] both = workbook(POINTS, POINTS.replace("1.125", "2"));

        assertThatThrownBy(() -> read(both)).hasMessageContaining("add sheet= with one of 'S0', 'S1'");
        assertThat(LimitProfiles.read(both, "body", ZoneOffset.UTC, ProfileOptions.of(Map.of("sheet", "s1")))
                        .profile()
                        .points()
                        .get(0)
                        .limitW())
                .isEqualTo(2_000_000);
    }

    @Test
    void otherKindsOfWorkbookAreToldHowToBeSaved() throws IOException {
        byte[] cutShort = Arrays.copyOf(workbook(POINTS), 300);

        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .hasMessageContainingAll(".xls ", "save it as .xlsx");
        assertThatThrownBy(() -> read(zip(Map.of("content.xml", "<x/>"))))
                .hasMessageContainingAll(".ods", "save it as .xlsx");
        assertThatThrownBy(() -> read(zip(Map.of("limits.csv", "")))).hasMessageContaining("no .xlsx workbook");
        assertThatThrownBy(() -> read(cutShort)).hasMessageContaining("damaged");
    }

    @Test
    void theUnpackedSizeIsLimited() {
        assertThatThrownBy(() -> read(zip(Map.of("xl/media/image.png", "x".repeat(65 << 20)))))
                .hasMessageContaining("more than 64 MiB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <row r='1'>        | <c/>         | 300000  | </row>
            <row r='1'><c r='  | Z            | 6       | 1'/></row>
            <!--               | x            | 2000000 | -->
            <sst>              | <si/>        | 2000000 | </sst>
            <row r='1'>        | <a>          | 100     | </row>
            """)
    void whatWouldFillTheMemoryIsRefusedBeforeItIsRead(String before, String part, int times, String after) {
        assertThatThrownBy(() -> read(workbook(before + part.repeat(times) + after)))
                .hasMessageContaining("too much text or formatting");
    }

    private static LimitProfile read(byte[] body) {
        return LimitProfiles.read(body, "body", ZoneOffset.UTC, ProfileOptions.NONE)
                .profile();
    }
}
