package cpms.ocpp.sockets;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.SocketChannel;

/** Bounds the number and the input of sockets that have not yet shown who they are. Thread-safe. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a stranger's socket to close.
public final class Lobby {
    private final Crowd strangers;
    private final int maxBytes;

    public Lobby(int maxStrangers, int maxBytes) {
        strangers = new Crowd(maxStrangers, Crowd.Loser.OLDEST);
        this.maxBytes = maxBytes;
    }

    /** Call it once TLS is in the pipeline. Returns what to run, once and on its loop, when the socket is let in. */
    public Runnable enter(SocketChannel channel) {
        Stranger stranger = new Stranger();
        channel.pipeline().addFirst(stranger);
        return () -> channel.pipeline().remove(stranger);
    }

    /** It closes from the head of the pipeline, where TLS cannot linger over a goodbye. */
    private final class Stranger extends ChannelInboundHandlerAdapter {
        private Runnable leave = () -> {};
        private long readBytes;

        @Override
        public void handlerAdded(ChannelHandlerContext context) {
            leave = strangers.join(
                    ((SocketChannel) context.channel()).remoteAddress().getAddress(), context::close);
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object input) {
            ByteBuf bytes = (ByteBuf) input;
            readBytes += bytes.readableBytes();
            if (readBytes > maxBytes) {
                bytes.release();
                context.close();
            } else {
                context.fireChannelRead(bytes);
            }
        }

        /** Called both on being let in and on closing. */
        @Override
        public void handlerRemoved(ChannelHandlerContext context) {
            leave.run();
        }
    }
}
