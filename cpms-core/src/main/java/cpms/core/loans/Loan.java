package cpms.core.loans;

import cpms.core.time.Slot;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Power given to another site for one slot. It is never recalled and never rewritten.
 *
 * @param number with the lender and the slot, the id that makes it count once
 * @param namedLimitW the group's limit that it was cut from
 */
public record Loan(Slot slot, String lender, long number, String borrower, long amountW, long namedLimitW) {

    public Loan {
        if (amountW <= 0 || amountW > namedLimitW || lender.equals(borrower)) {
            throw new IllegalArgumentException("a loan gives another site a positive part of the limit that it names");
        }
    }

    /** What it costs the lender under a limit, rounded up. */
    long givenW(long limitW) {
        return scaledW(limitW, RoundingMode.CEILING);
    }

    /** What it brings the borrower under a limit, rounded down. */
    public long receivedW(long limitW) {
        return scaledW(limitW, RoundingMode.FLOOR);
    }

    private long scaledW(long limitW, RoundingMode rounding) {
        return limitW >= namedLimitW ? amountW : scale(amountW, limitW, namedLimitW, rounding);
    }

    static long scale(long powerW, long numerator, long denominator, RoundingMode rounding) {
        return BigDecimal.valueOf(powerW)
                .multiply(BigDecimal.valueOf(numerator))
                .divide(BigDecimal.valueOf(denominator), 0, rounding)
                .longValueExact();
    }
}
