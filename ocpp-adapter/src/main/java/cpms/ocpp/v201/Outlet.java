package cpms.ocpp.v201;

import cpms.core.chargers.OutletStatus;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes one status of what an EVSE's connectors and its transaction each say. An empty result is no news. */
final class Outlet {
    private final Map<Integer, OutletStatus> connectors = new HashMap<>();
    private boolean hasChargingState;

    Optional<OutletStatus> connectorIs(int connector, OutletStatus status) {
        connectors.put(connector, status);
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
