package cpms.core.effects;

/** Why a car is on or off in a slot. */
public enum Reason {
    /** On: it ranks high enough. */
    RANKED,
    /** On: it has met its default need, and nobody else wants the power. */
    SPARE_POWER,
    /** Off: the power goes to cars that rank higher, or what is left is too little for it. */
    WAITING,
    /** Off: it has the energy that was asked for. */
    NEED_MET,
    /** Off: it was given power and took none. */
    NOT_DRAWING,
    /** Off: its pause may not be cut short, an operator's check holds it off, or its charger's messages are behind. */
    HELD_OFF,
    /** Off: its tag is unknown, blocked or expired. */
    NOT_AUTHORIZED,
    /** Off: the outlet is empty or out of order. */
    OUTLET_UNAVAILABLE,
    /** Its charger is offline, or does not take or follow our profiles. */
    OUT_OF_CONTROL
}
