package cpms.ocpp.rpc;

import java.net.InetSocketAddress;
import java.util.function.Supplier;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/**
 * Where and how chargers connect.
 *
 * @param maxFrameBytes the largest message, after decompression
 * @param tls makes an engine for each charger that begins with TLS; those that do not are still heard
 */
public record Listener(
        InetSocketAddress address,
        int maxFrameBytes,
        @Nullable Supplier<SSLEngine> tls) {
    public static final int USUAL_FRAME_BYTES = 1 << 20;

    public static Listener plain(InetSocketAddress address) {
        return new Listener(address, USUAL_FRAME_BYTES, null);
    }
}
