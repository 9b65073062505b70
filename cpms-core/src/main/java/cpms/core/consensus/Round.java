package cpms.core.consensus;

import cpms.core.selection.Ranking;
import java.util.Optional;

/** One site's side of the agreement on one slot. */
public interface Round {

    /** Takes a neighbour's vote. A duplicate does no harm. */
    void receive(String neighbour, Vote vote);

    /** The cars of this site that should charge, once that is known. */
    Optional<Choice> choice();

    /** The choice among those heard so far. The others are left out, with their shares. */
    Choice chooseNow();

    /** The cars that charge at this site, and the number of members that agreed on it. */
    record Choice(Ranking cars, int members) {}
}
