package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.limits.Cut;
import cpms.core.limits.Restrictions;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** A charger keeps its profiles in flash memory, which wears. */
class WritesTest extends Depot {

    @Test
    void aCutThatIsSetAndLiftedOverAndOverCostsFewWritesAndAlwaysBindsAtOnce() {
        world.start();
        first.plugIn(80).needs(60, Duration.ofHours(9));
        world.run(Duration.ofMinutes(10));
        long before = first.planWrites();
        Instant start = world.now().plus(Duration.ofHours(3));
        for (int i = 0; i < 100; i++) {
            tell(new Event.SiteRestricted(
                    new Restrictions.Change.AddCut(new Cut("works", start, start.plusSeconds(3600), 0))));
            world.run(Duration.ofMillis(50));
            assertThat(first.plan()).noneMatch(stretch -> stretch.contains(start.plusSeconds(1800)));
            tell(new Event.SiteRestricted(new Restrictions.Change.LiftCut("works")));
            world.run(Duration.ofMillis(50));
        }
        assertThat(first.planWrites() - before).isLessThanOrEqualTo(16);

        world.runSeconds(60);
        assertThat(first.plan()).anyMatch(stretch -> stretch.contains(start.plusSeconds(1800)));
    }
}
