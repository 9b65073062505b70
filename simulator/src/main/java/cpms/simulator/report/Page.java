package cpms.simulator.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/** Lays a report out as HTML, and a lone figure as an image. */
final class Page {
    private static final double IMAGE_MARGIN = 20;

    private final Markup html = new Markup();

    private Page() {}

    static String html(Report report) {
        Page page = new Page();
        page.html
                .verbatim("<!DOCTYPE html>\n")
                .open("html", "lang", "en")
                .open("head")
                .open("meta", "charset", "utf-8")
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open(
                        "meta",
                        "http-equiv",
                        "Content-Security-Policy",
                        "content",
                        "default-src 'none'; style-src 'unsafe-inline'")
                .element("title", report.title())
                .open("style")
                .verbatim(styles("figure.css") + styles("page.css"))
                .close("style")
                .close("head")
                .open("body")
                .open("main")
                .element("h1", report.title())
                .element("p", report.lead(), "class", "lead");
        report.blocks().forEach(page::add);
        return page.html
                .element("footer", "Made with cpms")
                .close("main")
                .close("body")
                .close("html")
                .toString();
    }

    static String image(Figure figure) {
        Drawing drawing = Drawing.of(figure);
        drawing.footnote(figure.note());
        double width = Drawing.WIDTH + 2 * IMAGE_MARGIN;
        double height = drawing.height() + 2 * IMAGE_MARGIN;
        return new Markup()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "viewBox",
                        view(width, height),
                        "width",
                        width,
                        "height",
                        height,
                        "role",
                        "img")
                .element("title", figure.title())
                .open("style")
                .verbatim(styles("figure.css"))
                .close("style")
                .element("rect", "", "width", width, "height", height, "rx", 8, "class", "paper")
                .open("g", "transform", "translate(" + IMAGE_MARGIN + " " + IMAGE_MARGIN + ")")
                .verbatim(drawing.svg().toString())
                .close("g")
                .close("svg")
                .toString();
    }

    private void add(Block block) {
        if (block instanceof Block.Section section) {
            html.element("h2", section.heading());
        } else if (block instanceof Block.Prose prose) {
            html.element("p", prose.text());
        } else if (block instanceof Block.Headlines headlines) {
            addHeadlines(headlines);
        } else if (block instanceof Grid grid) {
            addTable(grid);
        } else {
            addFigure((Figure) block);
        }
    }

    private void addHeadlines(Block.Headlines headlines) {
        html.open("ul", "class", "headlines");
        for (Block.Headline figure : headlines.figures()) {
            html.open("li")
                    .element("strong", figure.value())
                    .element("span", figure.meaning())
                    .element("small", figure.detail())
                    .close("li");
        }
        html.close("ul");
    }

    private void addTable(Grid grid) {
        List<String> alignments = IntStream.range(0, grid.header().size())
                .mapToObj(column -> grid.isNumeric(column) ? "number" : "")
                .toList();
        html.open("figure").open("table");
        if (!grid.title().isEmpty()) {
            html.element("caption", grid.title());
        }
        html.open("thead");
        addRow("th", grid.header(), alignments, "");
        html.close("thead").open("tbody");
        for (int row = 0; row < grid.rows().size(); row++) {
            addRow("td", grid.rows().get(row), alignments, grid.emphasised().contains(row) ? "emphasised" : "");
        }
        html.close("tbody").close("table");
        closeFigure(grid.note());
    }

    private void addRow(String tag, List<String> cells, List<String> alignments, String style) {
        html.open("tr", "class", style);
        for (int column = 0; column < cells.size(); column++) {
            html.element(tag, cells.get(column), "class", alignments.get(column));
        }
        html.close("tr");
    }

    private void addFigure(Figure figure) {
        Drawing drawing = Drawing.of(figure);
        html.open("figure")
                .open(
                        "svg",
                        "viewBox",
                        view(Drawing.WIDTH, drawing.height()),
                        "role",
                        "img",
                        "aria-label",
                        figure.title())
                .verbatim(drawing.svg().toString())
                .close("svg");
        closeFigure(figure.note());
    }

    private void closeFigure(String note) {
        if (!note.isEmpty()) {
            html.element("figcaption", note);
        }
        html.close("figure");
    }

    private static String view(double width, double height) {
        return "0 0 " + Markup.pixels(width) + " " + Markup.pixels(height);
    }

    private static String styles(String name) {
        try (InputStream sheet = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(sheet.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
