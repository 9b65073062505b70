package cpms.server.peers;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.config.tls.TlsFiles;
import cpms.server.endtoend.Ports;
import cpms.server.programs.ServerProcess;
import cpms.server.tls.Pki;
import io.netty.pkitesting.CertificateBuilder;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class TlsLinksTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @TempDir
    Path folder;

    private Member north;
    private Member south;

    @Test
    void linkComesUpUnderTheOperatorsCa() throws Exception {
        Pki pki = new Pki();
        start(pki, Pki.loopback("south"), pki, "wss");
        Bench.await(() -> north.isUp() && south.isUp());

        north.links.send("north", "south", Samples.padded(100_000));

        Bench.await(() -> south.messages.contains(Samples.padded(100_000)));
    }

    @Test
    void linkComesUpThroughAProxyThatEndsTls() throws Exception {
        Pki pki = new Pki();
        int port = Ports.free();
        south = bench.member("south").start();
        bench.keep(ServerProcess.nginx(
                pki.write(folder.resolve("proxy.pem"), Pki.loopback("proxy")), port, """
                location = /peers {
                  proxy_pass http://127.0.0.1:%d/; proxy_http_version 1.1;
                  proxy_set_header Upgrade $http_upgrade; proxy_set_header Connection upgrade;
                }
                """.formatted(south.port)));
        north = bench.member("north");
        north.tls = new TlsFiles(List.of(), Set.of(), null, pki.writeRoot(folder.resolve("ca.pem")));
        north.urls.put("south", List.of(URI.create("wss://127.0.0.1:" + port + "/peers")));
        north.start();
        Bench.await(() -> north.isUp() && south.isUp());

        south.links.send("south", "north", Samples.padded(100_000));

        Bench.await(() -> north.messages.contains(Samples.padded(100_000)));
    }

    @Test
    void certificateOfAnotherCaIsRefused() throws Exception {
        start(new Pki(), Pki.loopback("south"), new Pki(), "wss");

        awaitProblem("tls.peerCa");
    }

    @Test
    void certificateForAnotherHostIsRefused() throws Exception {
        Pki pki = new Pki();
        start(pki, Pki.named("south").addSanDnsName("south.example"), pki, "wss");

        awaitProblem("No subject alternative names matching");
    }

    @Test
    void portWithTlsTakesNoPlainLink() throws Exception {
        Pki pki = new Pki();
        start(pki, Pki.loopback("south"), pki, "ws");

        awaitProblem("no peer answers");
    }

    private void start(Pki issuer, CertificateBuilder certificate, Pki trusted, String scheme) throws Exception {
        Path own = issuer.write(folder.resolve("south.pem"), certificate);
        south = bench.member("south");
        south.tls = new TlsFiles(List.of(new TlsFiles.Pair(own, own)), Set.of(TlsFiles.Port.PEERS), null, null);
        north = bench.member("north");
        north.tls = new TlsFiles(List.of(), Set.of(), null, trusted.writeRoot(folder.resolve("ca.pem")));
        north.origin = scheme + "://127.0.0.1:";
        north.dials("south", south.start().port).start();
    }

    private void awaitProblem(String part) {
        Bench.await(() -> north.problem().contains(part));
        assertThat(south.changes).isEmpty();
    }
}
