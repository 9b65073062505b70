package cpms.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds stretches to a plain set of seconds. */
class StretchesTest {
    private static final int SECONDS = 16;

    @Property(seed = "1", tries = 500)
    void joiningAndIntersectingGiveTheSecondsOfEitherAndOfBoth(@ForAll long seed) {
        Random random = new Random(seed);
        int some = random.nextInt(1 << SECONDS) & random.nextInt();
        int others = random.nextInt(1 << SECONDS) & random.nextInt();

        assertThat(of(some).plus(of(others))).isEqualTo(of(some | others));
        assertThat(of(some).within(of(others))).isEqualTo(of(some & others));
    }

    @Property(seed = "2", tries = 500)
    void aTimePartsTheSecondsBeforeItFromTheRest(@ForAll long seed) {
        Random random = new Random(seed);
        int some = random.nextInt(1 << SECONDS);
        int from = random.nextInt(SECONDS);
        int to = random.nextInt(from + 1, SECONDS + 1);

        assertThat(of(some).before(at(from))).isEqualTo(of(some & before(from)));
        assertThat(of(some).from(at(from))).isEqualTo(of(some & ~before(from)));
        assertThat(of(some).overlaps(at(from), at(to))).isEqualTo((some & ~before(from) & before(to)) != 0);
    }

    /** Each bit stands for a second. */
    private static Stretches of(int seconds) {
        return Stretches.of(IntStream.range(0, SECONDS)
                .filter(second -> (seconds & (1 << second)) != 0)
                .mapToObj(second -> new Stretch(at(second), at(second + 1)))
                .toList());
    }

    private static int before(int second) {
        return (1 << second) - 1;
    }

    private static Instant at(int second) {
        return Instant.ofEpochSecond(second);
    }
}
