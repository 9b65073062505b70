package cpms.simulator.chargers;

import cpms.ocpp.rpc.OcppVersion;

/**
 * A charger with one outlet.
 *
 * @param voltage between a phase and neutral
 * @param unit the only unit in which it takes limits
 */
public record ChargerSpec(
        String id, String password, OcppVersion version, long ratedW, int phases, int voltage, Unit unit) {

    /** Watts over all phases, or amperes on each. */
    public enum Unit {
        W,
        A
    }

    public ChargerSpec {
        if (id.isEmpty() || id.contains(":")) {
            throw new IllegalArgumentException("a charger's id must not be empty or hold a colon: '" + id + "'");
        }
        if (ratedW <= 0 || voltage <= 0 || phases < 1 || phases > 3) {
            throw new IllegalArgumentException(
                    "charger " + id + " needs a power and a voltage above 0, and 1 to 3 phases");
        }
    }

    /** Leaves the password out, so that a spec can be logged. */
    @Override
    public String toString() {
        return id + " (" + version + ", " + ratedW + " W)";
    }
}
