package cpms.core.agent;

import cpms.core.settings.MeterSettings;
import java.time.Duration;
import java.util.function.LongSupplier;

/** A model building that shares its supply with a site's chargers, and a meter that reports a little late. */
final class Building {
    static final Duration EVERY = Duration.ofSeconds(5);
    static final Duration LAG = Duration.ofSeconds(2);

    long loadW;
    boolean isSilent;
    LongSupplier noiseW = () -> 0;

    private final World world;
    private final String site;
    private final MeterSettings settings;

    Building(World world, String site, MeterSettings settings) {
        this.world = world;
        this.site = site;
        this.settings = settings;
        world.meters.put(site, settings);
        world.later(EVERY, this::read);
    }

    private void read() {
        long powerW = loadW + noiseW.getAsLong() + (settings.includesChargers() ? world.drawW(site) : 0);
        if (!isSilent) {
            world.later(LAG, () -> world.deliver(site, new Event.MeterRead(powerW)));
        }
        world.later(EVERY, this::read);
    }
}
