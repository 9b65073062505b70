package cpms.db.chargers;

import static java.util.Objects.requireNonNull;

import cpms.core.time.Timekeeper;
import cpms.db.ownership.Lease;
import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import cpms.db.sql.Selection;
import cpms.db.sql.StoredPage;
import cpms.db.writes.Transaction;
import cpms.db.writes.Write;
import cpms.db.writes.Writer;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The frames that chargers have sent and been sent, and the count of repairs. It gathers them in memory and writes every
 * few seconds, so that no answer waits for it. What a flood brings beyond its bounds is counted, not kept. Thread-safe.
 */
public final class MessageLog {
    static final int LONGEST_FRAME = 16 * 1024;
    static final int FRAMES_KEPT = 10_000;

    /** How many a charger may add between two writes. */
    static final int FRAMES_A_CHARGER = 200;

    private static final int CHARS_A_CHARGER = 256 * 1024;
    /** How much of a report is kept whole each time that we ask for one. Nothing but this log holds its values. */
    static final int CHARS_A_REPORT = 2 * 1024 * 1024;

    private static final int FRAMES_IN_ALL = 10_000;
    private static final int CHARS_IN_ALL = 8 * 1024 * 1024;
    private static final int FRAMES_BETWEEN_TRIMS = 500;

    /** So many are written without waiting for the pause to end, lest one large write hold up the answers. */
    private static final int FRAMES_A_LOT = 250;

    private static final Duration PAUSE = Duration.ofSeconds(5);

    /**
     * A frame.
     *
     * @param skipped how many of the charger's frames before it were not kept
     */
    public record Message(
            String charger, Instant at, boolean fromCharger, String frame, List<String> repairs, long skipped) {}

    /** A frame, and its place in the log. */
    public record Stored(long id, Message message) {}

    /** Which frames to read. */
    public enum Filter {
        ALL,
        FROM_CHARGER,
        TO_CHARGER,
        REPAIRED
    }

    /** One charger's part of the log. */
    private static final class Tray {
        final List<Message> messages = new ArrayList<>();
        final Map<String, Long> repairs = new HashMap<>();
        int chars;
        long skipped;
        int untrimmed;
        int roomForReport;
    }

    private final Writer writer;
    private final Connections connections;
    private final Timekeeper time;
    private final Map<String, Tray> trays = new HashMap<>();
    private final Map<String, Lease> due = new LinkedHashMap<>();
    private CompletableFuture<?> writing = CompletableFuture.allOf();
    private Timekeeper.Alarm alarm = () -> {};
    private boolean isPausing;
    private int framesInLot;
    private int frames;
    private int chars;
    private boolean hasRepairs;

    public MessageLog(Writer writer, Connections connections, Timekeeper time) {
        this.writer = writer;
        this.connections = connections;
        this.time = time;
    }

    /** Newest first, and up to the moment. Blocks. */
    public StoredPage<Stored> page(@Nullable String charger, @Nullable Long before, int limit) {
        awaitWritten();
        return Selection.of(connections, "message")
                .atCharger(charger)
                .page(MessageLog::read, Stored::id, before, limit);
    }

    /** As {@link #page}, but only one charger's frames that hold a text, in any letter case, and pass the filter. */
    public StoredPage<Stored> pageWith(String text, Filter filter, String charger, @Nullable Long before, int limit) {
        awaitWritten();
        String condition = switch (filter) {
            case ALL -> "true";
            case FROM_CHARGER -> "from_charger";
            case TO_CHARGER -> "not from_charger";
            case REPAIRED -> "repairs <> '{}'";
        };
        return Selection.of(connections, "message")
                .atCharger(charger)
                .where(condition)
                .where("strpos(lower(frame), lower(?)) > 0", text)
                .page(MessageLog::read, Stored::id, before, limit);
    }

    /** For each charger, how many frames have needed each kind of repair. Blocks. */
    public Map<String, Map<String, Long>> repairs() {
        if (hasRepairs()) {
            awaitWritten();
        }
        record Count(String charger, String kind, long frames) {}
        return connections
                .read(handle -> Row.query(
                        handle,
                        row -> new Count(row.text("charger"), row.text("kind"), row.number("frames")),
                        "select * from repair"))
                .stream()
                .collect(Collectors.groupingBy(
                        Count::charger, Collectors.toMap(Count::kind, Count::frames, Long::sum, TreeMap::new)));
    }

