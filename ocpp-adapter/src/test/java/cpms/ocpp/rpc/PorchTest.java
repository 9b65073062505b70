package cpms.ocpp.rpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.core.time.SteppedTime;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PorchTest {
    @Test
    void knocksBeyondTheLimitAreToldToComeBackAndNeverReachTheGate() {
        List<CompletableFuture<Function<RpcSession, RpcHandler>>> verdicts = new ArrayList<>();
        RpcServer.Gate slow = knock -> {
            verdicts.add(new CompletableFuture<>());
            return verdicts.get(verdicts.size() - 1);
        };
        Knock knock = new Knock(
                "A",
                OcppVersion.V16,
                new byte[0],
                new Knock.Origin(InetAddress.getLoopbackAddress(), false, null),
                () -> true);
        try (Porch porch = new Porch(Listener.plain(new InetSocketAddress(0)), slow, new SteppedTime(Instant.EPOCH))) {
            assertThat(Stream.generate(() -> porch.admit(knock))
                            .limit(Porch.MAX_KNOCKS)
                            .toList())
                    .noneMatch(CompletableFuture::isDone);

            assertThatThrownBy(porch.admit(knock)::join).hasMessageContaining("too many are connecting");
            assertThat(verdicts).hasSize(Porch.MAX_KNOCKS);

            verdicts.get(0).completeExceptionally(new RefusedException(401, "wrong"));
            assertThat(porch.admit(knock)).isNotDone();
        }
    }
}
