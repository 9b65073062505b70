package cpms.core.chargers;

/** How far the ledger relies on a charger. Evidence lowers it, as far as {@link #UNCONTROLLED}; an operator sets any. */
public enum Trust {
    /** It switches when its profile says so. */
    FOLLOWS_PLAN,
    /** Once on, it counts until it has been told to stop and is shown to be off. */
    FOLLOWS_COMMANDS,
    /** It counts as on whenever a car may be there. */
    UNCONTROLLED,
    /** An operator's word that it is switched off. It gets no turns, and is outside the ledger while it is offline. */
    OUT_OF_SERVICE
}
