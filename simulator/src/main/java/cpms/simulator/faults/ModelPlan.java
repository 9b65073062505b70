package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.END;

import cpms.core.time.Stretch;
import java.util.List;

/**
 * The profile that an outlet holds, in the times of its charger's clock.
 *
 * @param isShifted whether it was written for a clock that the site knew to be wrong
 * @param droppedAt when it ceases to apply, in true time
 */
record ModelPlan(List<Stretch> stretches, long powerW, boolean isShifted, long droppedAt) {

    static final ModelPlan NONE = new ModelPlan(List.of(), 0, false, END);

    /** Whether it is on, and the true time at which that may change. */
    record Offer(boolean isOn, long until) {}

    ModelPlan until(long time) {
        return new ModelPlan(stretches, powerW, isShifted, Math.min(droppedAt, time));
    }

    boolean outlivesItsTransaction() {
        return droppedAt < END;
    }

    Offer at(long now, long clock) {
        for (Stretch stretch : now < droppedAt ? stretches : List.<Stretch>of()) {
            long untilStart = stretch.start().toEpochMilli() - clock;
            long untilEnd = stretch.end().toEpochMilli() - clock;
            if (untilEnd > 0) {
                return new Offer(untilStart <= 0, Math.min(droppedAt, now + (untilStart <= 0 ? untilEnd : untilStart)));
            }
        }
        return new Offer(false, END);
    }
}
