package cpms.config.text;

import static java.util.Objects.requireNonNullElse;

import cpms.config.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads an xlsx file into rows of text, with dates in ISO 8601. */
public final class Workbook {
    private static final int MAX_UNPACKED_BYTES = 64 << 20;
    private static final int MAX_CELLS = 2_000_000;
    private static final int LONGEST_CELL = 200;
    private static final int SECONDS_A_DAY = 86_400;
    private static final double LAST_DAY = 2_900_000;
    /** What spreadsheets show. Further digits are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final String CURE = "; save it as .xlsx with no password, or as CSV";

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]|General");
    private static final Pattern TIME_CODE = Pattern.compile("(?i)[dyhs]");
    private static final Pattern UNIT = Pattern.compile("(?i)\" ?([kmg]?wh?|a|kva)\"|(%)");

    private final Text text;
    private final LocalDateTime dayZero;
    private int cells;

    private Workbook(Text text, boolean from1904) {
        this.text = text;
        this.dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** Whether these bytes are for {@link #sheets} to read or refuse, rather than text. */
    public static boolean matches(byte[] bytes) {
        return begins(bytes, ZIP) || begins(bytes, OLD_OFFICE);
    }

    /** The sheets that are not hidden. */
    public static List<Sheet> sheets(byte[] bytes, String source) {
        Text text = new Text(source, "");
        if (begins(bytes, OLD_OFFICE)) {
            throw text.error("it is an .xls workbook, or one with a password" + CURE);
        }
        try {
            inspect(bytes, text);
            try (var file = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                return new Workbook(text, file.isDate1904()).read(file);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged file with unchecked exceptions of many kinds.
            throw new InputException(source + ": it is damaged, or is an archive but no .xlsx workbook" + CURE, e);
        }
    }

    /** Unpacks everything once and keeps nothing, since the sizes that an archive states may be false. */
    private static void inspect(byte[] bytes, Text text) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("content.xml") != null) {
                throw text.error("it is an OpenDocument (.ods) workbook" + CURE);
            }
            long room = MAX_UNPACKED_BYTES;
            byte[] buffer = new byte[8192];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        room -= count;
                        if (room < 0) {
                            throw text.error("it unpacks to more than " + (MAX_UNPACKED_BYTES >> 20)
                                    + " MiB; remove the sheets and columns that are not needed");
                        }
                    }
                }
            }
        }
    }

    private List<Sheet> read(ReadableWorkbook file) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        for (var sheet : file.getSheets().toList()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (var rows = sheet.openStream()) {
                    sheets.add(new Sheet(
                            text,
                            sheet.getName(),
                            rows.map(this::row).filter(row -> row.width() > 0).toList()));
                }
            }
        }
        return sheets;
    }

    private Row row(org.dhatim.fastexcel.reader.Row row) {
        cells += 1 + row.getCellCount();
        if (cells > MAX_CELLS) {
            throw text.error(
                    row.getRowNum(),
                    "a workbook may not pass " + MAX_CELLS + " cells; remove those that are not needed");
        }
        return new Row(row.getRowNum(), row.stream().map(this::spell).toList());
    }

    private String spell(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            String words = cell.getValue().toString();
            return words.substring(0, Math.min(words.length(), LONGEST_CELL));
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        if (isTime(requireNonNullElse(cell.getDataFormatId(), 0), format)
                && number.signum() >= 0
                && number.doubleValue() < LAST_DAY) {
            return time(Math.round(number.doubleValue() * SECONDS_A_DAY));
        }
        Matcher unit = UNIT.matcher(format);
        return number(number)
                + (unit.find() ? " " + unit.group().replace("\"", "").strip() : "");
    }

    /** The formats with these ids are built in, and a file does not spell them out. */
    private static boolean isTime(int id, String format) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || TIME_CODE.matcher(LITERAL.matcher(format).replaceAll("")).find();
    }

    private String time(long seconds) {
        LocalDateTime time = dayZero.plusSeconds(seconds);
        if (seconds <= SECONDS_A_DAY) {
            return seconds == SECONDS_A_DAY ? "24:00" : time.toLocalTime().toString();
        }
        return seconds % SECONDS_A_DAY == 0 ? time.toLocalDate().toString() : time.toString();
    }

    /** A fourth decimal keeps 1.125 from being taken for thousands. */
    private static String number(BigDecimal stored) {
        BigDecimal shown = stored.round(SHOWN).stripTrailingZeros();
        return Math.abs(shown.scale()) > 30
                ? shown.toString()
                : shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
    }

    private static boolean begins(byte[] bytes, byte[] mark) {
        return Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length);
    }
}
