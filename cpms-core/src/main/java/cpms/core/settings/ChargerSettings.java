package cpms.core.settings;

/**
 * One charger.
 *
 * @param ratedW what each of its outlets draws when it is on
 * @param phases the number of phases that are wired, 1 to 3
 * @param voltage between a phase and neutral
 */
public record ChargerSettings(String id, long ratedW, int phases, int voltage, int outlets) {
    public static final int MAX_OUTLETS = 64;
}
