package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.core.group.Shares;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A share in lowest terms, so that members who write 0.5, 0.50 and 1/2 come to the same fingerprint. */
record Fraction(BigInteger numerator, BigInteger denominator) {
    private static final Pattern RATIO = Pattern.compile("(\\d{1,18}) */ *([1-9]\\d{0,17})");

    Fraction {
        BigInteger common = numerator.gcd(denominator);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    static Fraction read(Entry share) {
        Matcher ratio = RATIO.matcher(share.text().strip());
        Fraction fraction = ratio.matches()
                ? new Fraction(new BigInteger(ratio.group(1)), new BigInteger(ratio.group(2)))
                : of(share.number());
        if (fraction.numerator.signum() < 0 || fraction.numerator.compareTo(fraction.denominator) > 0) {
            throw share.error("share is " + quote(share.text()) + "; it must be from 0 to 1, like 0.25 or 1/3");
        }
        return fraction;
    }

    /** Puts the members' shares over their lowest common denominator. */
    static Shares asShares(Map<String, Fraction> shares, Entry members) {
        BigInteger whole = shares.values().stream()
                .map(Fraction::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
        if (whole.bitLength() >= Long.SIZE) {
            throw members.error("the shares are too fine to add up exactly; round them to nine decimals");
        }
        SortedMap<String, Long> parts = new TreeMap<>();
        shares.forEach((member, share) -> parts.put(
                member,
                whole.divide(share.denominator).multiply(share.numerator).longValueExact()));
        BigDecimal sum = parts.values().stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal total = sum.divide(new BigDecimal(whole), new MathContext(20, RoundingMode.UP));
        if (total.compareTo(BigDecimal.ONE) > 0) {
            throw members.error("the shares add up to " + total.toPlainString() + "; they may not pass 1");
        }
        return new Shares(parts, whole.longValueExact());
    }

    private static Fraction of(BigDecimal decimal) {
        int scale = Math.max(0, decimal.scale());
        return new Fraction(decimal.movePointRight(scale).toBigIntegerExact(), BigInteger.TEN.pow(scale));
    }
}
