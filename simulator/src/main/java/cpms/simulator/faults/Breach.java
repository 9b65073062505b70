package cpms.simulator.faults;

import org.jspecify.annotations.Nullable;

/** Ends a trial at the first thing that must never happen. */
public final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    public enum Kind {
        /** The chargers drew more than a limit. */
        OVERSHOOT,
        /** Something that was acknowledged is not stored. */
        LOSS,
        /** The faults have stopped, and a car or a lowered limit is still waiting. */
        STALL,
        /** An agent threw an exception. */
        ERROR
    }

    private final Kind kind;
    private final @Nullable String site;

    /** The site is null if the whole group is concerned. */
    Breach(Kind kind, @Nullable String site, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.site = site;
    }

    Kind kind() {
        return kind;
    }

    @Nullable
    String site() {
        return site;
    }
}
