package cpms.ocpp.rpc;

import java.io.IOException;

/** A WebSocket handshake is turned down with an HTTP status, such as 401 for a wrong password. */
public final class RefusedException extends IOException {
    private final int status;

    public RefusedException(int status, String reason) {
        super(reason);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
