package cpms.simulator.report;

import java.util.List;

/** Level bars from 0: for each category, one of each group, with its value beside it. */
public record Bars(String title, Axis axis, List<String> categories, List<Group> groups, String note)
        implements Figure {
    /** Bars of one colour, with a value of 0 or more for each category. */
    public record Group(String name, List<Double> values) {}

    public Bars {
        if (groups.stream().anyMatch(group -> group.values().size() != categories.size())) {
            throw new IllegalArgumentException("each group of '" + title + "' takes a value for each category");
        }
    }

    public Bars(String title, Axis axis, List<String> categories, List<Group> groups) {
        this(title, axis, categories, groups, "");
    }

    public Bars noted(String text) {
        return new Bars(title, axis, categories, groups, text);
    }
}
