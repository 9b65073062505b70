package cpms.server.console.cars;

import static java.util.Objects.requireNonNull;

import cpms.core.agent.SiteView;
import cpms.core.effects.Reason;
import cpms.core.sessions.Need;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.Words;
import cpms.server.web.Json;
import java.math.BigDecimal;

/** A car at its outlet, in the words that every page uses for it. */
public record ParkedCar(Bay bay, SiteView.CarView view, Prospect prospect) {
    /** The fields of {@code cars/needDialog.jte}. */
    private record NeedForm(long id, String name, BigDecimal energyKwh, String departure, boolean chargeNow) {}

    static ParkedCar of(Bay bay, SiteView.CarView view) {
        return new ParkedCar(
                bay,
                view,
                Prospect.of(
                        view,
                        bay.outlet().plan(),
                        mayGetMore(bay, view),
                        bay.times().now()));
    }

    private static boolean mayGetMore(Bay bay, SiteView.CarView view) {
        boolean isDenied = view.reason() == Reason.NOT_AUTHORIZED || view.reason() == Reason.OUTLET_UNAVAILABLE;
        return !isDenied && (!bay.holdsTurnsAhead() || bay.mayBorrow());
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

    public boolean isOn() {
        return view.reason() == Reason.RANKED || view.reason() == Reason.SPARE_POWER;
    }

    /** Whether it lacks energy, and only wants its turn. */
    public boolean isWaiting() {
        return (view.reason() == Reason.WAITING || view.reason() == Reason.HELD_OFF)
                && prospect.verdict() != Prospect.Verdict.READY;
    }

    public boolean isAtRisk() {
        return prospect.verdict() == Prospect.Verdict.AT_RISK;
    }

    /** Whether putting it ahead of the others could start it, or keep it on. */
    public boolean mayBeHurried() {
        return view.lackingWh() > 0
                && !need().chargeNow()
                && (view.reason() == Reason.WAITING || (isOn() && isAtRisk()));
    }

    /** What it is doing, in a word or two. */
    public String state() {
        return switch (view.reason()) {
            case RANKED, SPARE_POWER -> "Charging";
            case WAITING, HELD_OFF -> isWaiting() ? "Waiting" : "Done";
            case NEED_MET -> "Done";
            case NOT_DRAWING -> view.seemsFull() ? "Full" : "Not drawing";
            case NOT_AUTHORIZED -> "Not allowed";
            case OUTLET_UNAVAILABLE -> "Unavailable";
            case OUT_OF_CONTROL -> bay.charger().online() ? "Out of control" : "Offline";
        };
    }

    /** The CSS class of {@link #state}. */
    public String tone() {
        return switch (view.reason()) {
            case RANKED, SPARE_POWER -> "good";
            case WAITING, HELD_OFF -> isWaiting() ? "waiting" : "";
            case NEED_MET -> "";
            case NOT_DRAWING -> view.seemsFull() ? "" : "warn";
            case NOT_AUTHORIZED, OUTLET_UNAVAILABLE, OUT_OF_CONTROL -> "bad";
        };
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
                need().chargeNow()));
    }
}
