package cpms.simulator.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ReportTest {
    private static final Axis POWER = Axis.linear("Power", "kW");
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    @Test
    void textStaysTextInEveryPartOfThePage() throws Exception {
        String text = "<script>\"&\u0001";
        Axis axis = Axis.linear(text, text);
        Series series = Series.line(text, Point.evenly(0, 1, new double[] {1, 2}));
        Report report = new Report(
                text,
                text,
                List.of(
                        new Chart(text, axis, axis, List.of(series, series))
                                .noted(text)
                                .calling(0, 1, text),
                        new Block.Section(text),
                        new Block.Prose(text),
                        new Block.Headlines(List.of(new Block.Headline(text, text, text))),
                        new Grid(text, List.of(text), List.of(List.of(text))).noted(text),
                        new Bars(text, axis, List.of(text), List.of(new Bars.Group(text, List.of(1.0)))).noted(text)));

        assertThat(report.html())
                .doesNotContain("<script", "\u0001", "http:", "https:", "url(")
                .contains("<td>&lt;script&gt;&quot;&amp; </td>");
        assertThat(image(report).getElementsByTagName("title").item(0).getTextContent())
                .isEqualTo("<script>\"& ");
    }

    @Test
    void csvHoldsEveryValueAndNoFormula() {
        double noon = (double) Instant.parse("2020-01-14T11:00:00Z").getEpochSecond();
        Series series = Series.line("=1+1", List.of(new Point(noon, -0.1 - 0.2, -1, 2), new Point(noon + 900, 1e7)));
        Report report = report(
                new Chart("a, b", Axis.time("Time", OSLO), POWER, List.of(series)),
                new Bars("c", POWER, List.of(" @x;=y"), List.of(new Bars.Group("d", List.of(2.5)))));

        assertThat(report.csv().lines())
                .containsExactly(
                        "figure,series,x_axis,x,y_axis,y,low,high",
                        "\"a, b\",'=1+1,Time,2020-01-14T12:00:00+01:00,Power (kW),-0.3,-1,2",
                        "\"a, b\",'=1+1,Time,2020-01-14T12:15:00+01:00,Power (kW),10000000,,",
                        "c,d,,' @x;'=y,Power (kW),2.5,,");
    }

    @Test
    void areasStackAndTheirSumMeetsALineOfThatValue() throws Exception {
        Document image = image(report(new Chart(
                "",
                POWER,
                POWER,
                List.of(
                        Series.area("a", Point.evenly(0, 1, new double[] {1, 2})),
                        Series.area("b", Point.evenly(0, 1, new double[] {3, 5})),
                        Series.line("sum", Point.evenly(0, 1, new double[] {4, 7}))))));

        assertThat(points(image, "polygon", 1)).startsWith(points(image, "polyline", 0) + " ");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aFlatOrEmptySeriesIsDrawnOnEveryKindOfAxis(int size) throws Exception {
        for (Axis axis : List.of(POWER, Axis.log("", ""), Axis.hours(""), Axis.time("", OSLO))) {
            Report report =
                    report(new Chart("", axis, axis, List.of(Series.steps("", Point.evenly(0, 0, new double[size])))));

            assertThat(image(report).getElementsByTagName("polyline").getLength())
                    .isEqualTo(size / 2);
        }
    }

    @Test
    void ticksFallOnRoundValues() {
        assertThat(labels(Scale.roomy(POWER, DoubleStream.of(0.13, 0.58)))).isEqualTo("0|0.1|0.2|0.3|0.4|0.5|0.6");
        assertThat(labels(Scale.roomy(POWER.from(9000), DoubleStream.of(11_900))))
                .isEqualTo("9,000|9,500|10,000|10,500|11,000|11,500|12,000");
        assertThat(labels(Scale.roomy(Axis.log("", ""), DoubleStream.of(0.3, 420))))
                .isEqualTo("0.1|1|10|100|1,000");
        assertThat(labels(Scale.tight(Axis.hours(""), DoubleStream.of(22.5, 30))))
                .startsWith("23:00|00:00|01:00");
    }

    @Test
    void nearlyAllIsNeverWrittenAsAll() {
        assertThat(DoubleStream.of(99.9999, 100, 0.29, 57).mapToObj(Numbers::percent))
                .containsExactly("99.99%", "100.00%", "0.29%", "57.00%");
    }

    @Test
    void timeTicksFollowTheZoneThroughAChangeOfTheClocks() {
        assertThat(labels(time("2024-03-30T11:00+01:00", "2024-03-31T19:00+02:00")))
                .isEqualTo("12:00|18:00|Sun 31 Mar|06:00|12:00|18:00");
        assertThat(labels(time("2018-12-21T10:00Z", "2019-06-10T00:00Z")))
                .isEqualTo("Jan 2019|Feb 2019|Mar 2019|Apr 2019|May 2019|Jun 2019");
    }

    @Test
    void aTableForTheTerminalAlignsNumbersToTheRight() {
        Grid grid = new Grid("Title", List.of("Name", "kW"), List.of(List.of("a", "1.5"), List.of("north", "12.5")));

        assertThat(grid.noted("Note").text().lines())
                .containsExactly("Title", "Name     kW", "a       1.5", "north  12.5", "Note");
    }

    private static Report report(Block... blocks) {
        return new Report("", "", List.of(blocks));
    }

    private static Scale time(String from, String to) {
        return Scale.tight(Axis.time("", OSLO), Stream.of(from, to).mapToDouble(time ->
                (double) ZonedDateTime.parse(time).toEpochSecond()));
    }

    private static String labels(Scale scale) {
        return scale.ticks().stream().map(Scale.Tick::label).collect(Collectors.joining("|"));
    }

    private static String points(Document image, String tag, int index) {
        return ((Element) image.getElementsByTagName(tag).item(index)).getAttribute("points");
    }

    private static Document image(Report report) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(report.svg().orElseThrow())));
    }
}
