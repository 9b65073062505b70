package cpms.server.console.group;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Routes the loans of a {@link Picture}. All that a member borrows flows into one arrow, since thirty lines side by side
 * could not be followed. Each end of an arrow has a line to itself, so that no two labels overlap.
 */
public final class LoanArrows {
    private static final int LETTER = 8;
    private static final int BEND = 6;
    private static final int LANE = 12;

    /** Beyond the labels. */
    private static final int FIRST_LANE = 324;

    /** Where an arrow meets a box, and the power that passes there. */
    public record End(int y, long powerW) {
        public String label() {
            return Lending.words(powerW);
        }

        /** The gap in the line that the label stands in. */
        public int labelWidth() {
            return LETTER * (label().length() + 1) + 3;
        }
    }

    /** From each of a member's lenders to that member. {@code lane} is how far out it runs. */
    public record Arrow(List<End> tails, End head, int lane) {
        public List<End> ends() {
            return Stream.concat(tails.stream(), Stream.of(head)).toList();
        }

        public String path() {
            return tails.stream().map(this::pathFrom).collect(Collectors.joining());
        }

        private String pathFrom(End tail) {
            int turn = head.y() > tail.y() ? BEND : -BEND;
            return "M" + Picture.RIGHT + " " + tail.y() + "H" + (lane - BEND)
                    + "q" + BEND + " 0 " + BEND + " " + turn + "V" + (head.y() - turn)
                    + "q0 " + turn + " " + -BEND + " " + turn + "H" + (Picture.RIGHT + BEND);
        }

        int top() {
            return ends().stream().mapToInt(End::y).min().orElseThrow();
        }

        int bottom() {
            return ends().stream().mapToInt(End::y).max().orElseThrow();
        }

        boolean runsBeside(Arrow other) {
            return top() <= other.bottom() && other.top() <= bottom();
        }
    }

    private final List<Lending> lendings;
    private final Function<String, Picture.Box> boxOf;

    LoanArrows(List<Lending> lendings, Function<String, Picture.Box> boxOf) {
        this.lendings = lendings;
        this.boxOf = boxOf;
    }

    /** The borrowers whose arrows meet a member's box. */
    static List<String> endsAt(String member, List<Lending> lendings) {
        return lendings.stream()
                .filter(lending -> lending.involves(member))
                .map(Lending::borrower)
                .distinct()
                .toList();
    }

    /** Each takes the innermost lane that is free, and the shortest chooses first. */
    List<Arrow> all() {
        List<List<Arrow>> lanes = new ArrayList<>();
        lendings.stream()
                .map(Lending::borrower)
                .distinct()
                .map(this::into)
                .sorted(Comparator.comparing(arrow -> arrow.bottom() - arrow.top()))
                .forEachOrdered(arrow -> lanes.stream()
                        .filter(lane -> lane.stream().noneMatch(arrow::runsBeside))
                        .findFirst()
                        .ifPresentOrElse(lane -> lane.add(arrow), () -> lanes.add(new ArrayList<>(List.of(arrow)))));
        int room = Math.min(LANE * lanes.size(), Picture.WIDTH - FIRST_LANE);
        List<Arrow> arrows = new ArrayList<>();
        for (int i = 0; i < lanes.size(); i++) {
            for (Arrow arrow : lanes.get(i)) {
                arrows.add(new Arrow(arrow.tails(), arrow.head(), FIRST_LANE + room * i / lanes.size()));
            }
        }
        return arrows;
    }

    private Arrow into(String borrower) {
        List<End> tails = lendings.stream()
                .filter(lending -> lending.borrower().equals(borrower))
                .map(lending -> new End(y(lending.lender(), borrower), lending.amountW()))
                .toList();
        long sumW = tails.stream().mapToLong(End::powerW).sum();
        return new Arrow(tails, new End(y(borrower, borrower), sumW), FIRST_LANE);
    }

    /** Arrows that lead up leave above those that lead down, in the order that lets short ones nest within long ones. */
    private int y(String member, String borrower) {
        Picture.Box box = boxOf.apply(member);
        Function<String, Integer> top = name -> boxOf.apply(name).top();
        List<String> ends = endsAt(member, lendings).stream()
                .sorted(Comparator.<String>comparingInt(name -> Integer.signum(top.apply(name) - box.top()))
                        .thenComparing(top, Comparator.reverseOrder()))
                .toList();
        return box.middle() + Picture.LINE * (2 * ends.indexOf(borrower) + 1 - ends.size()) / 2;
    }
}
