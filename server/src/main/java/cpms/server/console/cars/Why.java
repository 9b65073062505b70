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
        return switch (Activity.of(car)) {
            case CHARGING -> car.view().reason() == Reason.SPARE_POWER ? onSparePower() : charging();
            case STARTING -> "It is next, and starts once the power has been handed over.";
            case WAITING -> waiting();
            case DONE -> done();
            case FULL -> "The car has stopped taking power, so it is probably full.";
            case STOPPED_EARLY ->
                "Charging stopped at " + car.progress()
                        + ". The car may be full, or a limit, a timer or a fault has stopped it. It will be tried again.";
            case NOT_DRAWING ->
                "The car takes none of the power that it is offered. It may be full, asleep or on a timer, and will be tried again.";
            case WITHHELD ->
                "It has its turn, but the charger gives no power. The charger may have a fault, or a delay or limit of its own.";
            case NOT_ALLOWED -> "Its tag is unknown, blocked or expired, so it gets no power.";
            case UNAVAILABLE -> "The charger says that the outlet is empty or out of order.";
            case CONNECTING -> "The charger has just connected, and follows its last plan meanwhile.";
            case OFFLINE -> "The charger is offline, and follows the last plan that it was given." + nextTurn();
            case OUT_OF_CONTROL -> outOfControl();
        };
    }

    String risk() {
        long unavoidableWh = Prospect.unavoidablyShortWh(car.view(), now());
        if (!car.isCharging() && !car.isWaiting()) {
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

    private String onSparePower() {
        return car.view().seemsFull()
                ? "It had stopped taking power, and is being offered power that no other car wants."
                : "It has the " + Words.kwh(car.need().energyWh())
                        + " that it was taken to need, and goes on with power that no other car wants.";
    }

    private String waiting() {
        if (car.view().reason() == Reason.HELD_OFF) {
            return "It is held off for a short while, for its charger's shortest pause, for a check, or until its charger has caught up with its messages."
                    + nextTurn();
        }
        return (car.goesFirst() ? "An operator has put it first, but it waits, because " : "Waiting, because ")
                + obstacle() + "." + nextTurn();
    }

    private String done() {
        if (car.need().source() == Need.Source.STATED && !car.isFull()) {
            return "It has the " + Words.kwh(car.need().energyWh()) + " that was asked for.";
        }
        return (car.isFull() ? "It seems full" : "It has what it was taken to need")
                + ", and gets more only when no other car wants the power.";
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
            return "the limit is " + Words.kwBeside(site.limitW(), ratedW) + ", and its charger takes "
                    + Words.kwBeside(ratedW, site.limitW());
        } else if (site.capW() - site.ledgerW() >= ratedW) {
            return circuit()
                    .map(name -> "circuit " + name + " has no room for it")
                    .orElse("the power is being handed over");
        } else if (site.limitW() - site.ledgerW() >= ratedW) {
            return site.members().size() > 1
                    ? groupObstacle(site, ratedW)
                    : "the site may use only " + Words.kwBeside(site.capW(), ratedW);
        } else if (carsOn == 0) {
            return "chargers that cpms cannot hold off count for " + Words.kw(site.ledgerW());
        }
        long leftW = Math.max(0, site.limitW() - site.ledgerW());
        return Words.count(carsOn, "other car") + (carsOn == 1 ? " has " : " have ") + "the power"
                + (leftW == 0
                        ? ""
                        : " and the " + Words.kwBeside(leftW, ratedW) + " that is left is too little for its "
                                + Words.kwBeside(ratedW, leftW));
    }

    private static String groupObstacle(SiteView site, long ratedW) {
        long limitW = site.groupLimitW();
        if (limitW < ratedW) {
            return "the group's limit is " + Words.kwBeside(limitW, ratedW) + ", and its charger takes "
                    + Words.kwBeside(ratedW, limitW);
        }
        return site.absentees().heldBackW(site.name(), site.slot()) > 0
                ? "power is held back for a site of the group that is out of reach"
                : "the group's " + Words.kw(limitW) + " goes to more urgent cars";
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
        if (!charger.adopted() && charger.trust() != Trust.UNCONTROLLED) {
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
