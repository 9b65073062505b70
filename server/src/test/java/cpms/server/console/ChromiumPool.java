package cpms.server.console;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;

/** Browsers are slow to start, so the tests of a JVM share a few, and each has one to itself while it runs. */
final class ChromiumPool implements AutoCloseable {
    private static final int SIZE = 2;

    private final Semaphore places = new Semaphore(SIZE, true);
    private final Deque<Chromium> idle = new ConcurrentLinkedDeque<>();

    Chromium take() throws InterruptedException {
        places.acquire();
        try {
            Chromium browser = idle.poll();
            return browser == null ? Chromium.start() : browser;
        } catch (RuntimeException | AssertionError notStarted) {
            places.release();
            throw notStarted;
        }
    }

    void giveBack(Chromium browser) {
        idle.push(browser);
        places.release();
    }

    @Override
    public void close() {
        idle.forEach(Chromium::close);
    }
}
