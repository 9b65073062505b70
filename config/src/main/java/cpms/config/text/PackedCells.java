package cpms.config.text;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The cells of a row or a column in one string. A string for each would take fifty bytes more, and a file can have millions. */
public final class PackedCells extends AbstractList<String> implements RandomAccess {
    private final String joined;
    private final int[] ends;

    public PackedCells(List<String> cells) {
        StringBuilder text = new StringBuilder();
        ends = new int[cells.size()];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = text.append(cells.get(i)).length();
        }
        joined = text.toString();
    }

    @Override
    public String get(int index) {
        return joined.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    @Override
    public int size() {
        return ends.length;
    }
}
