package cpms.server.console.chargers;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Trust;

/** How a charger is doing, in a word or two. Those that most need an operator come first. */
public enum ChargerState {
    FAULTY("bad", "It reports a fault of its own. See its messages, and try a reset."),
    UNCONTROLLED("bad", "cpms cannot hold its cars off, so the other cars make room for them."),
    LOGIN_REFUSED("bad", "It dials cpms, and is turned away."),
    OFFLINE("bad", "It is not connected. If it holds a plan, it follows that to its end."),
    NEEDS_A_LOOK("warn", "It is connected, and has an open alert."),
    NOT_ADOPTED("warn", "It is connected, but has not accepted cpms's control yet. Till then it counts at full power."),
    NEVER_CONNECTED("waiting", "It has yet to connect. Until it does, what it draws is not counted against the limit."),
    CHARGING("good", "It is connected and adopted, and a car is charging."),
    ONLINE("good", "It is connected and adopted: its cars charge only when cpms gives them a turn."),
    RELEASED("", "It holds none of cpms's profiles, so its full power stays set aside until it is out of service."),
    OUT_OF_SERVICE("", "It gets no turns, and while it is offline no power is set aside for it.");

    private final String tone;
    private final String meaning;

    ChargerState(String tone, String meaning) {
        this.tone = tone;
        this.meaning = meaning;
    }

    static ChargerState of(SiteView.ChargerView charger, boolean hasFault, boolean hasAlert, boolean isRefused) {
        if (charger.trust() == Trust.OUT_OF_SERVICE) {
            return OUT_OF_SERVICE;
        } else if (isRefused) {
            return LOGIN_REFUSED;
        } else if (!charger.online()) {
            return charger.outlets().isEmpty() ? NEVER_CONNECTED : OFFLINE;
        } else if (hasFault) {
            return FAULTY;
        } else if (charger.released()) {
            return RELEASED;
        } else if (charger.trust() == Trust.UNCONTROLLED) {
            return UNCONTROLLED;
        } else if (!charger.adopted()) {
            return NOT_ADOPTED;
        } else if (hasAlert) {
            return NEEDS_A_LOOK;
        }
        return charger.outlets().stream().anyMatch(outlet -> outlet.status() == OutletStatus.CHARGING)
                ? CHARGING
                : ONLINE;
    }

    /** Its CSS class. */
    public String tone() {
        return tone;
    }

    public String meaning() {
        return meaning;
    }
}
