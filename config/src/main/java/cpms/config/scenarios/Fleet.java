package cpms.config.scenarios;

/**
 * The cars of a scenario. Each trait is drawn apart from the others.
 *
 * @param startSoc percent of the battery
 * @param targetSoc the percent at which a car stops
 * @param arrival hours into the day
 * @param departure hours into the day
 */
public record Fleet(
        int cars, Mix chargersW, Mix batteriesWh, Spread startSoc, double targetSoc, Spread arrival, Spread departure) {
    public static final int MAX_CARS = 200_000;
}
