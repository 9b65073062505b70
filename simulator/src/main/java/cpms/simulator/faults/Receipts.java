package cpms.simulator.faults;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.limits.LimitProfile;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.sessions.SessionStart;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a site has acknowledged. Its disk must hold each thing then, and still hold it at the end of the day. */
final class Receipts {
    private final String site;
    private Disk disk;
    private final Map<String, Long> startsWh = new LinkedHashMap<>();
    private final Map<String, Long> stopsWh = new HashMap<>();
    private final Map<String, Need> needs = new HashMap<>();
    private long count;

    Receipts(String site, Disk disk) {
        this.site = site;
        this.disk = disk;
    }

    long count() {
        return count;
    }

    void started(SessionStart start) {
        startsWh.putIfAbsent(start.key(), requireNonNull(start.registerWh()));
        checkSession(start.key());
        count++;
    }

    void reported(Report report) {
        if (report instanceof Report.Stopped stopped) {
            stopsWh.put(stopped.transactionId(), requireNonNull(stopped.registerWh()));
            checkSession(stopped.transactionId());
            count++;
        } else if (report instanceof Report.Metered metered) {
            Sample sample = metered.samples().get(0);
            require(sample.equals(disk.lastReading(requireNonNull(metered.transactionId()))), report);
            count++;
        }
    }

    /** The API refuses a need for a session that has ended. */
    void stated(String transactionId, Need need) {
        if (requireNonNull(disk.session(transactionId)).stoppedAt() == null) {
            needs.put(transactionId, need);
            checkSession(transactionId);
            count++;
        }
    }

    void profileSet(LimitProfile profile) {
        require(disk.hasHeld(profile), profile);
        count++;
    }

    /** A backup has taken the disk's place, so what came after it is lost by the operator's choice. */
    void restored(Disk backup) {
        checkAll();
        disk = backup;
        startsWh.clear();
        needs.clear();
    }

    void checkAll() {
        startsWh.keySet().forEach(this::checkSession);
    }

    private void checkSession(String transactionId) {
        Long startWh = startsWh.get(transactionId);
        if (startWh == null) {
            return;
        }
        Session session = disk.session(transactionId);
        if (session == null) {
            throw lost("the start of " + transactionId);
        }
        Need need = needs.get(transactionId);
        if (need != null) {
            require(need.equals(session.need()), need);
        }
        Long stopWh = stopsWh.get(transactionId);
        if (stopWh != null) {
            long energyWh = stopWh - startWh;
            require(
                    session.stoppedAt() != null && session.meter().energyWh() == energyWh,
                    "the end of " + transactionId + " with " + energyWh + " Wh");
        }
    }

    private void require(boolean stored, Object what) {
        if (!stored) {
            throw lost(what);
        }
    }

    private Breach lost(Object what) {
        return new Breach(Breach.Kind.LOSS, site, "site " + site + " acknowledged and did not keep " + what);
    }
}