    synchronized void add(Lease lease, String charger, boolean fromCharger, String frame, List<String> repairs) {
        if (!isPausing) {
            isPausing = true;
            alarm = time.after(PAUSE, this::write);
        }
        due.put(charger, lease);
        Tray tray = trays.computeIfAbsent(charger, absent -> new Tray());
        repairs.forEach(kind -> tray.repairs.merge(kind, 1L, Long::sum));
        hasRepairs |= !repairs.isEmpty();
        boolean isReport = takesRoomForReport(tray, fromCharger, frame);
        boolean isTrayFull = tray.messages.size() >= FRAMES_A_CHARGER || tray.chars >= CHARS_A_CHARGER;
        if ((isTrayFull && !isReport) || frames >= FRAMES_IN_ALL || chars >= CHARS_IN_ALL) {
            tray.skipped++;
            return;
        }
        String kept = frame.length() > LONGEST_FRAME && !isReport ? frame.substring(0, LONGEST_FRAME) + "…" : frame;
        tray.messages.add(new Message(charger, time.now(), fromCharger, kept, repairs, tray.skipped));
        tray.skipped = 0;
        tray.chars += kept.length();
        chars += kept.length();
        frames++;
        if (++framesInLot >= FRAMES_A_LOT && writing.isDone()) {
            writeLot();
        }
    }

    /** Hands all that has gathered to the writer, unless that is still busy with the last lot. */
    synchronized void write() {
        alarm.cancel();
        if (writing.isDone()) {
            var unused = handOver();
        } else {
            alarm = time.after(PAUSE, this::write);
        }
    }

    /** As {@link #write}, but in any case. The future never fails: a log that cannot be stored is lost. */
    public synchronized CompletableFuture<?> handOver() {
        alarm.cancel();
        isPausing = false;
        frames = 0;
        chars = 0;
        writeLot();
        return writing;
    }

    /** Whether the frame is part of a report that we have asked for, and there is still room for it. */
    private static boolean takesRoomForReport(Tray tray, boolean fromCharger, String frame) {
        if (!fromCharger && (frame.contains("\"GetBaseReport\"") || frame.contains("\"GetReport\""))) {
            tray.roomForReport = CHARS_A_REPORT;
        } else if (fromCharger && frame.length() <= tray.roomForReport && frame.contains("\"NotifyReport\"")) {
            tray.roomForReport -= frame.length();
            return true;
        }
        return false;
    }

    private void writeLot() {
        List<CompletableFuture<?>> writes = new ArrayList<>(List.of(writing));
        due.forEach((charger, lease) -> writes.add(empty(charger, requireNonNull(trays.get(charger)), lease)));
        due.clear();
        framesInLot = 0;
        hasRepairs = false;
        writing = CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new))
                .handle((done, failure) -> true);
    }

    private void awaitWritten() {
        handOver().join();
    }

    private synchronized boolean hasRepairs() {
        return hasRepairs || !writing.isDone();
    }

    private CompletableFuture<Void> empty(String charger, Tray tray, Lease lease) {
        List<Message> messages = List.copyOf(tray.messages);
        Map<String, Long> repairs = Map.copyOf(tray.repairs);
        tray.messages.clear();
        tray.repairs.clear();
        tray.chars = 0;
        tray.untrimmed += messages.size();
        boolean trims = tray.untrimmed >= FRAMES_BETWEEN_TRIMS;
        tray.untrimmed %= FRAMES_BETWEEN_TRIMS;
        return writer.execute(new Write.Chain(lease), messages.size(), transaction -> {
            messages.forEach(message -> insert(transaction, message));
            repairs.forEach((kind, count) -> transaction.add("""
                    insert into repair (charger, kind, frames) values (?, ?, ?)
                    on conflict (charger, kind) do update set frames = repair.frames + excluded.frames
                    """, charger, kind, count));
            if (trims) {
                transaction.add("""
                        delete from message where charger = ?
                        and id <= (select id from message where charger = ? order by id desc offset ? limit 1)
                        """, charger, charger, FRAMES_KEPT);
            }
        });
    }

    private static void insert(Transaction transaction, Message message) {
        transaction.gather(
                """
                insert into message (charger, at, from_charger, frame, repairs, skipped)
                select charger, at, from_charger, frame, repairs::text[], skipped
                from unnest(?::text[], ?::timestamptz[], ?::boolean[], ?::text[], ?::text[], ?::bigint[])
                    as given (charger, at, from_charger, frame, repairs, skipped)
                """,
                message.charger(),
                message.at(),
                message.fromCharger(),
                new Parameters.Json(message.frame()),
                message.repairs(),
                message.skipped());
    }

    private static Stored read(Row row) throws SQLException {
        return new Stored(
                row.number("id"),
                new Message(
                        row.text("charger"),
                        row.time("at"),
                        row.flag("from_charger"),
                        row.text("frame"),
                        row.texts("repairs"),
                        row.number("skipped")));
    }
}
