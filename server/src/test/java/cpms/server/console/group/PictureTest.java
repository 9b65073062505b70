package cpms.server.console.group;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.group.LinkGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PictureTest {

    @Test
    void aLineOfMembersIsDrawnFromOneEndToTheOther() {
        LinkGraph line = new LinkGraph(
                Map.of("a", List.of("c", "d"), "b", List.of("d"), "c", List.of(), "d", List.<String>of()));

        assertThat(GroupPage.alongLinks(line)).containsExactly("b", "d", "a", "c");
    }

    @Test
    void noLabelsOverlapAndEveryArrowLeadsFromItsLendersToItsBorrower() {
        for (int size = 2; size <= 30; size++) {
            Random random = new Random(size);
            List<Member> members = IntStream.range(0, size)
                    .mapToObj(i -> new Member(
                            "m" + i,
                            1000,
                            i * 100L,
                            i % 3 == 0 ? Member.Condition.NOT_FITTING : Member.Condition.FITS,
                            true))
                    .toList();
            List<Lending> lendings = new ArrayList<>();
            for (Member lender : members) {
                members.stream()
                        .filter(borrower -> !borrower.equals(lender) && random.nextInt(4) == 0)
                        .forEach(borrower ->
                                lendings.add(new Lending(lender.name(), borrower.name(), 1 + random.nextInt(9000))));
            }

            Picture picture = Picture.of(members, List.of(), lendings);

            assertThat(readBack(picture)).as("size and seed %d", size).containsExactlyInAnyOrderElementsOf(lendings);
            List<Integer> heights = picture.arrows().stream()
                    .flatMap(arrow -> arrow.ends().stream())
                    .map(LoanArrows.End::y)
                    .sorted()
                    .toList();
            for (int i = 1; i < heights.size(); i++) {
                assertThat(heights.get(i) - heights.get(i - 1))
                        .as("size and seed %d", size)
                        .isGreaterThanOrEqualTo(Picture.LINE);
            }
            assertThat(picture.arrows()).allMatch(arrow -> arrow.lane() < Picture.WIDTH);
        }
    }

    private static Stream<Lending> readBack(Picture picture) {
        return picture.arrows().stream()
                .flatMap(arrow -> arrow.tails().stream()
                        .map(tail ->
                                new Lending(memberAt(picture, tail), memberAt(picture, arrow.head()), tail.powerW())));
    }

    private static String memberAt(Picture picture, LoanArrows.End end) {
        return picture.boxes().stream()
                .filter(box -> box.top() < end.y() && end.y() < box.top() + box.height())
                .map(box -> box.member().name())
                .findFirst()
                .orElse("nobody");
    }
}
