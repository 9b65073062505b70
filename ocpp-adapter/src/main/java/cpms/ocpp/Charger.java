package cpms.ocpp;

import cpms.ocpp.commands.Abilities;
import cpms.ocpp.repair.Mender;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.v201.Station;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/**
 * What we keep of a charger from one connection to the next.
 *
 * @param comings counts its connections and its boots
 * @param latest its newest connection, which may have ended
 */
record Charger(
        String id,
        Abilities abilities,
        Station station,
        BootWait bootWait,
        LoopBrake comings,
        LoopBrake starts,
        Map<OcppVersion, Mender> menders,
        AtomicReference<Link> latest) {
    /** Connections and boots that may come at once. */
    private static final int FREE_COMINGS = 30;

    Charger(String id) {
        this(
                id,
                new Abilities(),
                new Station(),
                new BootWait(),
                new LoopBrake(),
                new LoopBrake(),
                new ConcurrentHashMap<>(),
                new AtomicReference<>());
    }

    /** Counts a connection or a boot, and says whether that is one too many. */
    boolean comesTooOften(Instant now) {
        return comings.isTooOften(now, FREE_COMINGS);
    }
}
