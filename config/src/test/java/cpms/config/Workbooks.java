package cpms.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files. Style 1 is a date with its time, 2 a time of day, and 3 a number of eight digits. */
public final class Workbooks {
    private Workbooks() {}

    /** A sheet's rows from lines of cells between commas. A cell such as {@code 45688@1} is a number with a style. */
    public static String rows(String... lines) {
        StringBuilder xml = new StringBuilder();
        for (int row = 1; row <= lines.length; row++) {
            xml.append("<row r='%d'>".formatted(row));
            char column = 'A';
            for (String cell : lines[row - 1].split(",", -1)) {
                String[] parts = cell.split("@", -1);
                xml.append(
                        parts.length == 2
                                ? "<c r='%s%d' s='%s'><v>%s</v></c>".formatted(column++, row, parts[1], parts[0])
                                : "<c r='%s%d' t='inlineStr'><is><t>%s</t></is></c>".formatted(column++, row, cell));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    public static byte[] workbook(String... sheets) throws IOException {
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
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy hh:mm'/>
                <numFmt numFmtId='165' formatCode='00000000'/></numFmts>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='20'/><xf numFmtId='165'/></cellXfs></styleSheet>
                """);
        return zip(parts);
    }

    public static byte[] zip(Map<String, String> parts) throws IOException {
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
