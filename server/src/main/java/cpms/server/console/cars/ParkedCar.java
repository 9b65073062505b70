package cpms.server.console.cars;

import static java.util.Objects.requireNonNull;

import cpms.core.agent.SiteView;
import cpms.core.effects.Reason;
import cpms.core.sessions.Need;
import cpms.core.time.Times;
import cpms.server.api.sessions.NeedValues;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.Words;
import cpms.server.web.Json;
import cpms.server.web.Version;
import java.math.BigDecimal;
import java.util.List;

/** A car at its outlet, in the words that every page uses for it. */
public record ParkedCar(Bay bay, SiteView.CarView view, Prospect prospect) {
    /** The fields of {@code cars/needDialog.jte}. */
    private record NeedForm(
            long id,
            String name,
            BigDecimal energyKwh,
            String departure,
            String earliest,
            boolean chargeNow,
            String version) {}

    static ParkedCar of(Bay bay, SiteView.CarView view) {
        return new ParkedCar(
                bay,
                view,
                Prospect.of(
                        view,
                        isStuck(bay, view) ? List.of() : bay.outlet().plan(),
                        mayGetMore(bay, view),
                        bay.times().now()));
    }

    /** Whether turns bring it no energy, so that no forecast may count on them. */
    private static boolean isStuck(Bay bay, SiteView.CarView view) {
        return view.reason() == Reason.NOT_AUTHORIZED
                || view.reason() == Reason.OUTLET_UNAVAILABLE
                || view.seemsFull()
                || bay.isWithholding();
    }

    private static boolean mayGetMore(Bay bay, SiteView.CarView view) {
        return !isStuck(bay, view) && (!bay.holdsTurnsAhead() || bay.mayBorrow());
    }

    /** What it will lack even if it gets every turn that cannot be booked ahead. */
    public long leastShortWh() {
        return mayGetMore(bay, view)
                ? Math.min(
                        prospect.shortWh(),
                        Prospect.unavoidablyShortWh(view, bay.times().now()))
                : prospect.shortWh();
    }

    public long sessionId() {
        return view.session().id();
    }

    public Need need() {
        return view.need();
    }

    public long energyWh() {
        return view.session().meter().energyWh();
    }

    public long powerW() {
        return bay.outlet().likelyW(bay.times().now());
    }

    /** Whether it has a turn, and nothing shows that no power flows. */
    public boolean isCharging() {
        return Activity.of(this) == Activity.CHARGING;
    }

    public boolean isOn() {
        return view.reason() == Reason.RANKED || view.reason() == Reason.SPARE_POWER;
    }

    /** Whether it lacks energy, and only wants its turn. */
    public boolean isWaiting() {
        return (view.reason() == Reason.WAITING || view.reason() == Reason.HELD_OFF)
                && prospect.verdict() != Prospect.Verdict.READY
                && !view.seemsFull();
    }

    /** Whether its charger is offline and it lacked energy when last heard of, so that only its plan speaks for it. */
    public boolean isUnseen() {
        return Activity.of(this) == Activity.OFFLINE && prospect.verdict() != Prospect.Verdict.READY;
    }

    public boolean isAtRisk() {
        return prospect.verdict() == Prospect.Verdict.AT_RISK;
    }

    /** Whether putting it ahead of the others could start it, or keep it on. */
    public boolean mayBeHurried() {
        return view.lackingWh() > 0
                && !need().chargeNow()
                && !isStuck(bay, view)
                && (view.reason() == Reason.WAITING || (isOn() && isAtRisk()));
    }

    /** Whether an operator has put it ahead of the others, and it still lacks energy. */
    public boolean goesFirst() {
        return need().chargeNow() && view.lackingWh() > 0;
    }

    public boolean isFull() {
        return Prospect.isFull(view);
    }

    /** Whether it has stopped taking power, well short of what it needs. */
    public boolean hasStoppedEarly() {
        return view.seemsFull() && !isFull();
    }

    /** What it is doing, in a word or two. */
    public String state() {
        return Activity.of(this).label();
    }

    /** The CSS class of {@link #state}. */
    public String tone() {
        return Activity.of(this).tone();
    }

    /** Why it is on or waiting. It names no other car. */
    public String why() {
        return new Why(this).sentence();
    }

    /** {@code Ready by 21:40}, or {@code 4 kWh short at 06:00}. */
    public String outlook() {
        LocalTimes times = bay.times();
        return switch (prospect.verdict()) {
            case READY -> "Ready";
            case ON_TIME -> "Ready by " + times.ending(requireNonNull(prospect.readyAt()));
            case UNPLANNED -> bay.holdsTurnsAhead() ? "Counts on loans" : "Not planned ahead";
            case AT_RISK ->
                prospect.shortfall(leastShortWh()) + (need().departure().isAfter(times.now()) ? "" : ", and overdue");
        };
    }

    /** Why it is at risk, and what would help. */
    public String risk() {
        return new Why(this).risk();
    }

    /** {@code 12 of 20 kWh}. */
    public String progress() {
        return Words.kilo(energyWh()) + " of " + Words.kwh(need().energyWh());
    }

    /** Who has said what it needs. */
    public String source() {
        return switch (need().source()) {
            case STATED -> "as stated";
            case CAR -> "as the car asks";
            case STATE_OF_CHARGE -> "from its battery's level";
            case USUAL -> "assumed";
        };
    }

    /** For the {@code data-fill} of a button that opens {@code cars/needDialog.jte}. */
    public String needForm() {
        return Markup.json(new NeedForm(
                sessionId(),
                bay.name(),
                Json.kilo(need().energyWh()),
                bay.times().field(need().departure()),
                bay.times().field(Times.earlier(need().departure(), bay.times().now())),
                need().chargeNow(),
                needVersion()));
    }

    public String needVersion() {
        return Version.of(NeedValues.of(view.session(), bay.times().zone()));
    }
}
