package cpms.server.peers;

import cpms.core.time.SteppedTime;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Members and relays on loopback. Time stands still, so that nothing times out or is retried, until a test runs it. */
final class Bench implements AfterEachCallback {
    private final SteppedTime time = new SteppedTime(Samples.NOON);
    private final List<AutoCloseable> parts = new ArrayList<>();

    static void await(Callable<Boolean> condition) {
        Awaitility.await()
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(1))
                .until(condition);
    }

    Member member(String... sites) throws IOException {
        return keep(new Member(time, sites));
    }

    Relay relayTo(Member member) throws IOException {
        return keep(new Relay(member.port, new CountDownLatch(0)));
    }

    <T extends AutoCloseable> T keep(T part) {
        parts.add(part);
        return part;
    }

    void skip(Duration duration) {
        time.skip(duration);
    }

    void runTimeUntil(Callable<Boolean> condition) {
        await(() -> {
            if (condition.call()) {
                return true;
            }
            time.skip(Duration.ofMillis(50));
            return false;
        });
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        for (AutoCloseable part : parts) {
            part.close();
        }
    }
}
