package cpms.simulator.faults;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded chance. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Dice of their own, so that what one part throws does not shift what another does. */
    Dice fork() {
        return new Dice(random.nextLong());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Both ends included. */
    long between(long least, long most) {
        return random.nextLong(least, most + 1);
    }

    int count(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** Even on a logarithmic scale, so that milliseconds, seconds and minutes all get their turn. */
    long spread(long least, long most) {
        return Math.round(least * StrictMath.pow((double) most / least, random.nextDouble()));
    }

    /** Either end as often as all that lies between, since that is where margins run out. */
    long edgy(long least, long most) {
        return switch (random.nextInt(3)) {
            case 0 -> least;
            case 1 -> most;
            default -> between(least, most);
        };
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
