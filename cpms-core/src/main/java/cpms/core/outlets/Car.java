package cpms.core.outlets;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.effects.Outbox;
import cpms.core.effects.Reason;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import cpms.core.time.Slot;
import cpms.core.time.Stretches;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A car at an outlet: what it still needs, how it ranks, and its turns. It outlives its session where pausing it ends
 * the transaction.
 */
public final class Car {

    /** These two outrank {@link Urgency#CHARGE_NOW_SCORE}, and the first the second. */
    private static final double FORCED_SCORE = 0x1p76;

    private static final double SHELTERED_SCORE = 0x1p72;

    /** This outranks only the scores of a policy. */
    private static final double FIRST_TURN_SCORE = 0x1p68;

    private final SiteSettings.Defaults defaults;
    private final Rules rules;
    private final Turns turns;
    private final Appetite appetite;
    private final Rhythm rhythm;
    private final Want want;
    private final Uptake uptake;
    private Session session;
    private long ratedW;
    private boolean admitted = true;
    private boolean newcomer = true;
    private boolean forcedOn;
    private Instant forcedUntil = Instant.MIN;
    private Instant advancedTo = Instant.MIN;

    Car(Session session, ChargerSettings charger, SiteSettings.Defaults defaults, Rules rules, Instant now) {
        this.session = session;
        this.defaults = defaults;
        this.rules = rules;
        ratedW = charger.ratedW();
        turns = new Turns(rules);
        appetite = new Appetite(rules, session.meter().energyWh() > 0);
        rhythm = new Rhythm(charger.care());
        want = new Want(defaults, session.startedAt());
        uptake = new Uptake(now);
    }

    /** Its latest session. One with an id below 0 only stands in for the first, and is never stored. */
    public Session session() {
        return session;
    }

    public boolean hasTransaction() {
        return session.stoppedAt() == null;
    }

    public Need need() {
        return want.of(session);
    }

    /** Whether it charges only with power that nobody else wants. */
    public boolean takesOnlySpare() {
        return (remainingWh() == 0 || appetite.seemsFull())
                && !advancedTo.isBefore(rhythm.onUntil())
                && !isForcedOn(advancedTo);
    }

    /** Whether it may be on in what is left of a slot, without cutting a pause too short. */
    public boolean hasRested(Slot slot, Instant now) {
        return !slot.from(now).isBefore(rhythm.offUntil()) || isForcedOn(now);
    }

    /** Its score for what is left of a slot. */
    public double score(Slot slot, Instant now) {
        Instant from = slot.from(now);
        if (isForcedOn(now)) {
            return FORCED_SCORE;
        } else if (from.isBefore(rhythm.onUntil())) {
            return SHELTERED_SCORE;
        } else if (takesOnlySpare()) {
            return 0;
        } else if (rhythm.isOnLastStart()) {
            return SHELTERED_SCORE;
        } else if (from.isBefore(rhythm.firstTurnUntil()) && !need().chargeNow()) {
            return FIRST_TURN_SCORE;
        }
        return urgency().score(from, remainingWh(), holds(rules.slotAt(now)));
    }

    public Urgency urgency() {
        return new Urgency(rules, ratedW, defaults.batteryWh(), need(), want.priority());
    }

    /** The energy to plan ahead for. A car that goes on past its usual need is taken to want the default again. */
    public long expectedWh() {
        if (takesOnlySpare()) {
            return appetite.seemsFull() ? 0 : defaults.energyWh();
        }
        long sinceMeterWh = appetite.isIdle() ? 0 : expectedW() * uptake.awaitedSeconds() / 3600;
        return Math.max(0, remainingWh() - sinceMeterWh);
    }

    /** What it lacks of its need. */
    public long lackingWh() {
        return takesOnlySpare() ? remainingWh() : expectedWh();
    }

    /** The power to plan ahead with. */
    public long expectedW() {
        return uptake.powerW(ratedW);
    }

    /** Whether it has drawn, and then stopped of its own accord. */
    public boolean seemsFull() {
        return appetite.seemsFull();
    }

    public boolean holds(Slot slot) {
        return turns.holds(slot);
    }

    /** Whether it has arrived, or its rank has leapt, since it was last ranked against the cars that are on. */
    public boolean isNewcomer() {
        return newcomer;
    }

    public void ranked() {
        newcomer = false;
    }

    public Turns turns() {
        return turns;
    }

    public Rhythm rhythm() {
        return rhythm;
    }

    Appetite appetite() {
        return appetite;
    }

    /** Why it wants no power or is held off, if that is so. */
    Optional<Reason> hindrance(Instant now) {
        if (!admitted) {
            return Optional.of(Reason.NOT_AUTHORIZED);
        }
        if (now.isBefore(forcedUntil)) {
            return forcedOn ? Optional.empty() : Optional.of(Reason.HELD_OFF);
        }
        if (hasMetStatedNeed()) {
            return Optional.of(Reason.NEED_MET);
        }
        return appetite.isResting(now) ? Optional.of(Reason.NOT_DRAWING) : Optional.empty();
    }

