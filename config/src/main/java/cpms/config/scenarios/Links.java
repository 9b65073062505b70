package cpms.config.scenarios;

import cpms.core.group.LinkGraph;
import java.util.List;
import java.util.Random;

/** Says which sites are neighbours. The graph is connected. */
public interface Links {
    LinkGraph between(List<String> sites, Random random);
}
