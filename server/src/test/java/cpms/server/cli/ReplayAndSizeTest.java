package cpms.server.cli;

import static cpms.server.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayAndSizeTest {
    /** In February a car with time to spare is in the way of one that has none. */
    private static final String LOG = """
            start,end,<b>kWh
            2024-01-10 08:00,2024-01-10 12:00,5
            2024-02-01 18:00,2024-02-02 06:00,10
            2024-02-01 19:00,2024-02-01 20:00,5
            """;

    @TempDir
    Path folder;

    private Path log() throws IOException {
        return Files.writeString(folder.resolve("log.csv"), LOG);
    }

    @Test
    void replayComparesEverySchemeWithAndWithoutTheNeeds() throws IOException {
        JsonNode result =
                run("replay", log(), "--limit-kw=5", "--charger-kw=5", "--json").json();

        assertThat(result.at("/needsKnown/deadline/deliveredKwh").asDouble()).isEqualTo(20);
        assertThat(result.at("/needsKnown/first come/deliveredKwh").asDouble()).isEqualTo(15);
        assertThat(result.at("/needsKnown/uncontrolled/overshootKwh").asDouble())
                .isEqualTo(5);
        assertThat(result.at("/needsUnknown/deadline/deliveredKwh").asDouble()).isEqualTo(15);
        assertThat(result.get("needsUnknown")).hasSize(7);
    }

    @Test
    void aDefaultNeedThatFitsTheSiteHelpsWhereNeedsAreUnknown() throws IOException {
        JsonNode result = run("replay", log(), "--limit-kw=5", "--charger-kw=5", "--default-kwh=5", "--json")
                .json();

        assertThat(result.at("/needsUnknown/deadline/deliveredKwh").asDouble()).isEqualTo(20);
    }

    @Test
    void sizeFindsTheSmallestLimitAndDrawsTheCurve() throws IOException {
        JsonNode result = run("size", log(), "--charger-kw=5", "--json").json();

        assertThat(result.get("limitKw").asDouble()).isEqualTo(5);
        assertThat(result.get("unknownNeedsLimitKw").asDouble()).isEqualTo(10);
        assertThat(result.get("curve").findValuesAsText("unknownNeedsPct")).containsExactly("75.0", "100.0");
        assertThat(run("size", log(), "--charger-kw=5", "--deliver=75%").out())
                .contains("####| <", "5 kW with needs unknown");
    }

    @Test
    void aReportShowsTheLoadAndTheBusiestMonth() throws IOException {
        Path page = folder.resolve("page.html");
        Path csv = folder.resolve("series.csv");

        Run run = run(
                "replay",
                log(),
                "--limit-kw=4",
                "--charger-kw=4",
                "--timezone=Europe/Oslo",
                "--report",
                page,
                "--csv",
                csv);

        assertThat(run.err()).contains("warning: 5.0% of the logged energy does not fit");
        assertThat(page)
                .content()
                .contains("February 2024, a limit of 4 kW delivers 100.00%", "&lt;b&gt;kWh")
                .doesNotContain("<b>");
        assertThat(csv)
                .content()
                .contains(
                        "Uncontrolled,Time in Europe/Oslo,2024-02-01T19:00:00+01:00,Power (kW),8,",
                        "each day,Uncontrolled,Time in Europe/Oslo,2024-02-01T00:00:00+01:00,Power (kW),8,",
                        "each day,With cpms,Time in Europe/Oslo,2024-02-01T00:00:00+01:00,Power (kW),4,",
                        "each day,With cpms,Time in Europe/Oslo,2024-01-11T00:00:00+01:00,Power (kW),0,");
    }

    @Test
    void aReportNamedSvgIsTheFirstChartAlone() throws IOException {
        Path image = folder.resolve("curve.SVG");

        assertThat(run("size", log(), "--report", image).status()).isZero();
        assertThat(image).content().startsWith("<svg").contains("Energy delivered under each limit");
    }

    @ParameterizedTest
    @CsvSource({
        "missing/page.html, no such folder",
        "., cannot be written",
        "./log.csv, already uses",
        "series.csv, already uses"
    })
    void aBadPathIsRefusedBeforeTheLogIsRead(String name, String cause) throws IOException {
        Run run = run("size", log(), "--report", folder.resolve(name), "--csv", folder.resolve("series.csv"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactly("log.csv");
        assertThat(folder.resolve("log.csv")).hasContent(LOG);
    }

    @ParameterizedTest
    @CsvSource({
        "--deliver=0.99, like 99.5",
        "--deliver=101, up to 100",
        "--decimal-mark=x, is not a decimal mark",
        "--csv=, was empty",
        "--default-kwh=0, is not an energy",
        "--default-stay=12, is not a duration"
    })
    void badFlagsOfSizeNameTheCure(String flag, String cure) throws IOException {
        Run run = run("size", log(), flag);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cure);
    }
}
