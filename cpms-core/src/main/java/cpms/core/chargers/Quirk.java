package cpms.core.chargers;

/** A way in which a charger that obeys its profiles still differs from what the ledger usually assumes. */
public enum Quirk {
    /** It is set to ignore its default profile while it is offline, and then gives full power. */
    IGNORES_DEFAULT_OFFLINE,
    /** It may apply an ended transaction's plan to the next one, for a short time or until it is sent a profile. */
    PLAN_OUTLIVES_TRANSACTION
}
