package cpms.simulator.report;

import java.util.List;

/** A part of a {@link Report}. */
public sealed interface Block permits Block.Section, Block.Prose, Block.Headlines, Grid, Figure {
    /** Begins a new part of the page. */
    record Section(String heading) implements Block {}

    /** A paragraph. */
    record Prose(String text) implements Block {}

    /** The few numbers that a reader should take away, side by side. */
    record Headlines(List<Headline> figures) implements Block {}

    /** Reads as one phrase, such as "99.9%", "of the energy delivered", with a detail in small print. */
    record Headline(String value, String meaning, String detail) {}
}
