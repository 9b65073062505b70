package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.MINUTE;

import java.util.function.BooleanSupplier;

/** A charger's clock. It drifts, may jump, and is set by heartbeats, to which some chargers add an offset of their own. */
final class ModelClock {

    private static final long HEARTBEAT = 5 * MINUTE;

    private final World world;
    private final ModelSite site;
    private final Scenario.Charger spec;
    private final BooleanSupplier isOnline;
    private final Runnable changed;
    private long drift;
    private long jump;
    private boolean isAstray;

    ModelClock(World world, ModelSite site, Scenario.Charger spec, BooleanSupplier isOnline, Runnable changed) {
        this.world = world;
        this.site = site;
        this.spec = spec;
        this.isOnline = isOnline;
        this.changed = changed;
        drift = world.clockError();
        world.agenda().after(world.dice().between(1, HEARTBEAT), this::heartbeat);
    }

    long now() {
        return world.now() + spec.habits().clockOffset() + jump + drift;
    }

    /** Whether it has jumped to a time that it was not given, which nobody can know before it shows. */
    boolean isAstray() {
        return isAstray;
    }

    void drift() {
        drift = world.clockError();
        moved();
    }

    void jump(long by) {
        jump += by;
        isAstray = true;
        moved();
    }

    /** An answer that is not the site's time is meant to keep the clock as it is. */
    private void heartbeat() {
        Host host = site.owner();
        if ((isAstray || jump != site.clockJump())
                && isOnline.getAsBoolean()
                && host != null
                && !host.isPaused()
                && host.timeFor(spec.id()).equals(site.clock())) {
            // An offset of its own takes it to a time that it was not given, which shows by the next heartbeat.
            isAstray = spec.habits().clockOffset() != 0 && jump != site.clockJump();
            jump = site.clockJump();
            moved();
        }
        world.agenda().after(HEARTBEAT, this::heartbeat);
    }

    private void moved() {
        site.note(spec.id() + " has a clock that is ahead by ms:", now() - world.now());
        changed.run();
    }
}
