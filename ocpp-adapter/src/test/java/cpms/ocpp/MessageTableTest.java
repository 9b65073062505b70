package cpms.ocpp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import cpms.ocpp.commands.Request;
import cpms.ocpp.operations.Guard;
import cpms.ocpp.operations.RefusalException;
import cpms.ocpp.rpc.OcppVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds docs/ocpp.md to what the server does. The judge holds it to the official list of messages. */
class MessageTableTest extends ServerFixture {

    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\| (\\S+) \\| (\\S+) \\|");

    @ParameterizedTest
    @EnumSource
    void chargersMessagesAreServedAsTheTableSays(OcppVersion version) throws IOException {
        ready(version);

        assertThat(table(version, 1)).hasSizeGreaterThan(20).allSatisfy((action, word) -> {
            String answer = charger.call(action, "{}");
            switch (word) {
                case "-" -> assertThat(answer).as(action).isEqualTo("NotImplemented");
                case "no" -> assertThat(answer).as(action).isEqualTo("NotSupported");
                case "acknowledged" -> assertThat(answer).as(action).startsWith("{");
                default -> assertThat(answer).as(action).isNotIn("NotImplemented", "NotSupported");
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void backendsMessagesAreLetThroughAsTheTableSays(OcppVersion version) throws IOException {
        Map<String, String> table = table(version, 2);
        table.values().removeIf("-"::equals);

        assertThat(table)
                .containsOnlyKeys(Guard.actions(version))
                .allSatisfy((action, word) ->
                        assertThat(isAlwaysUnsafe(version, action)).as(action).isEqualTo(word.equals("guarded")));
    }

    private static boolean isAlwaysUnsafe(OcppVersion version, String action) {
        try {
            new Guard(version, false).check(new Request(action, new JsonObject()));
            return false;
        } catch (RefusalException refusal) {
            return !refusal.isMalformed();
        }
    }

    private static Map<String, String> table(OcppVersion version, int section) throws IOException {
        String text = Files.readString(Path.of("../docs/ocpp.md")).split("\n## ", -1)[section];
        return ROW.matcher(text)
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> row.group(version == OcppVersion.V16 ? 2 : 3)));
    }
}
