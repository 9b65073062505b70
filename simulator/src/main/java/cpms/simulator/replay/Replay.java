package cpms.simulator.replay;

import static java.util.Objects.requireNonNull;

import cpms.core.selection.Candidate;
import cpms.core.time.Slot;
import cpms.core.time.Times;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Totals;
import cpms.simulator.measure.Trace;
import cpms.simulator.measure.Visit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Schedules visits under one limit, with no sockets and no database. Cars are chosen at each slot's boundary, and power
 * that falls idle in between goes to the best that wait. A handover takes no time here, where a live one takes a
 * {@code settle}. A scheme that passes the limit is obeyed, and the scorecard shows it.
 *
 * <p>A waiting car is scored once in each slot, so that the work for an event does not grow with the number of cars.
 */
public final class Replay {
    private final long limitW;
    private final Scheduler scheduler;
    private final List<Visit> visits;
    private final long smallestW;
    private final Map<Long, Charge> present = new LinkedHashMap<>();
    private final NavigableSet<Charge> byEnd =
            new TreeSet<>(Comparator.comparing(Charge::end).thenComparingInt(Charge::id));
    private final NavigableSet<Candidate> waiting = new TreeSet<>();
    private final List<Charge> ended = new ArrayList<>();
    private int arrived;

    private long drawW;

    private Replay(List<Visit> visits, long limitW, Scheduler scheduler) {
        this.visits =
                visits.stream().sorted(Comparator.comparing(Visit::arrival)).toList();
        this.limitW = limitW;
        this.scheduler = scheduler;
        smallestW = visits.stream().mapToLong(Visit::ratedW).min().orElse(0);
    }

    public static Replay of(List<Visit> visits, long limitW, Scheduler scheduler) {
        Replay replay = new Replay(visits, limitW, scheduler);
        replay.play();
        return replay;
    }

    public Result result() {
        long full = ended.stream().filter(Charge::endsFull).count();
        return new Result(card(visit -> true), visits.isEmpty() ? 100 : 100.0 * full / visits.size());
    }

    /** The scorecard of some of the visits. */
    public Scorecard card(Predicate<Visit> among) {
        List<Charge> some =
                ended.stream().filter(charge -> among.test(charge.visit())).toList();
        return Scorecard.of(
                some.stream().map(Charge::visit).toList(),
                Totals.of(some.stream().map(Charge::trace).toList(), limitW));
    }

    /** What each car drew. */
    public List<Trace> traces() {
        return ended.stream().map(Charge::trace).toList();
    }

    private void play() {
        for (Instant now = nextArrival(); now.isBefore(Instant.MAX); now = nextEventAfter(now)) {
            admit(now);
            dismiss(now);
            if (Slot.containing(now, scheduler.slot()).start().equals(now)) {
                chooseForSlot(now);
            } else {
                giveIdlePower(now);
            }
        }
    }

    private void admit(Instant now) {
        for (; !nextArrival().isAfter(now); arrived++) {
            Charge charge = new Charge(arrived, visits.get(arrived));
            present.put((long) arrived, charge);
            byEnd.add(charge);
            waiting.add(scheduler.candidate(charge.asCar(now), now));
        }
    }

    /** This is all that a scheduler without the needs learns: a car has left, or has stopped drawing. */
    private void dismiss(Instant now) {
        while (!byEnd.isEmpty() && !byEnd.first().end().isAfter(now)) {
            Charge charge = requireNonNull(byEnd.pollFirst());
            present.remove((long) charge.id());
            drawW -= charge.powerW();
            ended.add(charge);
        }
    }

    private void chooseForSlot(Instant now) {
        Set<Long> chosen = scheduler.choose(
                present.values().stream().map(charge -> charge.asCar(now)).toList(), limitW, now);
        waiting.clear();
        present.forEach((id, charge) -> {
            turn(charge, chosen.contains(id), now);
            if (!charge.isOn()) {
                waiting.add(scheduler.candidate(charge.asCar(now), now));
            }
        });
    }

    private void giveIdlePower(Instant now) {
        for (Iterator<Candidate> queue = waiting.iterator(); queue.hasNext() && fits(smallestW); ) {
            Candidate next = queue.next();
            Charge charge = present.get(next.id());
            if (charge == null) {
                queue.remove();
            } else if (fits(next.ratedW())) {
                queue.remove();
                turn(charge, true, now);
            }
        }
    }

    private boolean fits(long ratedW) {
        return drawW + ratedW <= limitW || !scheduler.scheme().isControlled();
    }

    private void turn(Charge charge, boolean on, Instant now) {
        if (charge.isOn() != on) {
            byEnd.remove(charge);
            drawW -= charge.powerW();
            charge.switchTo(on, now);
            drawW += charge.powerW();
            byEnd.add(charge);
        }
    }

    private Instant nextEventAfter(Instant now) {
        if (byEnd.isEmpty()) {
            return nextArrival();
        }
        return Times.earlier(
                Times.earlier(nextArrival(), byEnd.first().end()),
                Slot.containing(now, scheduler.slot()).end());
    }

    private Instant nextArrival() {
        return arrived < visits.size() ? visits.get(arrived).arrival() : Instant.MAX;
    }
}
