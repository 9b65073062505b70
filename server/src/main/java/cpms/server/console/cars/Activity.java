package cpms.server.console.cars;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletStatus;

/** What a car is doing. It goes by what the charger reports, as well as by what the site has decided. */
enum Activity {
    CHARGING("Charging", "good"),
    STARTING("Starting", "waiting"),
    WAITING("Waiting", "waiting"),
    DONE("Done", ""),
    FULL("Full", ""),
    STOPPED_EARLY("Stopped early", "warn"),
    NOT_DRAWING("Not drawing", "warn"),
    WITHHELD("Held by charger", "warn"),
    NOT_ALLOWED("Not allowed", "bad"),
    UNAVAILABLE("Unavailable", "bad"),
    CONNECTING("Connecting", "waiting"),
    OFFLINE("Offline", "bad"),
    OUT_OF_CONTROL("Out of control", "bad");

    private final String label;
    private final String tone;

    Activity(String label, String tone) {
        this.label = label;
        this.tone = tone;
    }

    static Activity of(ParkedCar car) {
        return switch (car.view().reason()) {
            case RANKED, SPARE_POWER -> withTurn(car);
            case WAITING, HELD_OFF -> withoutTurn(car);
            case NEED_MET -> DONE;
            case NOT_DRAWING -> takingNothing(car);
            case NOT_AUTHORIZED -> NOT_ALLOWED;
            case OUTLET_UNAVAILABLE -> UNAVAILABLE;
            case OUT_OF_CONTROL -> unsteered(car);
        };
    }

    String label() {
        return label;
    }

    /** A CSS class. */
    String tone() {
        return tone;
    }

    private static Activity withTurn(ParkedCar car) {
        if (car.bay().isWithholding()) {
            return WITHHELD;
        }
        return car.bay().outlet().status() == OutletStatus.HELD_BY_CAR && car.powerW() == 0
                ? takingNothing(car)
                : CHARGING;
    }

    private static Activity withoutTurn(ParkedCar car) {
        if (!car.isWaiting()) {
            return car.hasStoppedEarly() ? STOPPED_EARLY : DONE;
        }
        return car.view().pause() == SiteView.Pause.HANDOVER ? STARTING : WAITING;
    }

    private static Activity takingNothing(ParkedCar car) {
        if (car.hasStoppedEarly()) {
            return STOPPED_EARLY;
        }
        return car.isFull() ? FULL : NOT_DRAWING;
    }

    private static Activity unsteered(ParkedCar car) {
        if (!car.bay().charger().online()) {
            return OFFLINE;
        }
        return car.view().pause() == SiteView.Pause.CONNECTING ? CONNECTING : OUT_OF_CONTROL;
    }
}
