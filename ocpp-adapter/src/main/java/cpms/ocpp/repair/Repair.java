package cpms.ocpp.repair;

/** A kind of repair. The API shows these names. */
public enum Repair {
    /** Broken JSON was read all the same. */
    JSON,
    /** The frame was not {@code [2, id, action, payload]}, but could be told. */
    FRAME,
    /** A value was of another type than OCPP says, or null. */
    TYPE,
    /** An action, a field or a word was written another way. */
    SPELLING,
    /** Text was too long, padded, or held control characters. */
    TEXT,
    /** A time was written another way. */
    TIME,
    /** A time could not be true, and became the time of receipt. */
    CLOCK,
    /** A reading was converted to W or Wh. */
    UNIT,
    /** Power or energy was worked out from phases, or from current. */
    PHASES,
    /** A value meant nothing, and was left out. */
    VALUE,
    /** Something required was not there. */
    MISSING,
    /** A message had come before. */
    REPEAT,
    /** A message came after a later one. */
    ORDER,
    /** A transaction's id could not be true. */
    TRANSACTION,
    /** The meter's register went back, or disagreed with its power. */
    REGISTER
}
