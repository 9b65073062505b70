package cpms.simulator.report;

import java.util.List;

/**
 * A named run of points, in the order of x.
 *
 * @param tone a class of the style sheet, or nothing for the colour that is next in turn
 */
public record Series(String name, Shape shape, List<Point> points, String tone) {
    /** How many colours the style sheet has. */
    private static final int COLOURS = 7;

    /** How the points are joined. */
    public enum Shape {
        LINE,
        /** Each value holds until the next point. */
        STEPS,
        /** Steps that are filled down to 0. */
        BLOCKS,
        /** Filled, and stacked on the chart's earlier areas, which must have the same xs. */
        AREA
    }

    public Series {
        points = List.copyOf(points);
    }

    public static Series line(String name, List<Point> points) {
        return new Series(name, Shape.LINE, points, "");
    }

    public static Series steps(String name, List<Point> points) {
        return new Series(name, Shape.STEPS, points, "");
    }

    public static Series blocks(String name, List<Point> points) {
        return new Series(name, Shape.BLOCKS, points, "");
    }

    public static Series area(String name, List<Point> points) {
        return new Series(name, Shape.AREA, points, "");
    }

    /** Dashed and in the colour of the text: for a limit, a target or a bound. */
    public Series reference() {
        return new Series(name, shape, points, "reference");
    }

    /** Grey: for what the others are compared with. */
    public Series muted() {
        return new Series(name, shape, points, "muted");
    }

    /** Fixes the colour, counted from 0, so that a thing looks the same in every chart. */
    public Series coloured(int colour) {
        return new Series(name, shape, points, tone(colour));
    }

    static String tone(int colour) {
        return "c" + colour % COLOURS;
    }
}
