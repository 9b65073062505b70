package cpms.simulator.report;

import java.util.List;
import java.util.Optional;

/**
 * A result as a person reads it.
 *
 * @param lead a sentence or two below the title
 */
public record Report(String title, String lead, List<Block> blocks) {
    public Report {
        blocks = List.copyOf(blocks);
    }

    /** One page that needs no other file and runs no script. */
    public String html() {
        return Page.html(this);
    }

    /** Every value of every figure, one to a row. */
    public String csv() {
        return SeriesCsv.of(figures());
    }

    /** The first figure as an image of its own, if there is one. */
    public Optional<String> svg() {
        return figures().stream().findFirst().map(Page::image);
    }

    private List<Figure> figures() {
        return blocks.stream()
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .toList();
    }
}
