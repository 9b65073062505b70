package cpms.server.commissioning;

import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what a charger's conduct calls for, given how it is set now. */
record Advice(ChargerSettings charger, Duration settle) {

    private static final String DISTRUST = "set its trust to uncontrolled, so that the others leave room for it";
    private static final String AFTERWARDS =
            " Then set its trust to follows-plan, if it has been lowered, and check again.";

    Finding onSuccess(Switching.Result on, Switching.Result off) {
        boolean byReadings = on.end() == Switching.End.READ && off.end() == Switching.End.READ;
        boolean inTime = off.took().compareTo(settle) <= 0;
        String advice = inTime
                ? "It obeys, and stops within settle."
                : "It obeys, but stops later than its settle of %ds. Set this charger's settle to %ds."
                        .formatted(settle.toSeconds(), off.took().toSeconds() * 3 / 2 + 1);
        String caveat = byReadings ? "" : " Only its statuses show this, so confirm it at the car or a meter.";
        return new Finding(inTime, on.took(), off.took(), byReadings, advice + caveat);
    }

    /** The time to switch on is known only if that worked and the car had been off. */
    Finding onFailure(boolean switchingOn, Switching.End end, @Nullable Duration on, @Nullable Duration off) {
        String advice = switch (end) {
            case SPURNED ->
                "It refuses or ignores its profiles. Turn smart charging on at the charger, or else " + refused();
            case TRANSACTION_ENDED ->
                switchingOn
                        ? "The transaction ended while the car was to be on. If nobody ended it, " + startStop()
                        : "It ends the transaction when its limit is 0. So " + startStop();
            case NO_EFFECT ->
                switchingOn
                        ? "The car drew nothing. See that it is awake and not full. If so, " + ignored()
                        : "It went on drawing. If it is only slow, give it a longer settle. If not, " + ignored();
            case NO_ROOM ->
                "The car was given no turn. See its session's reason, and check again when the limit has room for it.";
            default -> "The car left, or the charger went offline. Check again with the car plugged in.";
        };
        boolean unknown = end == Switching.End.NO_ROOM || end == Switching.End.INTERRUPTED;
        return new Finding(unknown ? null : Boolean.FALSE, on, off, false, unknown ? advice : advice + AFTERWARDS);
    }

    private String refused() {
        Control control = charger.control();
        List<String> tries = new ArrayList<>();
        if (!control.wholeNumbers()) {
            tries.add("wholeNumbers: true");
        }
        return inTurn(tries);
    }

    private String ignored() {
        Control.Unit unit = charger.control().unit();
        return inTurn(new ArrayList<>(List.of(unit == Control.Unit.A ? "unit: W" : "unit: A")));
    }

    /** Adds the cures that serve both a charger that refuses profiles and one that ignores them, the mildest first. */
    private String inTurn(List<String> tries) {
        Control control = charger.control();
        if (control.strategy() == Control.Strategy.START_STOP) {
            return DISTRUST + ".";
        }
        if (!control.defaultPerOutlet()) {
            tries.add("defaultPerOutlet: true");
        }
        if (!control.relative()) {
            tries.add("relative: true");
        }
        if (control.strategy() == Control.Strategy.TX_PROFILE) {
            tries.add("strategy: default-profile");
        }
        tries.add("strategy: start-stop");
        return "try these under its control, one at a time: " + String.join("; ", tries) + ".";
    }

    private static String startStop() {
        return "set its control to strategy: start-stop.";
    }
}
