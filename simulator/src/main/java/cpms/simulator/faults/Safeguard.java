package cpms.simulator.faults;

/** A rule that the promise rests on. The model host can break each, to show that the checks notice. */
public enum Safeguard {
    /** Without it, agents are given the shortest settle that they take, and cars are as slow as ever. */
    SETTLE,
    /** Without it, a command that got no answer is reported to the agent as refused. */
    UNANSWERED,
    /** Without it, a loan is sent at once and stored two minutes later. */
    LOAN_STORED,
    /** Without it, an owner that wakes after its standby has taken over goes on writing and sending. */
    FENCING,

    /** Without it, a site recalls only the chargers that its settings list. */
    UNLISTED,

    /** Without it, the zero default starts a day before it is sent, and not in a time that any clock has passed. */
    EARLY_DEFAULT,

    /** Without it, a site whose clock jumps just starts again. */
    CLOCK_STEP,

    /** Without it, no charger confirms that a transaction is over. That costs power, and passes no limit. */
    LOST_TRANSACTION
}
