package cpms.benchmarks.load;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The chargers of a layout, on one thread. A second thread adds up what they draw, ten times a second. */
public final class Fleet implements AutoCloseable {
    public static final String PASSWORD = "a-password-for-the-load";
    public static final long RATED_W = 11_000;
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final int SAMPLE_MS = 100;

    private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
    private final ScheduledExecutorService meter = Executors.newSingleThreadScheduledExecutor();
    private final Waits readings = new Waits();
    private final Waits plugIns = new Waits();
    private final Layout layout;
    private final int port;
    private final List<Charger> chargers;
    private volatile double peak;

    /** They all begin to dial at once. One that fails tries again within 5 s. */
    public Fleet(Layout layout, int port) {
        this.layout = layout;
        this.port = port;
        chargers = IntStream.range(0, layout.chargers())
                .mapToObj(each -> new Charger(Layout.chargerId(each), this, loop.next()))
                .toList();
        chargers.forEach(Charger::dial);
        var unused = meter.scheduleAtFixedRate(this::sample, 0, SAMPLE_MS, TimeUnit.MILLISECONDS);
    }

    public List<Charger> chargers() {
        return chargers;
    }

    /** From when a reading was due until its answer. */
    public Waits readings() {
        return readings;
    }

    /** From a car's plugging in until its first plan has come. */
    public Waits plugIns() {
        return plugIns;
    }

    /** The highest draw so far, of any site or of all, as a part of its limit. */
    public double peak() {
        return peak;
    }

    /** Returns once every charger is under control, with a car. */
    public void fill() throws InterruptedException {
        await("under control", Charger::isUnderControl);
        chargers.forEach(Charger::plugIn);
        await("given a plan", charger -> charger.hasCar() && charger.isUnderControl());
    }

    public void readEvery(Duration interval) {
        chargers.forEach(charger -> charger.readEvery(interval));
    }

    public void flood() {
        chargers.forEach(Charger::flood);
    }

    /** Ends a flood. */
    public void ebb() {
        chargers.forEach(Charger::ebb);
    }

    /** Drops every socket without a goodbye, in one go. */
    public void hangUp() {
        loop.submit(() -> chargers.forEach(Charger::hangUp)).syncUninterruptibly();
    }

    /** Gives the seconds that it took until all chargers were in a state. */
    public double await(String state, Predicate<Charger> isInIt) throws InterruptedException {
        long start = System.nanoTime();
        while (!chargers.stream().allMatch(isInIt)) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new IllegalStateException(
                        chargers.stream().filter(isInIt.negate()).count() + " chargers are not " + state + " after "
                                + PATIENCE.toMinutes() + " minutes");
            }
            Thread.sleep(SAMPLE_MS);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void close() {
        meter.shutdownNow();
        loop.shutdownGracefully(0, 5, TimeUnit.SECONDS).awaitUninterruptibly();
    }

    int port() {
        return port;
    }

    private void sample() {
        long nowMs = System.currentTimeMillis();
        long[] sitesW = new long[layout.sites()];
        for (int i = 0; i < chargers.size(); i++) {
            sitesW[i / layout.perSite()] += chargers.get(i).powerW(nowMs);
        }
        LongSummaryStatistics drawn = LongStream.of(sitesW).summaryStatistics();
        peak = Math.max(
                peak,
                Math.max((double) drawn.getMax() / layout.siteLimitW(), (double) drawn.getSum() / layout.limitW()));
    }
}
