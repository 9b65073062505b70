package cpms.core.consensus;

import cpms.core.selection.Ranking;

/** One site's side of the agreement on one slot. */
public interface Round {

    /** Takes a neighbour's vote. A duplicate does no harm. */
    void receive(String neighbour, Vote vote);

    /** Whether every member has been heard out. */
    boolean isComplete();

    /** The cars of this site that should charge. Members that have not been heard are left out, with their shares. */
    Choice choose();

    /** The cars that charge at this site, and the number of members that agreed on it. */
    record Choice(Ranking cars, int members) {}
}