    void setCharger(ChargerSettings charger) {
        ratedW = charger.ratedW();
        rhythm.setCare(charger.care());
        turns.upset();
    }

    void state(Need need) {
        session = session.withNeed(need);
        appetite.whet();
        rankAnew();
    }

    /** Says whether what the car says changes its need. */
    boolean heed(Report.CarNeeds said) {
        Optional<Need> need = want.heed(said, session).filter(offered -> !offered.equals(need()));
        need.ifPresent(offered -> {
            newcomer |= offered.source() != Need.Source.STATE_OF_CHARGE || session.need() == null;
            session = session.withNeed(offered);
            turns.upset();
        });
        return need.isPresent();
    }

    void tag(String tag) {
        session = session.withTag(tag);
    }

    /** A tag that expires during a session sees it out. One that is blocked does not. */
    void lookUpTag(Tags tags, SiteSettings.Access access) {
        admitted = tags.judge(session.tag(), access, session.startedAt()) == Tag.Verdict.ACCEPTED;
        if (want.setTag(tags.find(session.tag()))) {
            rankAnew();
        }
    }

    void force(boolean on, Instant until) {
        forcedOn = on;
        forcedUntil = until;
        appetite.whet();
        rankAnew();
    }

    void stop(Instant at, @Nullable Long registerWh) {
        session = session.stopped(at, registerWh);
    }

    /** Another tag is another driver. So is a start once a stated need is met, since we would make none. */
    boolean mayGoOnIn(Session next) {
        String tag = session.tag();
        return !hasMetStatedNeed() && (tag == null || next.tag() == null || tag.equalsIgnoreCase(next.tag()));
    }

    /** Goes on in a new session, with what is left of its need. */
    void resume(Session next) {
        long deliveredWh = session.meter().energyWh();
        Need need = session.need();
        want.carryOver(deliveredWh);
        session = need == null ? next : next.withNeed(need.after(deliveredWh));
        uptake.startAfresh();
    }

    /** @param wasOffered by the charger's own clock: near a stretch's end it may have switched off before we think so */
    void read(Sample sample, boolean wasOffered, Instant now) {
        Meter before = session.meter();
        session = session.after(sample);
        if (sample.registerWh() != null && !session.meter().equals(before)) {
            uptake.metered(now);
        }
        uptake.read(sample);

        if (sample.showsDraw() || wasOffered) {
            appetite.read(sample);
        }
    }

    /**
     * Brings the car up to date, given the plan that its charger has accepted.
     *
     * @param isHeld whether the charger is known to hold that plan still; if not, a car that takes nothing may be hungry
     */
    void advance(Stretches accepted, boolean isHeld, OutletStatus status, Instant now) {
        uptake.advance(rhythm.isOn() && hasTransaction(), now);
        if (hasPassed(rhythm.firstTurnUntil(), now) || hasPassed(forcedUntil, now)) {
            rankAnew();
        }
        advancedTo = now;
        rhythm.advance(accepted.contains(now), now);
        turns.forgetPast(now);
        appetite.advance(rhythm.isOn() && isHeld, status, now);
    }

    /** Asks to be woken whenever time alone may change what it wants or how it ranks. */
    void wakeFor(Outbox outbox, Instant now) {
        outbox.wakeBy(needMetBy(), now);
        outbox.wakeBy(appetite.nextChange(now), now);
        outbox.wakeBy(rhythm.offUntil(), now);
        outbox.wakeBy(rhythm.firstTurnUntil(), now);
        outbox.wakeBy(forcedUntil, now);
    }

    private boolean hasMetStatedNeed() {
        return need().source() == Need.Source.STATED && remainingWh() == 0;
    }

    private void rankAnew() {
        newcomer = true;
        turns.upset();
    }

    private boolean isForcedOn(Instant time) {
        return forcedOn && time.isBefore(forcedUntil);
    }

    private boolean hasPassed(Instant time, Instant now) {
        return time.isAfter(advancedTo) && !time.isAfter(now);
    }

    /** When the car will have met its need even if its meter says nothing more. */
    private Instant needMetBy() {
        if (!rhythm.isOn() || remainingWh() == 0) {
            return Instant.MAX;
        }
        long metered = need().energyWh() - session.meter().energyWh();
        return uptake.silentFrom().plusSeconds(metered * 3600 / ratedW + 1);
    }

    /** Goes by the meter while it reports, and by the time spent on when it has fallen silent. */
    private long remainingWh() {
        return Math.max(0, need().energyWh() - session.meter().energyWh() - ratedW * uptake.silentSeconds() / 3600);
    }
}
