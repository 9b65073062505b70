package cpms.server.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.database.TestDatabase;
import cpms.server.peers.RecordedMember;
import cpms.server.peers.RecordedMember.Line;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's code takes each side in turn of a conversation between two members that ran a release. */
@ParameterizedClass
@MethodSource("cpms.server.release.Release#all")
class ReleasedPeerTest {
    private static final Set<String> LIMITS = Set.of("limit", "restrictions");

    private final Release release;
    private final List<Line> recording = new ArrayList<>();
    private final List<Long> budgetsW = new ArrayList<>();
    private final List<Long> ledgersW = new ArrayList<>();

    @TempDir
    Path folder;

    ReleasedPeerTest(Release release) throws IOException {
        this.release = release;
        for (String line : release.lines("peers.jsonl")) {
            recording.add(Line.parse(line));
        }
    }

    @Test
    void proofAndTagsAreMadeAsTheReleaseMadeThem() throws IOException {
        RecordedMember.verifyAuthentication(recording, Scene.SECRET);
    }

    @Test
    void borrowsFromTheReleaseAndTakesItsLimits() throws Exception {
        try (Successor north = start("north")) {
            Wallbox v16 = north.connect("N-16", OcppVersion.V16);
            Wallbox v201 = north.connect("N-201", OcppVersion.V201);
            v16.boot();
            v201.boot();
            north.pass(Duration.ofSeconds(20));
            Scene.arrive(north.api, v16, "N-16", north.time.now());
            Scene.arrive(north.api, v201, "N-201", north.time.now());

            replay("south", "north", north);

            assertThat(budgetsW).contains(2 * Wallbox.RATED_W).allMatch(budgetW -> budgetW <= 2 * Wallbox.RATED_W);
            assertThat(ledgersW).endsWith(2 * Wallbox.RATED_W);
            assertThat(List.of(v16, v201)).allMatch(Wallbox::hasTurn);
            JsonNode answers = release.json("answers.json.gz");
            for (String route : List.of("/group/profile", "/group/weekly", "/group/cuts")) {
                Examples.assertKept(route, answers.get(route), Examples.read(north.api, route));
            }
        }
    }

    @Test
    void lendsToTheReleaseWhatTheReleaseWouldHaveLent() throws Exception {
        try (Successor south = start("south")) {
            Scene.setLimits(south.api, "/group");

            List<JsonNode> said = replay("north", "south", south);

            assertThat(loans(said)).isNotEmpty().containsAll(loans(recorded("south")));
            assertThat(budgetsW).allMatch(budgetW -> budgetW >= 0);
        }
    }

    private Successor start(String site) throws IOException {
        Instant early = recording.get(0).at().minusSeconds(30);
        return new Successor(release, site, TestDatabase.of(folder), early, folder);
    }

    /** Gives what today's code said, having checked that it has every field that the release would look for. */
    private List<JsonNode> replay(String speaker, String listener, Successor today) throws Exception {
        today.time.advanceTo(recording.get(0).at());
        try (RecordedMember member = new RecordedMember(today.peersUrl(), Scene.SECRET, speaker, listener)) {
            for (Line line : recording.subList(2, recording.size())) {
                // Members trade only under the same version of the limits, so the recorded ones are relayed to either.
                if (line.from().equals(speaker)
                        || LIMITS.contains(line.message().get("type").asText())) {
                    today.time.advanceTo(line.at());
                    member.say(line);
                    budgetsW.add(today.figure("budgetW"));
                    ledgersW.add(today.figure("ledgerW"));
                }
            }
            assertThat(today.api.get("/group").requiredAt("/links/0/up").asBoolean())
                    .isTrue();
            assertThat(fields(member.heard())).containsAll(fields(recorded(listener)));
            assertThat(member.heard())
                    .extracting(message -> message.at("/stance/stage").asText())
                    .contains("trading");
            return member.heard();
        }
    }

    private List<JsonNode> recorded(String speaker) throws IOException {
        List<JsonNode> messages = new ArrayList<>();
        for (Line line : recording.subList(2, recording.size())) {
            if (line.from().equals(speaker)) {
                messages.add(line.message());
            }
        }
        return messages;
    }

    private static Set<String> fields(List<JsonNode> messages) {
        Set<String> fields = new TreeSet<>();
        messages.forEach(
                message -> fields.addAll(Names.ofFields(message.get("type").asText(), message)));
        return fields;
    }

    /** A loan's number is the lender's own affair. */
    private static List<List<JsonNode>> loans(List<JsonNode> messages) {
        return messages.stream()
                .flatMap(message -> message.path("loans").valueStream())
                .map(loan -> List.of(
                        loan.get("slot"),
                        loan.get("lender"),
                        loan.get("borrower"),
                        loan.get("amountW"),
                        loan.get("namedLimitW")))
                .distinct()
                .toList();
    }
}
