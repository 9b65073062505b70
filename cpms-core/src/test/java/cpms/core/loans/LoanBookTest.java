package cpms.core.loans;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.group.Shares;
import cpms.core.time.Slot;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LoanBookTest {
    private static final Slot SLOT = Slot.containing(Instant.EPOCH, Duration.ofMinutes(15));
    private final LoanBook book = new LoanBook(Shares.equal(List.of("a", "b")));

    @Test
    void aLoanThatArrivesTwiceCountsOnce() {
        book.add(new Loan(SLOT, "a", 1, "b", 3000, 10_000));
        book.add(new Loan(SLOT, "a", 1, "b", 3000, 10_000));

        assertThat(book.budgetW("a", 10_000)).isEqualTo(2000);
        assertThat(book.budgetW("b", 10_000)).isEqualTo(8000);
    }

    @Test
    void aLenderThatAloneHearsOfAFallDoesNotSpendWhatItsBorrowerStillUses() {
        LoanBook three = new LoanBook(new Shares(new TreeMap<>(Map.of("a", 1L, "b", 0L, "c", 0L)), 1));
        three.add(new Loan(SLOT, "a", 1, "b", 10_000, 10_000));
        three.add(new Loan(SLOT, "b", 1, "c", 10_000, 20_000));

        assertThat(three.budgetW("a", 20_000) + three.budgetW("b", 10_000) + three.budgetW("c", 20_000))
                .isEqualTo(20_000);
    }

    @Test
    void aLoanShrinksWithTheLimitAndNeverGrows() {
        book.add(new Loan(SLOT, "a", 1, "b", 3001, 10_000));

        assertThat(book.budgetW("a", 5000)).isEqualTo(2500 - 1501);
        assertThat(book.budgetW("b", 5000)).isBetween(2500L + 1490, 2500L + 1500);
        assertThat(book.budgetW("b", 20_000)).isEqualTo(10_000 + 3001);
    }

    @Test
    void aSiteThatHasLentAllItHadLendsNoMoreWhenTheLimitRisesSinceItMayFallBack() {
        book.add(new Loan(SLOT, "a", 1, "b", 5000, 10_000));

        assertThat(book.budgetW("a", 20_000)).isEqualTo(5000);
        assertThat(book.lendableW("a", 20_000)).isZero();
    }

    @Property(seed = "4", tries = 3000)
    void budgetsNeverAddUpToMoreThanTheLimitWhateverIsLostAndWhateverLimitEachLenderKnew(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> sites =
                IntStream.range(0, 2 + random.nextInt(6)).mapToObj(i -> "s" + i).toList();
        long[] limitsW = random.longs(1 + random.nextInt(3), 1000, 50_000).toArray();
        Map<String, LoanBook> books = new HashMap<>();
        sites.forEach(site -> books.put(site, new LoanBook(Shares.equal(sites))));
        for (int i = 0; i < 20; i++) {
            String lender = sites.get(random.nextInt(sites.size()));
            String borrower = sites.get(random.nextInt(sites.size()));
            long knownW = limitsW[random.nextInt(limitsW.length)];
            long amountW = books.get(lender).lendableW(lender, knownW) / (1 + random.nextInt(2));
            if (amountW > 0 && !lender.equals(borrower)) {
                Loan loan = new Loan(SLOT, lender, books.get(lender).nextNumber(lender), borrower, amountW, knownW);
                books.get(lender).add(loan);
                if (random.nextInt(10) > 0) {
                    books.get(borrower).add(loan);
                }
            }
        }

        LongStream.concat(Arrays.stream(limitsW), random.longs(20, 0, 60_000)).forEach(limitW -> {
            long totalW = sites.stream()
                    .mapToLong(site -> Math.max(0, books.get(site).budgetW(site, limitW)))
                    .sum();
            assertThat(totalW).isLessThanOrEqualTo(limitW);
        });
    }
}
