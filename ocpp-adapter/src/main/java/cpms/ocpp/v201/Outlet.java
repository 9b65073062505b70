package cpms.ocpp.v201;

import cpms.core.chargers.OutletStatus;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one status of what an EVSE's connectors and its transaction each say. An empty result is no news. */
final class Outlet {
    private final Map<Integer, OutletStatus> connectors = new HashMap<>();

    /** The connectors that have a fault, or were switched off with a car in them. */
    private final Set<Integer> outOfOrder = new HashSet<>();

    private boolean hasChargingState;

    /** The transaction of its latest event, and that event's time. */
    private String transactionId = "";

    private Instant heardAt = Instant.MIN;

    void heard(String id, Instant at) {
        if (!at.isBefore(heardAt)) {
            transactionId = id;
            heardAt = at;
        }
    }

    /** Whether another transaction has run here since an event of this one. */
    boolean hasMovedOn(String id, Instant at) {
        return !id.equals(transactionId) && !at.isAfter(heardAt);
    }

    Optional<OutletStatus> connectorIs(int connector, OutletStatus status, boolean isFaulted) {
        OutletStatus before = connectors.put(connector, status);
        if (status != OutletStatus.UNAVAILABLE) {
            outOfOrder.remove(connector);
        } else if (isFaulted || before == OutletStatus.PLUGGED) {
            outOfOrder.add(connector);
        }
        if (connectors.containsValue(OutletStatus.PLUGGED)) {
            return hasChargingState ? Optional.empty() : Optional.of(OutletStatus.PLUGGED);
        }
        hasChargingState = false;
        return Optional.of(vacant());
    }

    Optional<OutletStatus> transactionIs(@Nullable String chargingState) {
        if (chargingState == null) {
            return Optional.empty();
        }
        if (chargingState.equals("Charging")) {
            outOfOrder.clear();
        } else if (!outOfOrder.isEmpty() && !connectors.containsValue(OutletStatus.PLUGGED)) {
            // The pause follows from the fault, which lasts until the connector says otherwise.
            return Optional.empty();
        }
        hasChargingState = true;
        return Optional.of(
                switch (chargingState) {
                    case "Charging" -> OutletStatus.CHARGING;
                    case "SuspendedEV" -> OutletStatus.HELD_BY_CAR;
                    case "SuspendedEVSE" -> OutletStatus.HELD_BY_CHARGER;
                    default -> OutletStatus.PLUGGED;
                });
    }

    /** The connector's word that the car has gone may come before the transaction's end, or after it. */
    OutletStatus transactionEnded(@Nullable String chargingState) {
        hasChargingState = false;
        if (!connectors.isEmpty() && !connectors.containsValue(OutletStatus.PLUGGED)) {
            return vacant();
        }
        return "Idle".equals(chargingState) ? OutletStatus.AVAILABLE : OutletStatus.FINISHED;
    }

    private OutletStatus vacant() {
        return connectors.containsValue(OutletStatus.AVAILABLE) ? OutletStatus.AVAILABLE : OutletStatus.UNAVAILABLE;
    }
}
