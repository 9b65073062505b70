package cpms.core.group;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.limits.LimitProfile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SharesTest {

    @Test
    void oddWattsGoToTheMembersInNameOrder() {
        assertThat(Shares.equal(List.of("c", "a", "b")).of(20_000))
                .isEqualTo(Map.of("a", 6667L, "b", 6667L, "c", 6666L));
    }

    @Test
    void whatTheSharesLeaveOfTheLimitGoesToNobody() {
        Shares shares = new Shares(new TreeMap<>(Map.of("a", 0L, "b", 1L, "c", 1L)), 4);

        assertThat(shares.of(1002)).isEqualTo(Map.of("a", 0L, "b", 251L, "c", 250L));
    }

    @Test
    void fineFractionsOfTheHighestLimitDoNotOverflow() {
        Shares shares = new Shares(new TreeMap<>(Map.of("a", 333_333_333L, "b", 666_666_667L)), 1_000_000_000L);

        assertThat(shares.of(LimitProfile.MAX_W)).isEqualTo(Map.of("a", 333_333_333_000L, "b", 666_666_667_000L));
    }
}
