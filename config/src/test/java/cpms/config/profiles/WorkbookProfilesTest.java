package cpms.config.profiles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.core.limits.LimitProfile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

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
    void twoSheetsOfPointsAreAmbiguous() {
        assertThatThrownBy(() -> read(workbook(POINTS, POINTS))).hasMessageContaining("'S0' and 'S1'");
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
        assertThatThrownBy(() -> read(zip(Map.of("xl/sharedStrings.xml", " ".repeat(65 << 20)))))
                .hasMessageContaining("more than 64 MiB");
    }

    private static LimitProfile read(byte[] body) {
        return LimitProfiles.read(body, "body", ZoneOffset.UTC, ProfileOptions.NONE)
                .profile();
    }

    private static byte[] workbook(String... sheets) throws IOException {
        Map<String, String> parts = new HashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", String.valueOf(i)));
            links.append("<Relationship Id='r#' Target='s#.xml'/>".replace("#", String.valueOf(i)));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml", """
                <Types><Override PartName='/xl/workbook.xml' ContentType='#.sheet.main+xml'/>
                <Override PartName='/xl/styles.xml' ContentType='#.styles+xml'/></Types>
                """.replace("#", "application/vnd.openxmlformats-officedocument.spreadsheetml"));
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy hh:mm'/></numFmts>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>
                """);
        return zip(parts);
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
