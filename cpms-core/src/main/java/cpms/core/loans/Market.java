package cpms.core.loans;

import cpms.core.selection.Division;
import cpms.core.selection.Histogram;
import cpms.core.selection.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Works out who should lend what to whom in a slot.
 *
 * <p>All power that no site holds on to is pooled and goes to the best waiting cars. Sites with power over then serve
 * those that lack it, both in name order. Sites that know the same therefore plan the same loans and each makes only
 * its own, so nobody is left with a fragment too small for a charger. Sites that know different things lend too much
 * or too little, which the next exchange mends.
 */
public final class Market {
    private Market() {}

    /** A site's budget, the part of it that it holds on to, and what it would use more power for. */
    public record Position(long budgetW, long keptW, Histogram waiting) {}

    /** A loan that should be made. */
    public record Transfer(String lender, String borrower, long amountW) {}

    /**
     * What should happen.
     *
     * @param gains what each site's waiting cars get
     * @param idleW what is left of the pool
     */
    public record Deal(Map<String, Part> gains, long idleW, List<Transfer> transfers) {
        public Part gain(String site) {
            return gains.getOrDefault(site, Part.NONE);
        }
    }

    public static Deal clear(SortedMap<String, Position> positions) {
        SortedMap<String, Histogram> waiting = new TreeMap<>();
        long poolW = 0;
        for (Map.Entry<String, Position> site : positions.entrySet()) {
            waiting.put(site.getKey(), site.getValue().waiting());
            poolW += site.getValue().budgetW() - site.getValue().keptW();
        }
        Map<String, Part> gains = Division.of(waiting, Math.max(0, poolW));

        TreeMap<String, Long> overW = new TreeMap<>();
        TreeMap<String, Long> lackingW = new TreeMap<>();
        positions.forEach((site, position) -> {
            long balanceW = position.budgetW()
                    - position.keptW()
                    - gains.getOrDefault(site, Part.NONE).totalW();
            if (balanceW != 0) {
                (balanceW > 0 ? overW : lackingW).put(site, Math.abs(balanceW));
            }
        });
        List<Transfer> transfers = new ArrayList<>();
        while (!overW.isEmpty() && !lackingW.isEmpty()) {
            long amountW = Math.min(
                    overW.firstEntry().getValue(), lackingW.firstEntry().getValue());
            transfers.add(new Transfer(takeFromFirst(overW, amountW), takeFromFirst(lackingW, amountW), amountW));
        }
        return new Deal(
                gains, overW.values().stream().mapToLong(Long::longValue).sum(), transfers);
    }

    private static String takeFromFirst(NavigableMap<String, Long> powersW, long amountW) {
        Map.Entry<String, Long> first = powersW.pollFirstEntry();
        if (first.getValue() > amountW) {
            powersW.put(first.getKey(), first.getValue() - amountW);
        }
        return first.getKey();
    }
}
