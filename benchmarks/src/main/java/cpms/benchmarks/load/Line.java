package cpms.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.EventLoop;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketHandshakeException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Queue;
import java.util.function.Consumer;

/** One WebSocket of a charger, with one call outstanding at most. It is confined to its event loop. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails closes the socket, and the charger hears of that.
final class Line extends SimpleChannelInboundHandler<TextWebSocketFrame> {
    /** The charger's end. */
    interface Owner {
        void opened(Line line);

        /** Gives the payload of the answer. */
        String called(String action, JsonObject payload);

        void closed(Line line);
    }

    private record Call(String action, String payload, Consumer<String> then) {}

    private final Owner owner;
    private final Channel channel;
    private final Queue<Call> calls = new ArrayDeque<>();
    private int lastId;
    private boolean wasOpen;

    private Line(Owner owner, Channel channel) {
        this.owner = owner;
        this.channel = channel;
    }

    /** The owner hears that it is closed also if it never opens. */
    static void dial(EventLoop loop, int port, String id, Owner owner) {
        String login = Base64.getEncoder().encodeToString((id + ":" + Fleet.PASSWORD).getBytes(UTF_8));
        WebSocketClientProtocolConfig config = WebSocketClientProtocolConfig.newBuilder()
                .webSocketUri("ws://127.0.0.1:" + port + "/ocpp/" + id)
                .subprotocol("ocpp1.6")
                .customHeaders(new DefaultHttpHeaders().add(HttpHeaderNames.AUTHORIZATION, "Basic " + login))
                .handshakeTimeoutMillis(30_000)
                .withUTF8Validator(false)
                .build();
        Channel channel = new NioSocketChannel();
        Line line = new Line(owner, channel);
        channel.pipeline()
                .addLast(
                        new HttpClientCodec(),
                        new HttpObjectAggregator(1 << 16),
                        new WebSocketClientProtocolHandler(config),
                        line);
        channel.closeFuture().addListener(closed -> owner.closed(line));
        loop.register(channel)
                .addListener(
                        registered -> channel.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
                                .addListener(ChannelFutureListener.CLOSE_ON_FAILURE));
    }

    /** {@code then} takes the frame of the result. */
    void call(String action, String payload, Consumer<String> then) {
        calls.add(new Call(action, payload, then));
        if (calls.size() == 1) {
            sendNext();
        }
    }

    boolean wasOpen() {
        return wasOpen;
    }

    void close() {
        channel.pipeline().firstContext().close();
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event == WebSocketClientProtocolHandler.ClientHandshakeStateEvent.HANDSHAKE_COMPLETE) {
            wasOpen = true;
            owner.opened(this);
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, TextWebSocketFrame frame) {
        String text = frame.text();
        if (text.startsWith("[2")) {
            JsonArray call = JsonParser.parseString(text).getAsJsonArray();
            write("[3," + call.get(1) + ","
                    + owner.called(call.get(2).getAsString(), call.get(3).getAsJsonObject()) + "]");
        } else if (text.startsWith("[3")) {
            Call answered = calls.remove();
            if (!calls.isEmpty()) {
                sendNext();
            }
            answered.then().accept(text);
        } else {
            throw new IllegalStateException("the server refused " + calls.peek() + ": " + text);
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (!(cause instanceof IOException || cause instanceof WebSocketHandshakeException)) {
            System.err.println("A charger failed: " + cause);
        }
        close();
    }

    private void sendNext() {
        Call call = calls.element();
        write("[2,\"" + ++lastId + "\",\"" + call.action() + "\"," + call.payload() + "]");
    }

    private void write(String text) {
        channel.writeAndFlush(
                new TextWebSocketFrame(ByteBufUtil.writeAscii(channel.alloc(), text)), channel.voidPromise());
    }
}
