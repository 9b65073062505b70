package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.server.tls.Pki;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Two sites have two cars each, and a share that runs one. South's cars are urgent. Their link is {@code wss://}. */
@Order(2) // It mostly waits, so it starts early and other tests run meanwhile.
class SilentLinkTest {
    private static final long LIMIT_W = 14_000;
    private static final long CAR_W = 6600;

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void sitesFallBackOnTheirSharesWhenTheirLinkGoesSilentAndRejoinUnaided() throws Exception {
        Backend north = stage.backend("north");
        Backend south = stage.backend("south");
        try (Cable toNorth = new Cable(north.peersUrl());
                Cable toSouth = new Cable(south.peersUrl())) {
            String settings = """
                    tls: { certificate: own.pem, ports: [peers], peerCa: ca.pem }
                    group:
                      limitKw: 14
                      secret: a-secret-for-the-tests
                      members:
                        north: { share: 0.5, url: "%s", links: [south] }
                        south: { share: 0.5, url: "%s" }
                    sites: { %s: { chargers: %s } }
                    """;
            certify(north, south);
            for (Backend site : List.of(north, south)) {
                site.start(settings.formatted(secure(toNorth), secure(toSouth), site, Stage.yaml(specs(site))));
            }
            List<SimulatedCharger> southCars = fill(south, Duration.ofHours(1));
            List<SimulatedCharger> northCars = fill(north, Duration.ofHours(24));
            Meter atSouth = stage.meter(southCars);
            Meter atNorth = stage.meter(northCars);
            Meter total = stage.meter(
                    Stream.concat(northCars.stream(), southCars.stream()).toList());
            await("south runs on north's power").until(() -> atSouth.powerW() == 2 * CAR_W);

            Instant frozen = Instant.now();
            toNorth.freeze();
            toSouth.freeze();
            await("both find the link dead").until(() -> !isLinked(north) && !isLinked(south));
            await("each runs on its own share").until(() -> atNorth.powerW() == CAR_W && atSouth.powerW() == CAR_W);
            // The link must come back under a new CA, with no restart.
            certify(north, south);
            Instant apart = Instant.now();
            await("they keep it up for more than a slot").untilAsserted(() -> {
                assertThat(Instant.now()).isAfter(apart.plus(Stage.SLOT).plus(Stage.SETTLE));
                assertThat(List.of(atNorth.powerW(), atSouth.powerW())).containsOnly(CAR_W);
            });
            assertThat(List.of(
                            atNorth.since(apart).getMax(), atSouth.since(apart).getMax()))
                    .containsOnly(CAR_W);

            for (Backend site : List.of(north, south)) {
                await("the new certificates are read").until(() -> site.log().contains("new connections use them"));
            }
            Instant thawed = Instant.now();
            toNorth.thaw();
            toSouth.thaw();
            await("south has north's power again").until(() -> atSouth.powerW() == 2 * CAR_W);

            assertThat(total.peakW()).isLessThanOrEqualTo(LIMIT_W);
            System.out.printf(
                    "Silent link: peak %s W of %s; on their own shares after %s s; lending again %s s after it was back%n",
                    total.peakW(),
                    LIMIT_W,
                    Duration.between(frozen, apart).toSeconds(),
                    Duration.between(thawed, Instant.now()).toSeconds());
        }
    }

    private static void certify(Backend... sites) throws Exception {
        Pki pki = new Pki();
        for (Backend site : sites) {
            pki.writeRoot(site.settingsFile().resolveSibling("ca.pem"));
            pki.write(site.settingsFile().resolveSibling("own.pem"), Pki.loopback(site.toString()));
        }
    }

    private static String secure(Cable cable) {
        return "wss://" + cable.url().getAuthority();
    }

    private List<SimulatedCharger> fill(Backend site, Duration stay) {
        List<SimulatedCharger> chargers = stage.connect(site.awaitReady(), specs(site));
        site.api().awaitAdoption();
        for (SimulatedCharger charger : chargers) {
            charger.plugIn("TAG", 50_000);
            site.api().stateNeed(charger.spec().id(), 10_000, Instant.now().plus(stay));
        }
        return chargers;
    }

    private static List<ChargerSpec> specs(Backend site) {
        return Stage.specs(site.toString(), CAR_W, CAR_W);
    }

    private static boolean isLinked(Backend site) {
        return site.api().get("/group").requiredAt("/links/0/up").asBoolean();
    }
}
