package cpms.simulator.replay;

import cpms.simulator.measure.Totals;
import cpms.simulator.measure.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;

/**
 * Looks for the smallest limit that delivers a given part of the energy. Only whole chargers can use a limit, so only
 * multiples of one charger's power are tried.
 *
 * <p>A scheduler without foresight can do worse under a higher limit. So every multiple is tried where there are few,
 * and the first that is enough is taken. Where there are many, some are tried, and the gap below the first that is
 * enough is halved until it closes.
 *
 * @param trials by rising limit, up to the uncontrolled peak, which always delivers everything
 */
public record Sizing(double targetPct, long chargerW, Scheduler scheduler, List<Trial> trials) {
    private static final int MOST_SPREAD = 32;

    /** The results under one limit, with the needs known and unknown. */
    public record Trial(long limitW, Result known, Result unknown, double boundPct) {}

    /** Who schedules. */
    public enum Curve {
        KNOWN,
        UNKNOWN,
        BOUND;

        public double deliveredPct(Trial trial) {
            return switch (this) {
                case KNOWN -> trial.known().card().deliveredPct();
                case UNKNOWN -> trial.unknown().card().deliveredPct();
                case BOUND -> trial.boundPct();
            };
        }
    }

    /**
     * Works on all cores. All visits must be at chargers of the given power.
     *
     * @param trialDone told after each trial how many are planned by now
     */
    public static Sizing of(
            List<Visit> visits, long chargerW, double targetPct, Scheduler scheduler, IntConsumer trialDone) {
        long most = Math.max(
                1, Totals.of(visits.stream().map(Visit::uncontrolled).toList()).peakW() / chargerW);
        List<Long> nextW = LongStream.rangeClosed(1, MOST_SPREAD)
                .mapToObj(step -> Math.max(1, most * step / MOST_SPREAD) * chargerW)
                .distinct()
                .toList();
        List<Trial> trials = new ArrayList<>();

        while (true) {
            int planned = trials.size() + nextW.size();
            trials.addAll(nextW.parallelStream()
                    .map(limitW -> {
                        Trial trial = trial(visits, limitW, scheduler);
                        trialDone.accept(planned);
                        return trial;
                    })
                    .toList());
            trials.sort(Comparator.comparingLong(Trial::limitW));
            Sizing sizing = new Sizing(targetPct, chargerW, scheduler, List.copyOf(trials));
            nextW = sizing.middlesOfOpenGapsW();
            if (nextW.isEmpty()) {
                return sizing;
            }
        }
    }

    public Trial smallest(Curve curve) {
        return trials.stream()
                .filter(trial -> isEnough(trial, curve))
                .findFirst()
                .orElseThrow();
    }

    /** Whether every multiple up to the uncontrolled peak was tried. */
    public boolean isExhaustive() {
        return trials.get(trials.size() - 1).limitW() == trials.size() * chargerW;
    }

    /** The limits above the smallest that are nevertheless not enough. */
    public List<Trial> relapses(Curve curve) {
        return trials.stream()
                .dropWhile(trial -> !isEnough(trial, curve))
                .filter(trial -> !isEnough(trial, curve))
                .toList();
    }

    private boolean isEnough(Trial trial, Curve curve) {
        // Sums of many doubles can miss an exact target by a hair.
        return curve.deliveredPct(trial) >= targetPct - 1e-9;
    }

    private List<Long> middlesOfOpenGapsW() {
        List<Long> middlesW = new ArrayList<>();
        for (Curve curve : Curve.values()) {
            int at = trials.indexOf(smallest(curve));
            long enough = trials.get(at).limitW() / chargerW;
            long tooFew = at == 0 ? 0 : trials.get(at - 1).limitW() / chargerW;
            if (enough - tooFew > 1) {
                middlesW.add((enough + tooFew) / 2 * chargerW);
            }
        }
        return middlesW.stream().distinct().toList();
    }

    private static Trial trial(List<Visit> visits, long limitW, Scheduler scheduler) {
        Result known = Replay.of(visits, limitW, scheduler).result();
        Result unknown = Replay.of(visits, limitW, scheduler.withoutNeeds()).result();
        // Once everything is delivered, the bound has nothing to add.
        double boundPct =
                known.card().deliveredPct() == 100 ? 100 : known.card().percentOf(Bound.kwh(visits, limitW));
        return new Trial(limitW, known, unknown, boundPct);
    }
}
