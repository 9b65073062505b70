package cpms.ocpp;

import cpms.ocpp.commands.Abilities;
import cpms.ocpp.repair.Mender;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.v201.Station;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/**
 * What we keep of a charger from one connection to the next.
 *
 * @param latest its newest connection, which may have ended
 */
record Charger(
        String id,
        Abilities abilities,
        Station station,
        Map<OcppVersion, Mender> menders,
        AtomicReference<Link> latest) {
    Charger(String id) {
        this(id, new Abilities(), new Station(), new ConcurrentHashMap<>(), new AtomicReference<>());
    }
}
