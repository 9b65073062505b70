package cpms.server.cli.simulate;

import cpms.config.InputException;
import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import cpms.server.cli.Values;
import cpms.simulator.schemes.Scheme;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the policy and the consensus. */
final class SchemeFlags {

    @Option(
            names = "--as-published",
            description = "The paper's method: its policy, averaging, six splits and no filling.")
    private boolean asPublished;

    @Option(
            names = "--policy",
            paramLabel = "deadline|paper",
            converter = Values.PolicyName.class,
            description = "How cars are scored (default: deadline).")
    private @Nullable Policy policy;

    @Option(
            names = "--consensus",
            paramLabel = "exact|averaging",
            converter = Values.ConsensusName.class,
            description = "How the sites agree (default: exact).")
    private @Nullable Consensus consensus;

    /** A new one each time, so that no two threads share a consensus. */
    Scheme scheme() {
        if (asPublished && (policy != null || consensus != null)) {
            throw new InputException(
                    "--as-published sets the policy and the consensus; leave out --policy and --consensus");
        }
        Rules usual = Rules.defaults();
        return asPublished
                ? Scheme.asPublished()
                : Scheme.of(
                        policy == null ? usual.policy() : policy,
                        consensus == null
                                ? usual.consensus()
                                : Consensus.named(consensus.name()).orElseThrow());
    }
}
