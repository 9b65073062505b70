package cpms.server.release;

import static cpms.server.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import cpms.server.api.description.Description;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that was written for a release still finds its routes, fields, commands and flags. */
@ParameterizedClass
@MethodSource("cpms.server.release.Release#all")
class ReleasedInterfaceTest {
    private final Release release;

    ReleasedInterfaceTest(Release release) {
        this.release = release;
    }

    /** The tests of the API hold its router and its answers to today's document. */
    @Test
    void everyRouteAndFieldIsKept() throws IOException {
        assertThat(ApiChanges.breaking(release.json("openapi.json.gz"), new Description().document()))
                .isEmpty();
    }

    @Test
    void changesThatWouldBreakAClientAreFound() throws IOException {
        JsonNode released = release.json("openapi.json.gz");
        JsonNode changed = released.deepCopy();
        String need = "/paths/~1api~1v1~1sessions~1{id}~1need/put";
        String body = need + "/requestBody/content/application~1json/schema";
        changed.withObject("/paths").remove("/healthz");
        changed.withObject(need).put("x-role", "admin");
        changed.<ArrayNode>withArray(body + "/required").add("chargeNow");
        changed.withObject(body + "/properties/energyKwh").put("maximum", 100);
        changed.withObject("/components/schemas/Session/properties").remove("tag");
        changed.withObject("/components/schemas/Session/properties/energyWh").put("type", "string");
        changed.<ArrayNode>withArray("/components/schemas/Need/properties/source/enum")
                .remove(0);

        assertThat(String.join("\n", ApiChanges.breaking(released, changed)))
                .contains("get /healthz is gone", "needs a higher role", "requires more", "has a tighter maximum")
                .contains("/tag is gone", "/energyWh was [integer] and is [string]", "/need/source lacks one of");
    }

    @Test
    void everyCommandAndFlagIsKept() throws IOException {
        assertThat(Names.ofCommands(run("completion").out())).containsAll(release.lines("commands.txt"));
    }

    @Test
    void everyFieldOfAResultIsKept(@TempDir Path folder) throws Exception {
        List<String> fields = new ArrayList<>();
        for (Examples.Call call : Examples.calls(release, folder)) {
            fields.addAll(
                    Names.ofFields(call.name(), run((Object[]) call.arguments()).json()));
        }

        assertThat(fields).containsAll(release.lines("results.txt"));
    }
}
