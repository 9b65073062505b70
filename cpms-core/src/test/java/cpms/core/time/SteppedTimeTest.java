package cpms.core.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class SteppedTimeTest {
    private final SteppedTime time = new SteppedTime(Instant.EPOCH);
    private final List<Long> rang = new CopyOnWriteArrayList<>();

    @Test
    void alarmsRingInOrderEachAtItsOwnTime() throws InterruptedException {
        time.at(Instant.ofEpochSecond(7), this::ring);
        time.at(Instant.ofEpochSecond(3), () -> time.after(Duration.ofSeconds(1), this::ring));
        time.at(Instant.ofEpochSecond(5), this::ring).cancel();
        time.at(Instant.ofEpochSecond(11), this::ring);

        time.advanceTo(Instant.ofEpochSecond(10));

        assertThat(rang).containsExactly(4L, 7L);
        assertThat(time.now()).isEqualTo(Instant.ofEpochSecond(10));
    }

    @Test
    void timeStandsStillWhileWorkIsInFlight() throws InterruptedException {
        Thread driver = Thread.currentThread();
        time.at(Instant.ofEpochSecond(3), () -> {
            Timekeeper.Hold hold = time.hold();
            new Thread(() -> {
                        await().until(() -> driver.getState() == Thread.State.TIMED_WAITING);
                        ring();
                        hold.release();
                    })
                    .start();
        });

        time.advanceTo(Instant.ofEpochSecond(10));

        assertThat(rang).containsExactly(3L);
    }

    private void ring() {
        rang.add(time.now().getEpochSecond());
    }
}
