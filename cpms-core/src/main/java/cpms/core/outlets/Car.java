package cpms.core.outlets;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.scoring.Demand;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Slot;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;

/** The car of an open session: what it still needs, and its turns. */
public final class Car {
    private final long ratedW;
    private final SiteSettings.Defaults defaults;
    private final Rules rules;
    private final Turns turns;
    private final Appetite appetite;
    private final Need defaultNeed;
    private Session session;
    private boolean newcomer = true;

    /** Time spent on since the meter last gave its register, up to {@link #countedTo}. */
    private Duration unmetered = Duration.ZERO;

    private Instant countedTo;
    private boolean on;

    /** The most that it has drawn, and in how many samples it drew. */
    private long peakW;

    private int samplesDrawing;

    Car(Session session, long ratedW, SiteSettings.Defaults defaults, Rules rules, Instant now) {
        this.session = session;
        this.ratedW = ratedW;
        this.defaults = defaults;
        this.rules = rules;
        defaultNeed = new Need(defaults.energyWh(), session.startedAt().plus(defaults.stay()));
        turns = new Turns(rules);
        appetite = new Appetite(rules, session.meter().energyWh() > 0);
        countedTo = now;
    }

    public Session session() {
        return session;
    }

    /** The stated need, or else the site's default. */
    public Need need() {
        Need stated = session.need();
        return stated != null ? stated : defaultNeed;
    }

    /** Whether it charges only with power that nobody else wants. */
    public boolean takesOnlySpare() {
        return remainingWh() == 0 || appetite.seemsFull();
    }

    /** Its score for what is left of a slot. */
    public double score(Slot slot, Instant now) {
        return takesOnlySpare() ? 0 : score(slot.from(now), remainingWh(), holds(rules.slotAt(now)));
    }

    /** The score that it would have at a time, with so much left to charge. */
    public double score(Instant time, long remainingWh, boolean charging) {
        Need need = need();
        long slotsLeft = Math.max(
                0,
                Duration.between(time, need.departure()).toSeconds()
                        / rules.slot().toSeconds());
        return rules.policy()
                .score(new Demand(
                        ratedW, remainingWh, need.energyWh(), defaults.batteryWh(), slotsLeft, rules.slot(), charging));
    }

    /** The energy to plan ahead for. A car that goes on past the default need is taken to want as much again. */
    public long expectedWh() {
        if (takesOnlySpare()) {
            return appetite.seemsFull() ? 0 : defaults.energyWh();
        }
        long sinceMeterWh =
                appetite.isIdle() ? 0 : expectedW() * Math.min(unmetered.toSeconds(), Sample.LIFE.toSeconds()) / 3600;
        return Math.max(0, remainingWh() - sinceMeterWh);
    }

    /** The power to plan ahead with: many cars take less than their charger offers. One sample may catch the ramp. */
    public long expectedW() {
        return samplesDrawing < 2 ? ratedW : Math.min(ratedW, peakW);
    }

    public boolean holds(Slot slot) {
        return turns.holds(slot);
    }

    /** Whether it has arrived or changed its need since it was last ranked against the cars that are on. */
    public boolean isNewcomer() {
        return newcomer;
    }

    public void ranked() {
        newcomer = false;
    }

    public Turns turns() {
        return turns;
    }

    Appetite appetite() {
        return appetite;
    }

    boolean hasMetStatedNeed() {
        return session.need() != null && remainingWh() == 0;
    }

    void state(Need need) {
        session = session.withNeed(need);
        newcomer = true;
        turns.upset();
        appetite.whet();
    }

    void tag(String tag) {
        session = session.withTag(tag);
    }

    void read(Sample sample, Stretches held, Instant now) {
        Meter before = session.meter();
        session = session.after(sample);
        if (sample.registerWh() != null && !session.meter().equals(before)) {
            unmetered = Duration.ZERO;
            countedTo = now;
        }
        Long powerW = sample.powerW();
        if (powerW != null && sample.showsDraw()) {
            peakW = Math.max(peakW, powerW);
            samplesDrawing++;
        }
        if (sample.showsDraw() || held.contains(sample.at())) {
            // By the charger's own clock: near a stretch's end it may have switched off before we think so.
            appetite.read(sample);
        }
    }

    /**
     * Brings the car up to date, given the plan that its charger has accepted.
     *
     * @param isHeld whether the charger is known to hold that plan still; if not, a car that takes nothing may be hungry
     */
    void advance(Stretches accepted, boolean isHeld, OutletStatus status, Instant now) {
        if (on) {
            unmetered = unmetered.plus(Duration.between(countedTo, now));
        }
        countedTo = now;
        on = accepted.contains(now);
        turns.forgetPast(now);
        appetite.advance(on && isHeld, status, now);
    }

    /** When the car will have met its need even if its meter says nothing more. */
    Instant needMetBy() {
        if (!on || remainingWh() == 0) {
            return Instant.MAX;
        }
        long metered = need().energyWh() - session.meter().energyWh();
        return countedTo.minus(unmetered).plus(Sample.LIFE).plusSeconds(metered * 3600 / ratedW + 1);
    }

    /** Goes by the meter while it reports, and by the time spent on when it has fallen silent. */
    private long remainingWh() {
        long silentSeconds = Math.max(0, unmetered.toSeconds() - Sample.LIFE.toSeconds());
        return Math.max(0, need().energyWh() - session.meter().energyWh() - ratedW * silentSeconds / 3600);
    }
}
