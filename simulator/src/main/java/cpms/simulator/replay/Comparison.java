package cpms.simulator.replay;

import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.simulator.measure.Visit;
import cpms.simulator.schemes.Scheme;
import java.util.List;
import java.util.stream.Stream;

/**
 * Every policy and baseline on the same visits under the same limit.
 *
 * @param chosen the one of the rows that was asked for
 */
public record Comparison(long limitW, Scheduler scheduler, Row chosen, List<Row> rows, double boundKwh) {
    /** One scheme, with each car's need and departure, and with only the defaults. */
    public record Row(String name, Result known, Result unknown) {}

    /** How many rows there are. */
    public static int size() {
        return Policy.all().size() + Scheme.baselines().size();
    }

    /** Works on all cores, any of which may call {@code rowDone}. */
    public static Comparison of(
            List<Visit> visits, long limitW, Rules rules, SiteSettings.Defaults defaults, Runnable rowDone) {
        Scheduler scheduler = Scheduler.of(rules, defaults);
        Stream<Scheme> policies = Policy.all().stream()
                .map(policy ->
                        new Scheme(policy.name(), policy, scheduler.scheme().selector()));
        List<Row> rows = Stream.concat(policies, Scheme.baselines().stream()).toList().parallelStream()
                .map(scheme -> {
                    Row row = new Row(
                            scheme.name(),
                            Replay.of(visits, limitW, scheduler.with(scheme)).result(),
                            Replay.of(visits, limitW, scheduler.with(scheme).withoutNeeds())
                                    .result());
                    rowDone.run();
                    return row;
                })
                .toList();
        Row chosen = rows.stream()
                .filter(row -> row.name().equals(rules.policy().name()))
                .findFirst()
                .orElseThrow();
        return new Comparison(limitW, scheduler, chosen, rows, Bound.kwh(visits, limitW));
    }

    public double boundPct() {
        return chosen.known().card().percentOf(boundKwh);
    }
}
