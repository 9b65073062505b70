package cpms.core.scoring;

import java.util.List;
import java.util.Optional;

/** Scores cars. A higher score charges first. */
public interface Policy {

    /** Every policy, the default first. */
    static List<Policy> all() {
        return List.of(new DeadlinePolicy(), new PaperPolicy());
    }

    static Optional<Policy> named(String name) {
        return all().stream().filter(policy -> policy.name().equals(name)).findFirst();
    }

    /** The name in the settings file. */
    String name();

    /** A score of 0 or more. */
    double score(Demand demand);

    /** The top of the range that is cut into bins. A higher score belongs in the top bin. */
    double topScore();
}
