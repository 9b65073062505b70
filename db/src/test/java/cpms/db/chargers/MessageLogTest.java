package cpms.db.chargers;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.db.OpenDatabase;
import cpms.db.sql.StoredPage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageLogTest extends OpenDatabase {

    @Test
    void floodIsCountedAndLeavesOthersTheirRoom() {
        CallLog calls = database.calls(lease("north"));
        int flood = 50 * MessageLog.FRAMES_A_CHARGER;
        for (int i = 0; i < flood; i++) {
            calls.logged("A", true, "[" + i + "]", List.of("json"));
        }
        calls.logged("B", true, "\0" + "x".repeat(MessageLog.LONGEST_FRAME), List.of());
        assertThat(log("B"))
                .singleElement()
                .satisfies(message ->
                        assertThat(message.frame()).startsWith("\\u0000x").endsWith("x…"));
        calls.logged("A", false, "[]", List.of());

        List<MessageLog.Message> kept = log("A");
        assertThat(kept).hasSizeLessThan(StoredPage.MAX_LIMIT);
        assertThat(kept.stream().mapToLong(message -> 1 + message.skipped()).sum())
                .isEqualTo(flood + 1);
        assertThat(database.messages().repairs()).isEqualTo(Map.of("A", Map.of("json", (long) flood)));
    }

    @Test
    void reportIsKeptWholeOnlyIfItWasAskedForAndOnlySoFar() {
        CallLog calls = database.calls(lease("north"));
        String part = "[2,\"1\",\"NotifyReport\",\"" + "x".repeat(MessageLog.CHARS_A_REPORT / 2) + "\"]";
        calls.logged("A", true, part, List.of());
        calls.logged("A", false, "[2,\"2\",\"GetBaseReport\",{}]", List.of());
        calls.logged("A", true, part, List.of());
        database.messages().handOver().join();
        calls.logged("A", true, part, List.of());

        assertThat(log("A"))
                .filteredOn(MessageLog.Message::fromCharger)
                .extracting(message -> message.frame().length())
                .containsExactly(MessageLog.LONGEST_FRAME + 1, part.length(), MessageLog.LONGEST_FRAME + 1);
    }

    @Test
    void oldestFramesMakeWayForNewOnes() {
        CallLog calls = database.calls(lease("north"));
        calls.logged("B", true, "[]", List.of());
        for (int i = 1; i <= MessageLog.FRAMES_KEPT + 1000; i++) {
            calls.logged("A", true, "[]", List.of());
            if (i % MessageLog.FRAMES_A_CHARGER == 0) {
                database.messages().handOver().join();
            }
        }

        assertThat(database.messages().page(null, 500L, 10).items())
                .extracting(stored -> stored.message().charger())
                .containsExactly("B");
    }

    private List<MessageLog.Message> log(String charger) {
        return database.messages().page(charger, null, StoredPage.MAX_LIMIT).items().stream()
                .map(MessageLog.Stored::message)
                .toList();
    }
}
