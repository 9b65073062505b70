package cpms.config.text;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import cpms.config.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads an xlsx file into rows of text, with dates in ISO 8601. */
public final class Workbook {
    private static final int MAX_ROWS = 250_000;
    private static final int MAX_CHARACTERS = 24_000_000;
    private static final int MAX_CELLS = 2_000_000;
    private static final int LONGEST_CELL = 200;
    private static final int SECONDS_A_DAY = 86_400;
    /** A smaller count of days is a length of time, not a date. */
    private static final long LONGEST_SPAN_SECONDS = 366L * SECONDS_A_DAY;

    private static final double LAST_DAY = 2_900_000;
    /** What spreadsheets show. Further digits are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final String CURE = "; save it as .xlsx with no password, or as CSV";

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]|General");
    private static final Pattern ZEROS = Pattern.compile("0{2,36}");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern TIME_CODE = Pattern.compile("(?i)[dyhs]");
    private static final Pattern UNIT = Pattern.compile("(?i)\" ?([kmg]?wh?|a|kva)\"|(%)");

    private final Text text;
    private final LocalDateTime dayZero;
    private int rowCount;
    private int cells;
    private int characters;

    private Workbook(Text text, boolean from1904) {
        this.text = text;
        this.dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** Whether these bytes are for {@link #sheet} to read or refuse, rather than text. */
    public static boolean matches(byte[] bytes) {
        return begins(bytes, ZIP) || begins(bytes, OLD_OFFICE);
    }

    /**
     * The sheet with the wanted name, else the only one that is fit, else the first. Hidden sheets do not count.
     *
     * @param option how the user names a sheet, up to its value: {@code sheet=}
     */
    public static Sheet sheet(
            byte[] bytes, String source, @Nullable String wanted, Predicate<Sheet> isFit, String option) {
        List<Sheet> sheets = sheets(bytes, source);
        if (sheets.isEmpty()) {
            throw new InputException(source + ": every sheet is hidden; show the one that is to be read");
        }
        List<Sheet> fit = sheets.stream()
                .filter(wanted == null ? isFit : sheet -> sheet.name().strip().equalsIgnoreCase(wanted))
                .toList();
        if (fit.size() > 1) {
            throw new InputException("%s: more than one sheet could be meant; add %s with one of %s"
                    .formatted(source, option, names(fit)));
        } else if (fit.isEmpty() && wanted != null) {
            throw new InputException("%s: there is no sheet %s; add %s with one of %s"
                    .formatted(source, quote(wanted), option, names(sheets)));
        }
        return (fit.isEmpty() ? sheets : fit).get(0);
    }

    private static String names(List<Sheet> sheets) {
        return InputException.quote(sheets.stream().map(Sheet::name).toList());
    }

    private static List<Sheet> sheets(byte[] bytes, String source) {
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

    private static void inspect(byte[] bytes, Text text) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("content.xml") != null) {
                throw text.error("it is an OpenDocument (.ods) workbook" + CURE);
            }
            Archive.inspect(zip, text);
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
            throw tooLarge(row.getRowNum(), MAX_CELLS + " cells");
        }
        List<String> written = row.stream().map(this::spell).toList();
        int length = written.stream().mapToInt(String::length).sum();
        characters += length;
        rowCount += length > 0 ? 1 : 0;
        if (characters > MAX_CHARACTERS || rowCount > MAX_ROWS) {
            throw tooLarge(row.getRowNum(), MAX_ROWS + " rows or " + MAX_CHARACTERS + " characters");
        }
        return new Row(row.getRowNum(), written).packed();
    }

    private InputException tooLarge(int line, String limit) {
        return text.error(
                line, "a workbook may not pass " + limit + "; remove what is not needed, or save the sheet as CSV");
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
        String plain = number(number);
        if (ZEROS.matcher(format).matches()
                && number.signum() >= 0
                && DIGITS.matcher(plain).matches()) {
            // This is how a spreadsheet keeps the zeros before an id.
            return "0".repeat(Math.max(0, format.length() - plain.length())) + plain;
        }
        Matcher unit = UNIT.matcher(format);
        return plain + (unit.find() ? " " + unit.group().replace("\"", "").strip() : "");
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
        } else if (seconds < LONGEST_SPAN_SECONDS) {
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, time.getMinute(), time.getSecond());
        }
        return seconds % SECONDS_A_DAY == 0 ? time.toLocalDate().toString() : time.toString();
    }

    /** A fourth decimal keeps 1.125 from being taken for thousands. An exponent shows that an id has lost digits. */
    private static String number(BigDecimal stored) {
        BigDecimal shown = stored.round(SHOWN).stripTrailingZeros();
        return Math.abs(shown.scale()) > 30 || shown.precision() - shown.scale() > SHOWN.getPrecision()
                ? shown.toString()
                : shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
    }

    private static boolean begins(byte[] bytes, byte[] mark) {
        return Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length);
    }
}
