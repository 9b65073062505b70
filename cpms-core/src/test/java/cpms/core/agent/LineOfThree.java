package cpms.core.agent;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Sites a, b and c in a line share 42 kW. Each has room and a share for its two cars of 7 kW. */
abstract class LineOfThree {
    final World world =
            new World(1, 42_000).site("a", 1, 14_000).site("b", 1, 14_000, "a").site("c", 1, 14_000, "b");

    @BeforeEach
    void plugIn() {
        Stream.of("a", "a", "b", "b", "c", "c").forEach(site -> world.bay(site, 7000));
        world.start();
        world.bays.forEach(bay -> bay.plugIn(200).needs(100, Duration.ofHours(20)));
        world.runSeconds(30);
    }
}
