package cpms.core.consensus;

import static java.util.Objects.requireNonNull;

import cpms.core.selection.Ranking;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;

/** Plays a whole round in memory over links that lose nothing, for replays, studies and tests. */
public final class Lockstep {

    /**
     * The end of a round.
     *
     * @param chosen the cars that charge at each site
     * @param steps how many times the sites had to hear from their neighbours
     * @param values how many numbers were sent over a link
     */
    public record Result(Map<String, Ranking> chosen, int steps, long values) {}

    private record Letter(String from, String to, Vote vote) {}

    private final Queue<Letter> post = new ArrayDeque<>();
    private final Map<String, Round> rounds = new HashMap<>();
    private long values;

    private Lockstep() {}

    /** The seats must be those of all members of one connected graph. */
    public static Result play(Consensus consensus, Collection<Seat> seats) {
        Lockstep table = new Lockstep();
        for (Seat seat : seats) {
            table.rounds.put(seat.site(), consensus.open(seat, (to, vote) -> table.send(seat.site(), to, vote)));
        }
        return table.playOut();
    }

    private void send(String from, String to, Vote vote) {
        post.add(new Letter(from, to, vote));
        values += vote.values();
    }

    private Result playOut() {
        int steps = 0;
        for (Round round : rounds.values()) {
            for (; !round.isComplete(); steps++) {
                deliverOneStep();
            }
        }
        Map<String, Ranking> chosen = new HashMap<>();
        rounds.forEach((site, round) -> chosen.put(site, round.choose().cars()));
        return new Result(chosen, steps, values);
    }

    private void deliverOneStep() {
        if (post.isEmpty()) {
            throw new IllegalArgumentException("the seats are not those of one connected graph");
        }
        for (int due = post.size(); due > 0; due--) {
            Letter letter = post.remove();
            requireNonNull(rounds.get(letter.to())).receive(letter.from(), letter.vote());
        }
    }
}
