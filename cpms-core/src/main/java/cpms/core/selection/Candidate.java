package cpms.core.selection;

import java.time.Instant;

/** A car that wants power. Candidates sort best first: by score, then by arrival, then by id. */
public record Candidate(long id, long ratedW, double score, Instant arrival) implements Comparable<Candidate> {

    @Override
    public int compareTo(Candidate other) {
        int order = Double.compare(other.score, score);
        if (order == 0) {
            order = arrival.compareTo(other.arrival);
        }
        return order != 0 ? order : Long.compare(id, other.id);
    }
}
