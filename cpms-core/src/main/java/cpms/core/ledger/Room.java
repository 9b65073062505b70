package cpms.core.ledger;

/** What is left of a site's power and of each of its circuits. It is negative where a limit is passed. */
public final class Room {

    private final long[] left;
    private long leftW;

    Room(long leftW, long[] left) {
        this.leftW = leftW;
        this.left = left;
    }

    public Room copy() {
        return new Room(leftW, left.clone());
    }

    public long leftW() {
        return leftW;
    }

    public long left(int gauge) {
        return left[gauge];
    }

    public boolean fits(Load load) {
        return hasLeft(load, 1);
    }

    /** Whether no limit is passed on the way to a load that has been taken already. */
    public boolean bears(Load load) {
        return hasLeft(load, 0);
    }

    /** Whether giving up the first load would help to make room for the second. */
    public boolean blocks(Load taken, Load wanted) {
        if (leftW < wanted.powerW()) {
            return true;
        }
        return wanted.taps().stream()
                .filter(tap -> left[tap.gauge()] < tap.amount())
                .anyMatch(full -> taken.taps().stream().anyMatch(tap -> tap.gauge() == full.gauge()));
    }

    public boolean isOver() {
        for (long amount : left) {
            if (amount < 0) {
                return true;
            }
        }
        return leftW < 0;
    }

    /** Takes a load if it fits, and says whether it did. */
    public boolean offer(Load load) {
        boolean fits = fits(load);
        if (fits) {
            take(load);
        }
        return fits;
    }

    public void take(Load load) {
        add(load, -1);
    }

    public void giveBack(Load load) {
        add(load, 1);
    }

    private boolean hasLeft(Load load, int times) {
        for (Load.Tap tap : load.taps()) {
            if (left[tap.gauge()] < times * tap.amount()) {
                return false;
            }
        }
        return leftW >= times * load.powerW();
    }

    private void add(Load load, int times) {
        leftW += times * load.powerW();
        for (Load.Tap tap : load.taps()) {
            left[tap.gauge()] += times * tap.amount();
        }
    }
}
