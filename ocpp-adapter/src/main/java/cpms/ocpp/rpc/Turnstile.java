package cpms.ocpp.rpc;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.util.function.IntPredicate;

/** Charges for each frame before it is inflated or joined to others, and drops those that are not paid for. */
final class Turnstile extends ChannelInboundHandlerAdapter {
    /** Small chargers cut a long message into many pieces, so these are cheap. */
    private static final int FRAGMENT_BYTES = 64;

    private final IntPredicate pay;
    private boolean compressing;

    Turnstile(IntPredicate pay) {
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
            if (!pay.test(Math.max(least, frame.content().readableBytes()))) {
                frame.release();
                return;
            }
        }
        context.fireChannelRead(message);
    }
}
