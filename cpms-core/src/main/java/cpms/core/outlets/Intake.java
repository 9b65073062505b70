package cpms.core.outlets;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Matches one report of a charger to its outlets and sessions, and stores what it says. */
record Intake(Charger charger, Surroundings around, Instant now) {

    /** Says whether the site should replan. */
    boolean take(Report report) {
        if (report instanceof Report.Offline) {
            charger.setOnline(false, now);
            return true;
        }
        if (report instanceof Report.DefaultLost) {
            // It may follow the end of the connection, so it does not show that the charger is online.
            charger.forgetProfiles(now);
            return true;
        }
        charger.heard(now);
        charger.setOnline(true, now);
        if (report instanceof Report.Metered metered) {
            return read(metered);
        } else if (report instanceof Report.Misdated misdated) {
            return charger.heed(charger.clock().misdated(misdated.said(), misdated.replacement(), now), now);
        } else if (report instanceof Report.CarNeeds needs) {
            return heed(needs);
        } else if (report instanceof Report.Ready ready) {
            charger.ready(ready, now);
        } else if (report instanceof Report.Looping) {
            charger.loops(now);
        } else if (report instanceof Report.Status status) {
            charger.stamped(status.at(), now);
            charger.outlet(status.outlet(), now).ifPresent(outlet -> {
                outlet.report(status.status(), status.at(), now);
                outlet.stay().heard(status.status(), status.at(), now);
                outlet.store();
            });
        } else if (report instanceof Report.Tagged tagged) {
            charger.running(tagged.transactionId()).map(Outlet::car).ifPresent(car -> {
                car.tag(tagged.tag());
                around.lookUpTag(car);
                around.store(car.session());
            });
        } else if (report instanceof Report.Stopped stopped) {
            stop(stopped);
        }
        return true;
    }

    private boolean heed(Report.CarNeeds needs) {
        Outlet outlet = charger.outlet(needs.outlet(), now).orElse(null);
        Car car = outlet == null ? null : outlet.stay().running();
        if (outlet == null || car == null) {
            return false;
        }
        boolean isNews = car.heed(needs);
        if (isNews) {
            around.store(car.session());
        }
        if (needs.isRequest()) {
            outlet.sendAgain();
        }
        return isNews || needs.isRequest();
    }

    private boolean read(Report.Metered metered) {
        String transactionId = metered.transactionId();
        List<Sample> samples = metered.samples();
        boolean changed = !samples.isEmpty()
                && takeTime(transactionId, samples.get(samples.size() - 1).at());
        Optional<Outlet> running = charger.running(transactionId);
        Outlet outlet = running.or(() -> charger.outlet(metered.outlet(), now)).orElse(null);
        Car car = outlet != null && (running.isPresent() || transactionId == null)
                ? outlet.stay().running()
                : null;

        for (Sample sample : samples) {
            // Without a transaction id, only the time says whether a sample belongs to the car that is there now.
            Car owner = car != null
                            && (running.isPresent()
                                    || !sample.at().isBefore(car.session().startedAt()))
                    ? car
                    : null;
            around.outbox()
                    .store(new Fact.Reading(
                            outlet == null ? noOutlet() : outlet.id(),
                            owner == null ? null : owner.session().id(),
                            transactionId,
                            sample));
            changed |= outlet != null && outlet.read(sample, owner != null, now);
        }
        if (car != null) {
            around.store(car.session());
        }
        if (outlet != null) {
            outlet.store();
        }
        return changed;
    }

    /** A sample's time tells of the charger's clock, and that its transaction was running then. */
    private boolean takeTime(@Nullable String transactionId, Instant at) {
        boolean changed = charger.stamped(at, now);
        for (Outlet outlet : charger.outlets()) {
            changed |= transactionId != null && outlet.stay().sampled(transactionId, at, now);
        }
        return changed;
    }

    /** A stop that matches no open session may correct one that was ended without it, and is kept as a reading too. */
    private void stop(Report.Stopped stopped) {
        Outlet outlet = charger.running(stopped.transactionId()).orElse(null);
        if (outlet != null) {
            outlet.stay().stop(stopped, now);
            outlet.store();
        } else {
            Sample last = new Sample(stopped.at(), stopped.registerWh(), null);
            around.outbox().store(new Fact.Reading(noOutlet(), null, stopped.transactionId(), last));
            around.outbox().store(new Fact.LateStop(charger.settings().id(), stopped));
            for (Outlet each : charger.outlets()) {
                each.stay().letGo(stopped.transactionId(), stopped.at(), now);
                each.store();
            }
        }
    }

    private OutletId noOutlet() {
        return new OutletId(charger.settings().id(), 0);
    }
}
