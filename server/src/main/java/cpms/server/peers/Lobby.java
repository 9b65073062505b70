package cpms.server.peers;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.SocketChannel;
import java.net.InetAddress;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Bounds the number and the input of sockets that have not yet proved the secret. Used only on the {@link Loop}. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a stranger's socket to close.
final class Lobby {
    static final int MAX_STRANGERS = 128;
    static final int MAX_BYTES = 8 << 10;

    /** Oldest first. */
    private final Set<Stranger> strangers = new LinkedHashSet<>();

    /** Returns what to run when the socket has proved itself. */
    Runnable enter(SocketChannel channel) {
        if (strangers.size() >= MAX_STRANGERS) {
            makeRoom();
        }
        Stranger stranger = new Stranger(channel);
        strangers.add(stranger);
        channel.pipeline().addFirst(stranger);
        return () -> channel.pipeline().remove(stranger);
    }

    /** Turning newcomers away would let idle sockets lock a neighbour out, so the busiest host loses its oldest. */
    private void makeRoom() {
        Map<InetAddress, Long> counts = strangers.stream().collect(groupingBy(stranger -> stranger.host, counting()));
        Stranger evicted =
                Collections.max(strangers, Comparator.comparing(stranger -> counts.getOrDefault(stranger.host, 0L)));
        strangers.remove(evicted);
        evicted.channel.close();
    }

    private final class Stranger extends ChannelInboundHandlerAdapter {
        private final SocketChannel channel;
        private final InetAddress host;
        private long readBytes;

        Stranger(SocketChannel channel) {
            this.channel = channel;
            host = channel.remoteAddress().getAddress();
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object input) {
            ByteBuf bytes = (ByteBuf) input;
            readBytes += bytes.readableBytes();
            if (readBytes > MAX_BYTES) {
                bytes.release();
                context.close();
            } else {
                context.fireChannelRead(bytes);
            }
        }

        /** Called both on proof and on closing. */
        @Override
        public void handlerRemoved(ChannelHandlerContext context) {
            strangers.remove(this);
        }
    }
}
