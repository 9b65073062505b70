package cpms.server.meters;

import io.netty.handler.codec.TooLongFrameException;
import io.vertx.mqtt.MqttConnectionException;
import java.net.UnknownHostException;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** Says why a meter could not be read. The libraries' own messages name addresses, which viewers may not see. */
final class Causes {
    private Causes() {}

    static String explain(Throwable cause) {
        if (cause instanceof NoReadingException bad) {
            return bad.problem();
        } else if (cause instanceof MqttConnectionException refusal) {
            return "the broker refused the connection (" + refusal.code() + "); check user and password";
        } else if (cause instanceof TooLongFrameException) {
            return "it sent more than " + Payloads.MAX_BYTES + " bytes; use a topic with shorter messages";
        } else if (cause instanceof UnknownHostException) {
            return "its host is unknown; check its url";
        } else if (cause instanceof SSLException) {
            return "TLS failed; check its url, and that Java trusts its certificate";
        } else if (cause instanceof TimeoutException) {
            return "it did not answer in time; check its url and the network";
        }
        return "it cannot be reached; check its url and the network";
    }
}
