package cpms.simulator.report;

/** The SVG of one figure, which grows from its title and legend downwards. */
final class Drawing {
    static final double WIDTH = 840;
    static final double LINE_HEIGHT = 20;

    /** SVG cannot measure text, so this is a generous mean for the style sheet's fonts. */
    private static final double CHARACTER_WIDTH = 7.3;

    private static final double SWATCH_WIDTH = 22;

    private final Markup svg = new Markup();
    private double bottom = 28;
    private double legendEnd = WIDTH;

    Drawing(String title) {
        text(title, 0, 16, "heading");
    }

    static Drawing of(Figure figure) {
        return figure instanceof Chart chart ? ChartDrawing.of(chart) : BarsDrawing.of((Bars) figure);
    }

    static double widthOf(String text) {
        return text.length() * CHARACTER_WIDTH;
    }

    Markup svg() {
        return svg;
    }

    double height() {
        return bottom;
    }

    /** Takes a strip of this height, and gives its top. */
    double claim(double height) {
        bottom += height;
        return bottom - height;
    }

    void text(String text, double x, double y, String style) {
        svg.element("text", text, "x", x, "y", y, "class", style);
    }

    void rule(double x1, double y1, double x2, double y2, String style) {
        svg.element("line", "", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "class", style);
    }

    void box(double x, double y, double width, double height, String style) {
        svg.element("rect", "", "x", x, "y", y, "width", width, "height", height, "class", style);
    }

    void dot(double x, double y, String style) {
        svg.element("circle", "", "cx", x, "cy", y, "r", 4, "class", style);
    }

    /** Adds an entry to the legend, on a new line if need be. */
    void key(String name, Series.Shape shape, String tone) {
        double width = SWATCH_WIDTH + 6 + widthOf(name);
        if (legendEnd + width > WIDTH) {
            claim(LINE_HEIGHT);
            legendEnd = 0;
        }
        double middle = bottom - LINE_HEIGHT / 2;
        switch (shape) {
            case LINE, STEPS -> rule(legendEnd, middle, legendEnd + SWATCH_WIDTH, middle, "line " + tone);
            case AREA, BLOCKS -> box(legendEnd, middle - 6, SWATCH_WIDTH, 12, "area " + tone);
        }
        text(name, legendEnd + SWATCH_WIDTH + 6, middle + 4.5, "key");
        legendEnd += width + 20;
    }

    /** Adds small print, broken between words. */
    void footnote(String note) {
        String line = "";
        for (String word : note.split(" ", -1)) {
            if (widthOf(line + word) > WIDTH) {
                text(line, 0, claim(LINE_HEIGHT) + 14, "");
                line = "";
            }
            line = (line + " " + word).strip();
        }
        if (!line.isEmpty()) {
            text(line, 0, claim(LINE_HEIGHT) + 14, "");
        }
    }
}
