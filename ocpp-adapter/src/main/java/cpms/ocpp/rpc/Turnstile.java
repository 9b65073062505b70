package cpms.ocpp.rpc;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/** Charges for each frame before it is inflated or joined to others, and drops those that are not paid for. */
final class Turnstile extends ChannelInboundHandlerAdapter {
    /** Small chargers cut a long message into many pieces, so these are cheap. */
    private static final int FRAGMENT_BYTES = 64;

    /** Bytes that are only passed over cost this many times less than those that are parsed and stored. */
    static final int THINNING_DISCOUNT = 64;

    private final IntPredicate pay;
    private final BooleanSupplier isThinning;
    private boolean compressing;

    Turnstile(IntPredicate pay, BooleanSupplier isThinning) {
        this.isThinning = isThinning;
        this.pay = pay;
    }

    /** Whether the other end has sent a compressed frame. */
    boolean isCompressing() {
        return compressing;
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof WebSocketFrame frame && !(frame instanceof CloseWebSocketFrame)) {
            compressing |= frame.rsv() != 0;
            int least = frame instanceof ContinuationWebSocketFrame ? FRAGMENT_BYTES : Allowance.MESSAGE_BYTES;
            int discount = isThinning.getAsBoolean() ? THINNING_DISCOUNT : 1;
            if (!pay.test(Math.max(least, frame.content().readableBytes() / discount))) {
                frame.release();
                return;
            }
        }
        context.fireChannelRead(message);
    }
}
