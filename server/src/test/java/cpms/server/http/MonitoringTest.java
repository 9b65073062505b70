package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that watch cpms from outside name only what it serves. */
class MonitoringTest {
    private static final String SETTINGS = """
            group:
              limitKw: 8
              secret: a-secret-for-the-tests
              members:
                north: { share: 0.5, links: [south] }
                south: { share: 0.5 }
            sites:
              north: { timezone: UTC }
              south: { timezone: UTC }
            """;
    private static final Pattern METRIC = Pattern.compile("\\b(?:cpms|jvm|process)_[a-z_]+");
    private static final Pattern LABEL = Pattern.compile("(kind|state|area)=~?\\\\?\"([a-z|-]+)");

    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, SETTINGS);
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"deploy/dashboard.json", "deploy/alerts.yaml", "docs/operations.md"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java counts no open files there")
    void everyMetricAndLabelThatIsNamedIsServed(String file) throws Exception {
        String text = Files.readString(Path.of("..", file));
        String served = scrape();

        assertThat(metrics(text)).isNotEmpty().isSubsetOf(metrics(served));
        assertThat(labels(text)).isNotEmpty().isSubsetOf(labels(served));
    }

    @Test
    void theManualNamesEveryMetricOfOurOwn() throws Exception {
        assertThat(metrics(scrape()))
                .filteredOn(name -> name.startsWith("cpms_"))
                .isSubsetOf(metrics(Files.readString(Path.of("../docs/operations.md"))));
    }

    @Test
    void aWriteIsCountedByTheTimeThatItIsAnswered() throws Exception {
        double commits = value("cpms_database_commits_total");
        double rows = value("cpms_database_rows_total");

        rig.put("/sites/north/profile", "text/csv", "time,kw\n2020-01-31T07:00,3\n")
                .text();

        assertThat(value("cpms_database_commits_total")).isGreaterThan(commits);
        assertThat(value("cpms_database_rows_total")).isGreaterThan(rows);
        assertThat(value("cpms_database_up")).isOne();
    }

    private static String scrape() throws Exception {
        return rig.send(rig.withoutToken("/metrics")).text();
    }

    private static double value(String metric) throws Exception {
        return scrape().lines()
                .filter(line -> line.startsWith(metric + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(metric.length())))
                .findFirst()
                .orElseThrow();
    }

    private static Set<String> metrics(String text) {
        return METRIC.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static Set<String> labels(String text) {
        return LABEL.matcher(text)
                .results()
                .flatMap(label -> Stream.of(label.group(2).split("\\|", -1)).map(value -> label.group(1) + "=" + value))
                .collect(Collectors.toSet());
    }
}
