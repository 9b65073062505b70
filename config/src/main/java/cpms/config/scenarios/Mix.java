package cpms.config.scenarios;

import java.util.List;
import java.util.Random;

/** Sizes of charger or battery, each as common as its share is large. */
public record Mix(List<Kind> kinds) {

    public record Kind(long size, double share) {}

    public static Mix of(Kind... kinds) {
        return new Mix(List.of(kinds));
    }

    public long draw(Random random) {
        double left = random.nextDouble() * whole();
        for (Kind kind : kinds) {
            left -= kind.share();
            if (left < 0) {
                return kind.size();
            }
        }
        return kinds.get(kinds.size() - 1).size();
    }

    public double mean() {
        return kinds.stream().mapToDouble(kind -> kind.size() * kind.share()).sum() / whole();
    }

    private double whole() {
        double whole = 0;
        for (Kind kind : kinds) {
            whole += kind.share();
        }
        return whole;
    }
}
