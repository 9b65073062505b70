package cpms.server.console.group;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Lays out the group. Its members stand in one column, which fits a phone however many they are. Links are arcs on the
 * left, and loans are arrows on the right.
 */
public record Picture(int height, List<Box> boxes, List<Arc> arcs, List<LoanArrows.Arrow> arrows) {
    public static final int WIDTH = 360;
    public static final int LEFT = 54;
    public static final int RIGHT = 244;
    public static final int BAR_WIDTH = 166;

    private static final int GAP = 12;
    static final int LINE = 18;
    private static final int BOX_HEIGHT = 66;
    private static final int NAME_LETTERS = 15;
    private static final int LEAST_BULGE = 16;
    private static final int MOST_BULGE = 44;

    /**
     * A member.
     *
     * @param budget the length of its bar
     * @param share where the bar has a mark
     */
    public record Box(Member member, int top, int height, long budget, long share) {
        /** The table has all of it. Names often differ only at their ends. */
        public String name() {
            String name = member.name();
            return name.length() <= NAME_LETTERS
                    ? name
                    : name.substring(0, NAME_LETTERS / 2) + "…" + name.substring(name.length() - NAME_LETTERS / 2);
        }

        int middle() {
            return top + height / 2;
        }
    }

    /** A link. {@code x} and {@code y} are its outermost point. */
    public record Arc(Link link, String path, int x, int y) {}

    static Picture of(List<Member> members, List<Link> links, List<Lending> lendings) {
        List<String> names = members.stream().map(Member::name).toList();
        // A loan that was made under earlier settings may name one who has left.
        List<Lending> drawn = lendings.stream()
                .filter(lending -> names.contains(lending.lender()) && names.contains(lending.borrower()))
                .toList();
        List<Box> boxes = boxes(members, drawn);
        Function<String, Box> boxOf = name -> boxes.get(names.indexOf(name));
        Box last = boxes.get(boxes.size() - 1);
        return new Picture(
                last.top() + last.height() + 2, boxes, arcs(links, boxOf), new LoanArrows(drawn, boxOf).all());
    }

    private static List<Box> boxes(List<Member> members, List<Lending> lendings) {
        long mostW = members.stream()
                .mapToLong(member -> Math.max(1, Math.max(member.shareW(), member.budgetW())))
                .max()
                .orElseThrow();
        List<Box> boxes = new ArrayList<>();
        int top = 2;
        for (Member member : members) {
            int ends = LoanArrows.endsAt(member.name(), lendings).size();
            int height = Math.max(BOX_HEIGHT + (member.isInTrouble() ? LINE : 0), (ends + 1) * LINE);
            boxes.add(new Box(
                    member, top, height, BAR_WIDTH * member.budgetW() / mostW, BAR_WIDTH * member.shareW() / mostW));
            top += height + GAP;
        }
        return boxes;
    }

    /** Those that are down come last, and so lie on top. */
    private static List<Arc> arcs(List<Link> links, Function<String, Box> boxOf) {
        return links.stream()
                .sorted(Comparator.comparing(Link::state))
                .map(link -> {
                    int one = boxOf.apply(link.one()).middle();
                    int other = boxOf.apply(link.other()).middle();
                    int top = Math.min(one, other) + 8;
                    int span = Math.abs(one - other) - 16;
                    int bulge = MOST_BULGE - (MOST_BULGE - LEAST_BULGE) * 150 / (100 + span);
                    String path =
                            String.format(Locale.ROOT, "M%d %da%d %d 0 0 0 0 %d", LEFT, top, bulge, span / 2, span);
                    return new Arc(link, path, LEFT - bulge, top + span / 2);
                })
                .toList();
    }
}
