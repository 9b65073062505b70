package cpms.config.text;

import java.text.Normalizer;
import java.util.ArrayList;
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
        String plain = Normalizer.normalize(written.get(column), Normalizer.Form.NFKC);
        return INVISIBLE.matcher(plain).replaceAll(" ").strip();
    }

    /** This row, with other text in a cell that it has. */
    public Row with(int column, String text) {
        List<String> changed = new ArrayList<>(written);
        changed.set(column, text);
        return new Row(line, changed);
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
}
