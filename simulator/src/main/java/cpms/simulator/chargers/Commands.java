package cpms.simulator.chargers;

import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;

/** Answers the backend's calls, in the words of one version of OCPP. */
sealed interface Commands permits Commands16, Commands201 {

    /** Throws an {@link RpcException} for a call that it cannot read or does not know. */
    Payload answer(String action, Fields request);

    static RpcException unknown() {
        return new RpcException(ErrorCode.NOT_IMPLEMENTED, "a simulated charger does not know this action");
    }
}
