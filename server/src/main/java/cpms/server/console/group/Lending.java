package cpms.server.console.group;

import cpms.server.api.sites.GroupResource;
import cpms.server.console.frame.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** All that one member has lent to another in this slot, as it counts under the present limit. */
public record Lending(String lender, String borrower, long amountW) {

    static List<Lending> all(List<GroupResource.LoanItem> loans) {
        Map<List<String>, Long> sumsW = loans.stream()
                .collect(Collectors.toMap(
                        loan -> List.of(loan.lender(), loan.borrower()), GroupResource.LoanItem::receivedW, Long::sum));
        return sumsW.entrySet().stream()
                .map(sum -> new Lending(sum.getKey().get(0), sum.getKey().get(1), sum.getValue()))
                .sorted(Comparator.comparing(Lending::lender).thenComparing(Lending::borrower))
                .toList();
    }

    /** Odd watts are lent too, and must not read as nothing. */
    static String words(long powerW) {
        return powerW < 100 ? powerW + "\u00a0W" : Words.kw(powerW);
    }

    boolean involves(String member) {
        return lender.equals(member) || borrower.equals(member);
    }

    /** As the table lists it. */
    String from(String member) {
        return lender.equals(member)
                ? "Lends " + words(amountW) + " to " + borrower
                : "Borrows " + words(amountW) + " from " + lender;
    }
}
