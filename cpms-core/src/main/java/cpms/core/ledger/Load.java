package cpms.core.ledger;

import java.util.List;

/** What one outlet takes from its site when it is on: power, and a part of each circuit that feeds it. */
public record Load(long powerW, List<Tap> taps) {

    /** An amount on one of the site's {@link Gauges}, in that gauge's unit. */
    public record Tap(int gauge, long amount) {}
}
