package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.MessageToMessageDecoder;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins a message's fragments, up to the size limit. The message that ends a transaction may be far longer, since some
 * chargers repeat every sample in it, and they try it until it is answered. That one is thinned as it comes.
 */
final class Joiner extends MessageToMessageDecoder<WebSocketFrame> {
    /** EVerest writes about 3 MiB for each day of a stay. */
    static final int MAX_ENDING_BYTES = 64 << 20;

    private static final int HEAD_BYTES = 256;
    private static final Pattern ENDING =
            Pattern.compile("\\s*\\[\\s*2\\s*,\\s*\"[^\"]*\"\\s*,\\s*\"(TransactionEvent|StopTransaction)\"");

    private final int maxBytes;
    private final IntConsumer onThinned;
    private ByteArrayOutputStream joined = new ByteArrayOutputStream();
    private @Nullable Thinner thinner;
    private long length;

    /** The callback hears the length of each fragment that is thinned. */
    Joiner(int maxBytes, IntConsumer onThinned) {
        this.maxBytes = maxBytes;
        this.onThinned = onThinned;
    }

    boolean isThinning() {
        return thinner != null;
    }

    @Override
    public boolean acceptInboundMessage(Object message) {
        boolean isFirst = message instanceof TextWebSocketFrame || message instanceof BinaryWebSocketFrame;
        return message instanceof WebSocketFrame frame
                && (frame instanceof ContinuationWebSocketFrame
                        || (isFirst
                                && (!frame.isFinalFragment() || frame.content().readableBytes() > maxBytes)));
    }

    @Override
    protected void decode(ChannelHandlerContext context, WebSocketFrame fragment, List<Object> out) {
        byte[] bytes = ByteBufUtil.getBytes(fragment.content());
        length += bytes.length;
        if (length > MAX_ENDING_BYTES) {
            throw new TooLongFrameException();
        }
        if (thinner != null) {
            onThinned.accept(bytes.length);
            thinner.take(bytes);
        } else {
            joined.writeBytes(bytes);
            thinner = length > maxBytes ? beginThinning() : null;
        }
        if (fragment.isFinalFragment()) {
            out.add(new TextWebSocketFrame(
                    Unpooled.wrappedBuffer(thinner == null ? joined.toByteArray() : thinner.result())));
            joined = new ByteArrayOutputStream();
            thinner = null;
            length = 0;
        }
    }

    private Thinner beginThinning() {
        byte[] soFar = joined.toByteArray();
        joined = new ByteArrayOutputStream();
        if (!ENDING.matcher(new String(soFar, 0, HEAD_BYTES, UTF_8)).lookingAt()) {
            throw new TooLongFrameException();
        }
        Thinner begun = new Thinner(maxBytes);
        begun.take(soFar);
        return begun;
    }
}
