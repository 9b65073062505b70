package cpms.ocpp.rpc;

import io.netty.handler.codec.TooLongFrameException;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shortens a call as its bytes come, by leaving items out of the lists in its payload. It keeps each list's first item,
 * its last few, and others at even steps. It checks nothing, since what it gives is parsed like any frame.
 */
final class Thinner {
    /** Within the frame's own list and the payload. */
    private static final int LIST_DEPTH = 3;

    /** The final reading need not be the very last item. */
    private static final int LAST_KEPT = 4;

    /** Months of samples. Each item costs some work, however short it is. */
    private static final int MAX_ITEMS = 200_000;

    private final int maxBytes;
    private final ByteArrayOutputStream result = new ByteArrayOutputStream();
    private final ByteArrayOutputStream item = new ByteArrayOutputStream();
    private final Deque<byte[]> last = new ArrayDeque<>();
    private List<byte[]> kept = new ArrayList<>();
    private int keptBytes;
    private int items;
    private int passed;
    private int step = 1;

    private int depth;
    private boolean inList;
    private boolean inText;
    private boolean escaped;

    Thinner(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Throws {@link TooLongFrameException} if what has to be kept passes the limit. */
    void take(byte[] bytes) {
        int from = 0;
        for (int i = 0; i < bytes.length; i++) {
            byte next = bytes[i];
            if (inText) {
                inText = escaped || next != '"';
                escaped = !escaped && next == '\\';
            } else if (next == '"') {
                inText = true;
            } else if (next == '[' || next == '{') {
                if (++depth == LIST_DEPTH && next == '[') {
                    result.write(bytes, from, i + 1 - from);
                    from = i + 1;
                    inList = true;
                }
            } else if (inList && depth == LIST_DEPTH && (next == ',' || next == ']')) {
                item.write(bytes, from, i - from);
                from = i + 1;
                endItem();
                if (next == ']') {
                    endList();
                }
            } else if (next == ']' || next == '}') {
                depth--;
            }
        }
        (inList ? item : result).write(bytes, from, bytes.length - from);
        checkSize();
    }

    byte[] result() {
        return result.toByteArray();
    }

    private void endItem() {
        if (++items > MAX_ITEMS) {
            throw new TooLongFrameException();
        }
        last.add(item.toByteArray());
        item.reset();
        if (last.size() > LAST_KEPT) {
            byte[] older = last.remove();
            if (passed++ % step == 0) {
                keep(older);
            }
        }
    }

    private void keep(byte[] older) {
        kept.add(older);
        keptBytes += older.length + 1;
        if (keptBytes > maxBytes / 4 && kept.size() > 1) {
            List<byte[]> all = kept;
            kept = new ArrayList<>(IntStream.range(0, (all.size() + 1) / 2)
                    .mapToObj(i -> all.get(2 * i))
                    .toList());
            keptBytes = kept.stream().mapToInt(bytes -> bytes.length + 1).sum();
            step *= 2;
        }
    }

    private void endList() {
        kept.addAll(last);
        for (int i = 0; i < kept.size(); i++) {
            result.writeBytes(kept.get(i));
            result.write(i < kept.size() - 1 ? ',' : ']');
        }
        kept.clear();
        last.clear();
        keptBytes = 0;
        passed = 0;
        step = 1;
        inList = false;
        depth--;
    }

    private void checkSize() {
        int lastBytes = last.stream().mapToInt(bytes -> bytes.length).sum();
        if (result.size() + keptBytes + lastBytes + item.size() > maxBytes) {
            throw new TooLongFrameException();
        }
    }
}
