package cpms.server.console.cars;

import cpms.core.agent.SiteView;
import cpms.core.chargers.Trust;
import cpms.core.effects.Reason;
import cpms.core.sessions.Need;
import cpms.core.time.Stretch;
import cpms.core.time.Times;
import cpms.server.console.frame.Words;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;

/** Puts the agent's reason for a car in a plain sentence, with the figures behind it. */
record Why(ParkedCar car) {
    String sentence() {
        return switch (car.view().reason()) {
            case RANKED -> charging();
            case SPARE_POWER ->
                car.view().seemsFull()
                        ? "It seems full, and is being offered power that no other car wants."
                        : "It has the " + Words.kwh(car.need().energyWh())
                                + " that it was taken to need, and goes on with power that no other car wants.";
            case WAITING ->
                car.prospect().verdict() == Prospect.Verdict.READY
                        ? (car.view().seemsFull() ? "It seems full" : "It has what it was taken to need")
                                + ", and gets more only when no other car wants the power."
                        : "Waiting, because " + obstacle() + "." + nextTurn();
            case NEED_MET -> "It has the " + Words.kwh(car.need().energyWh()) + " that was asked for.";
            case NOT_DRAWING ->
                car.view().seemsFull()
                        ? "The car has stopped taking power, so it is probably full."
                        : "The car took none of the power that it was offered. It may be asleep or on a timer, and will be tried again.";
            case HELD_OFF ->
                "It is held off for a short while, for its charger's shortest pause or a check." + nextTurn();
            case NOT_AUTHORIZED -> "Its tag is unknown, blocked or expired, so it gets no power.";
            case OUTLET_UNAVAILABLE -> "The charger says that the outlet is empty or out of order.";
            case OUT_OF_CONTROL -> outOfControl();
        };
    }

    String risk() {
        long unavoidableWh = Prospect.unavoidablyShortWh(car.view(), now());
        Reason reason = car.view().reason();
        if (!car.isOn() && reason != Reason.WAITING && reason != Reason.HELD_OFF) {
            return sentence();
        } else if (!car.need().departure().isAfter(now())) {
            Instant readyAt = car.prospect().readyAt();
            return "It was due at " + moment(car.need().departure())
                    + (readyAt == null ? "." : ", and will be ready by " + moment(readyAt) + ".");
        } else if (unavoidableWh > 0) {
            return "Even at its full " + Words.kw(car.view().expectedW()) + " it would lack " + Words.kwh(unavoidableWh)
                    + ", so it needs to stay longer.";
        }
        return car.bay().mayBorrow()
                ? "The site's own share has too few turns for it, and little time is left for loans."
                : "Under the limit there are not enough turns for it before it leaves.";
    }

    private String charging() {
        String until = turn().map(turn -> " until " + car.bay().times().ending(endOf(turn)))
                .orElse("");
        if (car.need().chargeNow()) {
            return "On" + until + ", because an operator put it ahead of the other cars.";
        }
        return "On" + until
                + (car.bay().supply().carsWaiting() == 0
                        ? ", because there is power for it."
                        : ", because it is among the most urgent cars.");
    }

    private String obstacle() {
        SiteView site = car.bay().supply().site();
        long ratedW = car.bay().charger().settings().ratedW();
        long carsOn = car.bay().supply().carsOn();
        if (site.limitW() < ratedW) {
            return "the limit is " + Words.kw(site.limitW()) + ", and its charger takes " + Words.kw(ratedW);
        } else if (site.capW() - site.ledgerW() >= ratedW) {
            return circuit()
                    .map(name -> "circuit " + name + " has no room for it")
                    .orElse("the power is being handed over");
        } else if (site.limitW() - site.ledgerW() >= ratedW) {
            return site.members().size() > 1
                    ? "the group's " + Words.kw(site.groupLimitW()) + " goes to more urgent cars"
                    : "the site may use only " + Words.kw(site.capW());
        } else if (carsOn == 0) {
            return "chargers that cpms cannot hold off count for " + Words.kw(site.ledgerW());
        }
        long leftW = Math.max(0, site.limitW() - site.ledgerW());
        return Words.count(carsOn, "other car") + (carsOn == 1 ? " has " : " have ") + "the power"
                + (leftW == 0
                        ? ""
                        : " and the " + Words.kw(leftW) + " that is left is too little for its " + Words.kw(ratedW));
    }

    /** The fullest of those that feed it. */
    private Optional<String> circuit() {
        return car.bay().supply().site().circuits().stream()
                .filter(each -> each.ledger() > 0
                        && each.circuit()
                                .chargers()
                                .contains(car.bay().charger().settings().id()))
                .max(Comparator.comparingDouble(
                        each -> (double) each.ledger() / each.circuit().limit()))
                .map(each -> each.circuit().name());
    }

    private String outOfControl() {
        SiteView.ChargerView charger = car.bay().charger();
        if (!charger.online()) {
            return "The charger is offline, and follows the last plan that it was given." + nextTurn();
        } else if (!charger.adopted() && charger.trust() != Trust.UNCONTROLLED) {
            return "The charger has not accepted cpms's control yet, so it counts at full power.";
        }
        return "The charger does not take or follow its plan, so the other cars make room for it.";
    }

    private String nextTurn() {
        return car.bay().outlet().plan().stream()
                .map(Stretch::start)
                .filter(now()::isBefore)
                .findFirst()
                .map(start -> " Its next turn: " + moment(start) + ".")
                .orElse("");
    }

    private Optional<Stretch> turn() {
        return car.bay().outlet().plan().stream().findFirst();
    }

    /** A car stops within its turn once it has what was stated. */
    private Instant endOf(Stretch turn) {
        Instant readyAt = car.prospect().readyAt();
        return readyAt != null && car.need().source() == Need.Source.STATED
                ? Times.earlier(readyAt, turn.end())
                : turn.end();
    }

    private String moment(Instant time) {
        return car.bay().times().moment(time);
    }

    private Instant now() {
        return car.bay().times().now();
    }
}
