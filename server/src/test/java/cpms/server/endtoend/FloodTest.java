package cpms.server.endtoend;

import static cpms.server.endtoend.RawClient.frame;
import static cpms.server.endtoend.Stage.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.server.tls.Pki;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.SSLEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Passes each limit in turn, at a process with a heap of 96 MiB, while other chargers go on charging. */
class FloodTest {
    private static final int MIB = 1 << 20;
    private static final String DEFLATE = "Sec-WebSocket-Extensions: permessage-deflate";
    private static final String HEARTBEAT = "[2,\"h\",\"Heartbeat\",{}]";
    private static final List<ChargerSpec> SPECS = Stage.specs("bay", 7000, 7000, 7000);

    @RegisterExtension
    final Stage stage = new Stage();

    private Backend backend;
    private RawClient bystander;
    private Duration slowest = Duration.ZERO;

    @Test
    void everyLimitRefusesItsOffenderAndNobodyElse() throws Exception {
        Pki pki = new Pki();
        backend = stage.backend("yard").withHeap("96m");
        pki.write(backend.settingsFile().resolveSibling("own.pem"), Pki.loopback("yard"));
        backend.start("tls: { certificate: own.pem, ports: ocpp }\nsites: { yard: { limitKw: 22, chargers: %s } }"
                        .formatted(Stage.yaml(SPECS)))
                .awaitReady();
        SimulatedCharger charger = stage.connect(backend, SPECS.subList(0, 1)).get(0);
        charger.plugIn("TAG", 50_000);

        try (RawClient other = connect("bay-2")) {
            bystander = other;

            passFrameLimits();
            passRateLimit();
            crowd(backend.ocppUrl(), 512, helloOf(pki));
            crowd(backend.httpUrl(), 256, "GET /healthz HTTP/1.1\r\nX: ".getBytes(UTF_8));
            try (RawClient deaf = RawClient.to(backend.httpUrl())) {
                byte[] batch =
                        new String(RawClient.request("/"), UTF_8).repeat(1000).getBytes(UTF_8);
                assertThat(deaf.repeat(batch, 2000))
                        .as("a client that reads no answers is heard out")
                        .isFalse();
            }
            checkOnBystander();
        }
        await("the car charges").until(() -> charger.powerW() > 0);

        assertThat(backend.log()).doesNotContain("ERROR", "OutOfMemory", "connection of bay-1");
        System.out.println("The bystander's slowest heartbeat took " + slowest.toMillis() + " ms");
    }

    private void passFrameLimits() throws IOException {
        assertClosed(1009, frame(RawClient.TEXT, new byte[MIB + 1]), 1);
        assertClosed(1009, RawClient.deflatedSpaces(128 << 10), 1);
        assertClosed(
                1009,
                frame(
                        RawClient.TEXT,
                        ("[2,\"a\",\"DataTransfer\",{\"a\":[" + "{},".repeat(MIB / 4) + "0]}]").getBytes(UTF_8)),
                1);
        try (RawClient offender = connect("bay-3")) {
            assertThat(offender.call("[2,\"a\",\"DataTransfer\",{\"a\":" + "[".repeat(100_000)))
                    .startsWith("[4,\"a\"");
            offender.write(frame(RawClient.FIRST_FRAGMENT, new byte[1]));
            offender.repeat(frame(RawClient.FRAGMENT, new byte[MIB / 4]), 4);
            assertThat(offender.awaitClose()).isIn("close 1009", "end");
        }
        checkOnBystander();
    }

    private void passRateLimit() throws IOException {
        assertClosed(1008, frame(RawClient.PING, new byte[0]), 50_000);
        assertClosed(1008, RawClient.deflatedSpaces(1000), 200);
        try (RawClient offender = connect("bay-3")) {
            offender.repeat(frame(RawClient.TEXT, HEARTBEAT.getBytes(UTF_8)), 50_000);
            checkOnBystander();
            offender.awaitClose();
        }
        assertThat(backend.log())
                .contains("more than 1048576 bytes", "more than 104857 JSON values", "it sends too fast");
    }

    /** The goodbye may be lost to a reset, if the offender is still sending when we hang up. */
    private void assertClosed(int status, byte[] frame, int times) throws IOException {
        try (RawClient offender = connect("bay-3", DEFLATE)) {
            offender.repeat(frame, times);
            checkOnBystander();
            assertThat(offender.awaitClose()).isIn("close " + status, "end");
        }
    }

    /** Twice as many as there are places begin a handshake and go quiet. The older half is turned out, and we get in. */
    private void crowd(URI url, int places, byte[] opening) throws IOException {
        List<SocketChannel> strangers = new ArrayList<>();
        try {
            while (strangers.size() < 2 * places) {
                SocketChannel stranger = SocketChannel.open(new InetSocketAddress(url.getHost(), url.getPort()));
                strangers.add(stranger);
                stranger.write(ByteBuffer.wrap(opening));
                stranger.configureBlocking(false);
                if (strangers.size() % 64 == 0) {
                    checkOnBystander();
                }
            }
            await("strangers are turned out")
                    .until(() -> strangers.stream().filter(FloodTest::hasEnded).count() >= places);
            connect("bay-3").close();
            assertThat(backend.api().isReady()).isTrue();
        } finally {
            for (Closeable stranger : strangers) {
                stranger.close();
            }
        }
    }

    private void checkOnBystander() throws IOException {
        Instant asked = Instant.now();
        assertThat(bystander.call(HEARTBEAT)).startsWith("[3,\"h\"");
        slowest = Collections.max(List.of(slowest, Duration.between(asked, Instant.now())));
    }

    private RawClient connect(String id, String... headers) throws IOException {
        RawClient client = RawClient.to(backend.ocppUrl());
        assertThat(client.knock(id, Stage.PASSWORD, headers)).isEqualTo(101);
        return client;
    }

    private static boolean hasEnded(SocketChannel socket) {
        try {
            return socket.read(ByteBuffer.allocate(8192)) < 0;
        } catch (IOException reset) {
            return true;
        }
    }

    private static byte[] helloOf(Pki pki) throws Exception {
        SSLEngine engine = pki.client().createSSLEngine();
        engine.setUseClientMode(true);
        ByteBuffer hello = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
        engine.wrap(ByteBuffer.allocate(0), hello);
        return Arrays.copyOf(hello.array(), hello.position());
    }
}
