package cpms.ocpp.rpc;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.ssl.SslHandler;
import java.net.InetSocketAddress;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** Lets one port serve all security profiles: a socket's first byte tells TLS from HTTP. */
final class OptionalTls extends ByteToMessageDecoder {
    private static final byte TLS_HANDSHAKE = 0x16;

    private final @Nullable Supplier<SSLEngine> engines;
    private final Executor signers;

    /** The signers do a handshake's arithmetic, which would hold up the chargers on an event loop. */
    OptionalTls(@Nullable Supplier<SSLEngine> engines, Executor signers) {
        this.engines = engines;
        this.signers = signers;
    }

    static Knock.Origin originOf(Channel channel) {
        SslHandler tls = channel.pipeline().get(SslHandler.class);
        return new Knock.Origin(
                ((InetSocketAddress) channel.remoteAddress()).getAddress(),
                tls != null,
                tls == null ? null : certifiedName(tls.engine()));
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (in.getByte(in.readerIndex()) != TLS_HANDSHAKE) {
            context.pipeline().remove(this);
        } else if (engines != null) {
            context.pipeline().replace(this, null, new SslHandler(engines.get(), signers));
        } else {
            in.skipBytes(in.readableBytes());
            context.fireExceptionCaught(new SSLException("this port has no certificate; set tls, or use ws://"));
        }
    }

    /** A certificate with no common name, or with several, names nobody. */
    private static @Nullable String certifiedName(SSLEngine engine) {
        try {
            X509Certificate certificate = (X509Certificate) engine.getSession().getPeerCertificates()[0];
            List<Object> names = new LdapName(
                            certificate.getSubjectX500Principal().getName())
                    .getRdns().stream()
                            .filter(part -> part.size() == 1 && part.getType().equalsIgnoreCase("CN"))
                            .map(part -> part.getValue())
                            .toList();
            return names.size() == 1 && names.get(0) instanceof String name ? name : "";
        } catch (SSLPeerUnverifiedException showedNone) {
            return null;
        } catch (InvalidNameException e) {
            return "";
        }
    }
}
