package cpms.simulator.replay;

import cpms.core.settings.Rules;
import cpms.core.time.Slot;
import cpms.core.time.Times;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Totals;
import cpms.simulator.measure.Trace;
import cpms.simulator.measure.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Schedules visits under one limit, with no sockets and no database. Cars are chosen at each slot's boundary, and power
 * that falls idle in between goes to the best that wait. A handover takes no time here, where a live one takes a
 * {@code settle}.
 */
public final class Replay {
    private final long limitW;
    private final Duration slot;
    private final Chooser chooser;
    private final List<Visit> visits;
    private final List<Charge> present = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private int arrived;

    private Replay(List<Visit> visits, long limitW, Duration slot, Chooser chooser) {
        this.visits =
                visits.stream().sorted(Comparator.comparing(Visit::arrival)).toList();
        this.limitW = limitW;
        this.slot = slot;
        this.chooser = chooser;
    }

    /** Replays with the product's own scheduler. The visits' sites form a group with equal shares. */
    public static Scorecard run(List<Visit> visits, long limitW, Rules rules) {
        return run(visits, limitW, rules.slot(), new GroupChooser(rules));
    }

    /** Replays with any scheduler. One that passes the limit is obeyed, and the scorecard shows it. */
    public static Scorecard run(List<Visit> visits, long limitW, Duration slot, Chooser chooser) {
        return new Replay(visits, limitW, slot, chooser).play();
    }

    private Scorecard play() {
        for (Instant now = nextArrival(); now.isBefore(Instant.MAX); now = nextEventAfter(now)) {
            admit(now);
            dismiss(now);
            if (Slot.containing(now, slot).start().equals(now)) {
                chooseForSlot(now);
            } else {
                giveIdlePower(now);
            }
        }
        return Scorecard.of(visits, Totals.of(traces, limitW));
    }

    private void admit(Instant now) {
        while (!nextArrival().isAfter(now)) {
            present.add(new Charge(arrived, visits.get(arrived)));
            arrived++;
        }
    }

    private void dismiss(Instant now) {
        Predicate<Charge> over = charge -> !charge.end().isAfter(now);
        present.stream().filter(over).map(Charge::trace).forEach(traces::add);
        present.removeIf(over);
    }

    private void chooseForSlot(Instant now) {
        Set<Integer> chosen = chooser.forSlot(cars(now).toList(), limitW, now);
        present.forEach(charge -> charge.switchTo(chosen.contains(charge.id()), now));
    }

    private void giveIdlePower(Instant now) {
        long idleW = limitW - present.stream().mapToLong(Charge::powerW).sum();
        Set<Integer> chosen =
                chooser.forIdlePower(cars(now).filter(car -> !car.on()).toList(), idleW, now);
        present.stream().filter(charge -> chosen.contains(charge.id())).forEach(charge -> charge.switchTo(true, now));
    }

    private Stream<Car> cars(Instant now) {
        return present.stream().map(charge -> charge.asCar(now));
    }

    private Instant nextEventAfter(Instant now) {
        if (present.isEmpty()) {
            return nextArrival();
        }
        Instant next = Times.earlier(nextArrival(), Slot.containing(now, slot).end());
        return present.stream().map(Charge::end).reduce(next, Times::earlier);
    }

    private Instant nextArrival() {
        return arrived < visits.size() ? visits.get(arrived).arrival() : Instant.MAX;
    }
}
