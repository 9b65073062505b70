package cpms.simulator.report;

/** A block that is drawn, and whose values go into the CSV. */
public sealed interface Figure extends Block permits Chart, Bars {
    String title();

    /** The small print below it, or nothing. */
    String note();
}
