package cpms.simulator.schemes;

/** Every car charges from when it comes, whatever the limits. */
final class Uncontrolled implements Selector {

    @Override
    public Selection select(Problem problem) {
        return new Selection(
                problem.sites().stream()
                        .flatMap(site -> site.ranking().cars().stream())
                        .toList(),
                Traffic.NONE);
    }
}
