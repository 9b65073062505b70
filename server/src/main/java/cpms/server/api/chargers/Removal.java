package cpms.server.api.chargers;

import cpms.core.agent.SiteView;
import cpms.core.chargers.Trust;

/** Says what stands between a charger and its removal, for the API and the console alike. */
public final class Removal {
    private Removal() {}

    /** For a charger that cannot be removed yet. It names only steps that lead on from where it is. */
    public static String nextStep(SiteView.ChargerView charger) {
        if (charger.trust() == Trust.OUT_OF_SERVICE) {
            return "it is out of service but still connected, so release it or switch it off";
        } else if (charger.released()) {
            return "it is released, so set its trust to out of service once it is switched off or on another supply";
        } else if (!charger.online()) {
            return "it is offline, so make sure that it is switched off or on another supply, and set its trust to out of service";
        }
        return (charger.adopted() && charger.trust() != Trust.UNCONTROLLED ? "wait until it has no car, or " : "")
                + "switch it off and set its trust to out of service";
    }
}
