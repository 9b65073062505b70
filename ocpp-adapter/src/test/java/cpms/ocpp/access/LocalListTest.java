package cpms.ocpp.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import cpms.core.chargers.Outcome;
import cpms.core.tags.Tag;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.OcppVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalListTest {
    private static final TagInfo GOOD = new TagInfo(Tag.Verdict.ACCEPTED, null, null);

    private final List<String> updates = new ArrayList<>();

    @Test
    void messagesKeepToTheStatedBytes() {
        LocalList list = list(
                OcppVersion.V201,
                request -> request.payload().toString().contains("BytesPerMessage")
                        ? "{'getVariableResult':[{'attributeValue':'400'}]}"
                        : "{'status':'Accepted'}");
        list.measure();

        int taken = list.replace(IntStream.range(0, 9)
                .mapToObj(i -> new ListEntry("T" + i, GOOD))
                .toList());

        assertThat(taken).isEqualTo(9);
        assertThat(updates).hasSize(5).allMatch(update -> update.getBytes(UTF_8).length < 350);
        assertThat(updates.get(0)).contains("Full", "\"versionNumber\":1");
        assertThat(updates.get(4)).contains("Differential", "\"versionNumber\":5", "T8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'listVersion':-1}", "{}", "{'listVersion':[]}"})
    void chargerWithNoVersionHoldsNoList(String answer) {
        assertThat(list(OcppVersion.V16, request -> answer).open()).isFalse();
    }

    @Test
    void longIdIsLeftOutIn16() {
        List<ListEntry> entries = List.of(new ListEntry("A".repeat(20), GOOD), new ListEntry("B".repeat(21), GOOD));

        assertThat(list(OcppVersion.V16, request -> "{}").fitting(entries)).containsExactly(entries.get(0));
        assertThat(list(OcppVersion.V201, request -> "{}").fitting(entries)).isEqualTo(entries);
    }

    private LocalList list(OcppVersion version, Function<Request, String> charger) {
        return new LocalList(version, request -> {
            if (request.action().equals("SendLocalList")) {
                updates.add(request.payload().toString());
            }
            Answer answer = new Answer.Result(
                    JsonParser.parseString(charger.apply(request)).getAsJsonObject());
            return new Reply(answer, "Answered", Outcome.UNKNOWN);
        });
    }
}
