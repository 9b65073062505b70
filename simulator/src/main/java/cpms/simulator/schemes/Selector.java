package cpms.simulator.schemes;

import cpms.core.selection.Candidate;
import java.util.List;

/** Picks the cars that charge in a slot, once they have been scored. */
public interface Selector {

    Selection select(Problem problem);

    /** The cars that charge, at all sites. */
    record Selection(List<Candidate> cars, Traffic traffic) {}
}
