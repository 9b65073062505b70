package cpms.core.group;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Each member's fixed part of the group's limit, as a fraction {@code parts / whole}. Fractions keep a third or a
 * nineteenth exact, so that no watt is lost to rounding.
 */
public record Shares(SortedMap<String, Long> parts, long whole) {

    public Shares {
        parts = Collections.unmodifiableSortedMap(new TreeMap<>(parts));
        if (whole <= 0 || parts.values().stream().anyMatch(part -> part < 0) || sum(parts.values()) > whole) {
            throw new IllegalArgumentException("shares must not be negative, nor add up to more than the whole");
        }
    }

    public static Shares equal(Collection<String> members) {
        SortedMap<String, Long> parts = new TreeMap<>();
        members.forEach(member -> parts.put(member, 1L));
        return new Shares(parts, parts.size());
    }

    /** Every member's share of a limit. The watts that rounding leaves over go to the members in name order. */
    public SortedMap<String, Long> of(long limitW) {
        SortedMap<String, Long> sharesW = new TreeMap<>();
        parts.forEach((member, part) -> sharesW.put(member, fraction(limitW, part)));
        long oddW = fraction(limitW, sum(parts.values())) - sum(sharesW.values());
        parts.entrySet().stream()
                .filter(member -> member.getValue() > 0)
                .limit(oddW)
                .forEach(member -> sharesW.merge(member.getKey(), 1L, Long::sum));
        return sharesW;
    }

    private long fraction(long limitW, long part) {
        if (Math.multiplyHigh(limitW, part) == 0 && limitW * part >= 0) {
            return limitW * part / whole;
        }
        return BigInteger.valueOf(limitW)
                .multiply(BigInteger.valueOf(part))
                .divide(BigInteger.valueOf(whole))
                .longValueExact();
    }

    private static long sum(Collection<Long> values) {
        return values.stream().mapToLong(Long::longValue).sum();
    }
}
