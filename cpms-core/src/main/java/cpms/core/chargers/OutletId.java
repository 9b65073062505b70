package cpms.core.chargers;

/** Where one car charges: a connector in OCPP 1.6, an EVSE in 2.0.1. Outlets are numbered from 1. */
public record OutletId(String charger, int number) {
    @Override
    public String toString() {
        return charger + "/" + number;
    }
}
