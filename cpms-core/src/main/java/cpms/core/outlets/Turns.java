package cpms.core.outlets;

import cpms.core.ledger.Entry;
import cpms.core.ledger.Margins;
import cpms.core.settings.Rules;
import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import cpms.core.time.Times;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The slots in which a car may charge, and the plan that follows from them. */
public final class Turns {

    /** The stretches in which some runs are on, under some margins. */
    private record Plan(Stretches runs, Margins margins, Stretches stretches) {}

    /** Runs of whole slots, except that one may begin at the moment when it was granted. */
    private Stretches runs = Stretches.NONE;

    private final Rules rules;
    private boolean upset = true;

    /** Every replan asks for every car's plan, and few have changed. */
    private @Nullable Plan latest;

    Turns(Rules rules) {
        this.rules = rules;
    }

    public Stretches runs() {
        return runs;
    }

    public boolean holds(Slot slot) {
        return runs.overlaps(slot.start(), slot.end());
    }

    public void revoke(Slot slot) {
        if (holds(slot)) {
            change(runs.before(slot.start()).plus(runs.from(slot.end())));
        }
    }

    public void revokeFrom(Instant time) {
        change(runs.before(time));
    }

    /** Gives up the turns from a time on that are not among the booked ones. */
    public void keepBooked(Instant from, Stretches booked) {
        runs = runs.before(from).plus(runs.within(booked));
    }

    /** Says whether its turns have been changed, other than by its booking, since this was last asked. */
    public boolean takeUpset() {
        boolean was = upset;
        upset = false;
        return was;
    }

    public boolean isUpset() {
        return upset;
    }

    void upset() {
        upset = true;
    }

    void grant(Slot slot, Instant now) {
        change(runs.plus(Stretches.of(slot.from(now.truncatedTo(ChronoUnit.SECONDS)), slot.end())));
    }

    void book(Stretches booked) {
        runs = runs.plus(booked);
    }

    /** Takes as its own the turns that the ledger holds for it, after a restart. */
    void resume(Entry entry, Instant now) {
        runs = countedRuns(entry, now);
    }

    /** Gives up the turns that the ledger does not hold in full, so that sending the plan again adds nothing to it. */
    void keepWithin(Entry entry, Instant now) {
        change(runs.within(countedRuns(entry, now)));
    }

    /** Gives up the runs that leave no time to charge, and those that the charger has no periods for. */
    void fit(Margins margins, int starts, Instant now) {
        if (runs.list().size() <= starts
                && plan(margins).list().size() == runs.list().size()) {
            return;
        }
        List<Stretch> kept = new ArrayList<>();
        for (Stretch run : runs.list()) {
            boolean hasPeriods = starts > 0 ? kept.size() < starts : run.contains(now);
            if (hasPeriods && !inward(run, margins).isEmpty()) {
                kept.add(run);
            }
        }
        if (kept.size() < runs.list().size()) {
            change(Stretches.of(kept));
        }
    }

    void forgetPast(Instant now) {
        runs = runs.endingAfter(now);
    }

    /** Each run is cut short by the margins, so that the outlet counts in its own slots only. */
    Stretches plan(Margins margins, Instant now) {
        return plan(margins).endingAfter(now);
    }

    private Stretches plan(Margins margins) {
        if (latest == null || !latest.runs().equals(runs) || !latest.margins().equals(margins)) {
            List<Stretch> stretches = new ArrayList<>();
            runs.list().forEach(run -> stretches.addAll(inward(run, margins).list()));
            latest = new Plan(runs, margins, Stretches.of(stretches));
        }
        return latest.stretches();
    }

    private Stretches inward(Stretch run, Margins margins) {
        boolean beginsOnBoundary = run.start().getEpochSecond() % rules.slot().toSeconds() == 0;
        return Stretches.of(
                beginsOnBoundary ? run.start().plus(margins.before()) : run.start(),
                run.end().minus(margins.after()));
    }

    private Stretches countedRuns(Entry entry, Instant now) {
        List<Stretch> counted = new ArrayList<>();
        for (Stretch stretch : entry.stretches().list()) {
            Instant start = stretch.start().minus(entry.margins().before());
            Instant firstWhole = rules.slotAt(start.minusNanos(1)).end();
            Instant end =
                    rules.slotAt(stretch.end().plus(entry.margins().after())).start();
            Instant from = start.isAfter(now) ? firstWhole : Times.earlier(stretch.start(), firstWhole);
            counted.addAll(Stretches.of(from, end).list());
        }
        return Stretches.of(counted).endingAfter(now);
    }

    private void change(Stretches changed) {
        upset |= !changed.equals(runs);
        runs = changed;
    }
}
