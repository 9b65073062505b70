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
    FENCING
}
