package cpms.server.http;

import cpms.ocpp.sockets.Crowd;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ServerChannel;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.ReferenceCountUtil;
import io.netty.util.concurrent.Future;
import io.vertx.core.impl.transports.NioTransport;
import io.vertx.core.transport.Transport;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the API's connections, and what they leave unread. Vert.x has no such options, and tells of a connection only
 * after its TLS handshake, so this sees each socket as it is accepted.
 */
final class GuardedTransport implements Transport {
    private static final int MAX_CONNECTIONS = 256;
    private static final int LONGEST_BACKLOG_SECONDS = 120;

    private final Crowd connections = new Crowd(MAX_CONNECTIONS, Crowd.Loser.OLDEST);

    @Override
    public String name() {
        return "nio";
    }

    @Override
    public boolean available() {
        return true;
    }

    @Override
    public @Nullable Throwable unavailabilityCause() {
        return null;
    }

    @Override
    public NioTransport implementation() {
        return new NioTransport() {
            @Override
            public ChannelFactory<ServerChannel> serverChannelFactory(boolean domainSocket) {
                return GuardedTransport.this::listener;
            }
        };
    }

    private ServerChannel listener() {
        ServerChannel listener = new NioServerSocketChannel();
        listener.pipeline().addLast(new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object accepted) {
                ((SocketChannel) accepted).pipeline().addFirst(new Guard());
                context.fireChannelRead(accepted);
            }
        });
        return listener;
    }

    /** It closes from the head of the pipeline, where nothing waits for the client to read first. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for these sockets to close.
    private final class Guard extends ChannelInboundHandlerAdapter {
        private Runnable leave = () -> {};
        private @Nullable Future<?> patience;

        @Override
        public void handlerAdded(ChannelHandlerContext context) {
            leave = connections.join(
                    ((SocketChannel) context.channel()).remoteAddress().getAddress(), context::close);
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object input) {
            if (context.channel().isWritable()) {
                context.fireChannelRead(input);
            } else {
                ReferenceCountUtil.release(input);
                context.close();
            }
        }

        @Override
        public void channelWritabilityChanged(ChannelHandlerContext context) {
            stopWaiting();
            if (!context.channel().isWritable()) {
                patience =
                        context.executor().schedule(() -> context.close(), LONGEST_BACKLOG_SECONDS, TimeUnit.SECONDS);
            }
            context.fireChannelWritabilityChanged();
        }

        @Override
        public void handlerRemoved(ChannelHandlerContext context) {
            stopWaiting();
            leave.run();
        }

        private void stopWaiting() {
            if (patience != null) {
                patience.cancel(false);
            }
        }
    }
}
