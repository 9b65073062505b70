package cpms.simulator.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale. */
public final class Numbers {
    private static final MathContext PLAIN = new MathContext(10);
    private static final MathContext BRIEF = new MathContext(3);

    private Numbers() {}

    /** For people, with commas between thousands. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** To two decimals and rounded down, so that nearly all cannot pass for all. */
    public static String percent(double value) {
        return fixed(Math.floor(value * 100 + 1e-7) / 100, 2) + "%";
    }

    /** With no exponent, no trailing zero and none of the noise of binary fractions. */
    public static String plain(double value) {
        return new BigDecimal(value, PLAIN).stripTrailingZeros().toPlainString();
    }

    /** For people, with as many decimals as it has. */
    public static String grouped(double value) {
        return fixed(value, Math.max(0, new BigDecimal(plain(value)).scale()));
    }

    /** For people, with the decimals that three digits need. */
    static String brief(double value) {
        return grouped(Math.abs(value) >= 100 ? Math.rint(value) : new BigDecimal(value, BRIEF).doubleValue());
    }
}
