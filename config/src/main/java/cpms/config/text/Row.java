package cpms.config.text;

import java.text.Normalizer;
import java.util.AbstractList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of a table, and the line on which it begins. */
public record Row(int line, List<String> written) {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    /** A cell on one line, trimmed, and in Unicode's plainest form. It is empty if the row ends before it. */
    public String cell(int column) {
        if (column >= written.size()) {
            return "";
        }
        String cell = written.get(column);
        if (isPrintableAscii(cell)) {
            return cell.strip();
        }
        return INVISIBLE
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip();
    }

    /** This row, with other text in a cell that it has. It shares its other cells with this one. */
    public Row with(int column, String text) {
        return new Row(line, new AbstractList<>() {
            @Override
            public String get(int index) {
                return index == column ? text : written.get(index);
            }

            @Override
            public int size() {
                return written.size();
            }
        });
    }

    /** The same row in far less memory, for a reader that keeps it. */
    public Row packed() {
        return written instanceof PackedCells ? this : new Row(line, new PackedCells(written));
    }

    public Stream<String> cells() {
        return IntStream.range(0, written.size()).mapToObj(this::cell);
    }

    /** The number of cells, up to the last that has something in it. */
    public int width() {
        int width = written.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static boolean isPrintableAscii(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
