package cpms.simulator.faults;

/** What is done to a group in a storm. Each seed makes each fault rarer or commoner than its usual rate, or leaves it out. */
public enum Fault {
    // The chance for each message between sites.
    MESSAGE_LOST(0.04),
    MESSAGE_DELAYED(0.04),
    MESSAGE_DUPLICATED(0.02),
    /** Not injected, but counted when a delay or a copy lets a later message overtake. */
    MESSAGE_REORDERED(0),

    // The chance for each call between a site and a charger.
    COMMAND_LOST(0.02),
    COMMAND_DELAYED(0.04),
    COMMAND_REFUSED(0.01),
    ANSWER_LOST(0.03),
    ANSWER_DELAYED(0.04),
    RECEIPT_LOST(0.001),

    // The chance for each effect of an agent, before it is weighted by what is at stake.
    CRASH(0.0001),
    PAUSE(0.0001),
    COMMIT_SLOW(0.001),
    COMMIT_FAILED(0.00005),
    /** The commit succeeds, and its answer is lost. */
    COMMIT_UNCONFIRMED(0.00005),
    /** Not injected, but counted when a pause is long enough for the standby. */
    TAKEOVER(0),

    /** The chance that a transaction which ends sends its stop much later, or never. */
    STOP_LOST(0.15),

    /** The chance that a site comes back before its links do, and so has only its own memory to go by. */
    RESTART_ALONE(0.25),

    // Times in an hour at each site.
    SPLIT(0.1),
    SILENT_SPLIT(0.1),
    SITE_CLOCK_STEP(0.3),
    CHARGER_CLOCK_STEP(0.5),

    /** By any amount, and later back. It strikes only on days whose limits do not depend on the time. */
    SITE_CLOCK_JUMP(0.3),

    /** By any amount, until a heartbeat sets it right. */
    CHARGER_CLOCK_JUMP(0.1),

    /** The site restarts with a charger left out of its settings, and later with it back. */
    CHARGER_DROPPED(0.05),

    /** The same, with a charger's power halved. */
    RATING_CHANGE(0.05),

    REBOOT(0.2),
    DISCONNECT(0.3),
    SILENT_DISCONNECT(0.2),
    SITE_LIMIT_CHANGE(0.15),
    GROUP_LIMIT_CHANGE(0.15),
    SHARES_CHANGE(0.02),
    /** An operator lowers a charger's trust. */
    TRUST_CHANGE(0.05),
    /** The site's database is put back to how it was some time before. */
    RESTORE(0.03),

    /** The chance at each site, before each storm, that an outlet draws whatever its plan says. */
    OVERRIDE(0.25),
    /** Not injected, but counted when a report shows an override, and the others are checked to have given way. */
    OVERRIDE_REPORTED(0);

    private final double usualRate;

    Fault(double usualRate) {
        this.usualRate = usualRate;
    }

    double usualRate() {
        return usualRate;
    }
}
