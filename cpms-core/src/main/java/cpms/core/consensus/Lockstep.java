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
    private Lockstep() {}

    /**
     * The end of a round.
     *
     * @param chosen the cars that charge at each site
     * @param steps how many times the sites had to hear from their neighbours
     * @param values how many numbers crossed a link
     */
    public record Result(Map<String, Ranking> chosen, int steps, long values) {}

    private record Letter(String from, String to, Vote vote) {}

    /** The seats must be those of all members of one connected graph. */
    public static Result play(Consensus consensus, Collection<Seat> seats) {
        Queue<Letter> post = new ArrayDeque<>();
        Map<String, Round> rounds = new HashMap<>();
        for (Seat seat : seats) {
            rounds.put(seat.site(), consensus.open(seat, (to, vote) -> post.add(new Letter(seat.site(), to, vote))));
        }
        Map<String, Ranking> chosen = new HashMap<>();
        long values = 0;
        for (int steps = 0; ; steps++) {
            rounds.forEach((site, round) -> {
                if (round.isComplete() && !chosen.containsKey(site)) {
                    chosen.put(site, round.choose().cars());
                }
            });
            if (chosen.size() == rounds.size()) {
                return new Result(chosen, steps, values);
            }
            if (post.isEmpty()) {
                throw new IllegalArgumentException("the seats are not those of one connected graph");
            }
            for (int due = post.size(); due > 0; due--) {
                Letter letter = post.remove();
                values += letter.vote().values();
                requireNonNull(rounds.get(letter.to())).receive(letter.from(), letter.vote());
            }
        }
    }
}
