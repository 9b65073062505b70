package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.effects.Fact;
import cpms.core.limits.Cut;
import cpms.core.limits.Restrictions.Change;
import cpms.core.limits.WeeklyPattern;
import cpms.core.settings.MeterSettings;
import cpms.core.time.Times;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two sites that lend to each other, one behind a meter, while cars come and go and agents die. Each limit is worked
 * out here from the clock alone, and held against what the cars truly draw after every event.
 */
class LimitsPropertyTest {
    private static final ZoneId ZONE = ZoneId.of("Asia/Kathmandu");
    private static final MeterSettings METER =
            new MeterSettings(30_000, 7000, true, Duration.ofSeconds(30), Duration.ofMinutes(2));

    /** For a plan to arrive and a car to ramp down. */
    private static final Duration STOPPING = Duration.ofSeconds(16);

    /** A car that has just stopped is still put down to the chargers for a settle, which may hide a rise. */
    private static final Duration GIVING_WAY =
            Building.EVERY.plus(Building.LAG).plusSeconds(15).plus(STOPPING);

    private Random random;
    private World world;
    private Building building;
    private Instant loadRoseAt = Instant.MIN;
    private Instant safeFrom = Instant.MAX;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void trueDrawKeepsToPatternsCutsAndTheMeter(long seed) {
        random = new Random(seed);
        world = new World(seed, 42_000).site("a", 1, 30_000).site("b", 2, 30_000, "a");
        building = new Building(world, "a", METER);
        Stream.of("a", "a", "a", "a", "b", "b", "b").forEach(site -> world.bay(site, 3500L * random.nextInt(1, 4)));
        world.start();
        world.checks.add(this::checkMeter);
        pattern(Event.SiteRestricted::new, () -> world.drawW("b"));
        pattern(Event.GroupRestricted::new, this::groupDrawW);

        for (int step = 0; step < 40; step++) {
            comeOrGo();
            switch (random.nextInt(12)) {
                case 0 -> cut(Event.SiteRestricted::new, () -> world.drawW("b"));
                case 1 -> cut(Event.GroupRestricted::new, this::groupDrawW);
                case 2 -> silence();
                case 3 -> outage(random.nextBoolean() ? "a" : "b");
                default -> {
                    building.loadW = random.nextInt(33_000);
                    loadRoseAt = world.now();
                }
            }
            world.runSeconds(random.nextInt(60, 300));
        }

        assertThat(world.disk("a").all(Fact.Lent.class)).isNotEmpty();
        assertThat(world.bays.stream().mapToInt(bay -> bay.starts).sum()).isGreaterThan(10);
    }

    private void comeOrGo() {
        Bay bay = world.bays.get(random.nextInt(world.bays.size()));
        if (!bay.hasCar()) {
            bay.plugIn(100).needs(random.nextInt(5, 40), Duration.ofHours(random.nextInt(1, 6)));
        } else if (random.nextInt(3) == 0) {
            bay.unplug();
        }
    }

    private void pattern(Function<Change, Event> event, LongSupplier drawW) {
        LocalTime from = LocalTime.ofInstant(world.now(), ZONE).withSecond(0).plusMinutes(random.nextInt(20, 120));
        LocalTime to = from.plusMinutes(random.nextInt(1, 60));
        long limitW = random.nextInt(20_000);
        WeeklyPattern.Window window = new WeeklyPattern.Window(Set.of(DayOfWeek.TUESDAY), from, to, limitW);
        world.deliver("b", event.apply(new Change.SetWeekly(new WeeklyPattern(ZONE, List.of(window)))));
        LocalDate today = LocalDate.ofInstant(world.now(), ZONE);
        promise(
                today.atTime(from).atZone(ZONE).toInstant(),
                today.atTime(to).atZone(ZONE).toInstant(),
                limitW,
                drawW);
    }

    private void cut(Function<Change, Event> event, LongSupplier drawW) {
        Instant start = world.now().plusSeconds(random.nextBoolean() ? 0 : random.nextInt(1800));
        Cut cut = new Cut("cut", start, start.plusSeconds(random.nextInt(60, 1200)), random.nextInt(25_000));
        world.deliver("b", event.apply(new Change.AddCut(cut)));
        promise(Times.later(start, world.now().plus(STOPPING)), cut.end(), cut.limitW(), drawW);
    }

    private void promise(Instant from, Instant to, long limitW, LongSupplier drawW) {
        world.checks.add(() -> {
            if (!world.now().isBefore(from) && world.now().isBefore(to)) {
                require(drawW.getAsLong(), limitW);
            }
        });
    }

    private void silence() {
        building.isSilent = true;
        keepToTheSafeValue(
                world.now().plus(Building.LAG).plus(METER.staleAfter()).plus(STOPPING), 400);
        building.isSilent = false;
    }

    private void outage(String site) {
        world.kill(site);
        if (site.equals("a")) {
            keepToTheSafeValue(world.rules.slotAt(world.now().plusSeconds(75)).end(), 1800);
        } else {
            world.runSeconds(random.nextInt(1800));
        }
        world.boot(site);
    }

    /** The building does as it did meanwhile, and the safe value is all that is promised. */
    private void keepToTheSafeValue(Instant from, int mostSeconds) {
        safeFrom = from;
        world.runSeconds(random.nextInt(mostSeconds));
        safeFrom = Instant.MAX;
        loadRoseAt = world.now();
    }

    private void checkMeter() {
        if (!world.now().isBefore(safeFrom)) {
            require(world.drawW("a"), METER.safeW());
        } else if (safeFrom.equals(Instant.MAX) && world.now().isAfter(loadRoseAt.plus(GIVING_WAY))) {
            require(world.drawW("a"), Math.max(0, METER.peakW() - building.loadW));
        }
    }

    private long groupDrawW() {
        return world.drawW("a") + world.drawW("b");
    }

    private void require(long drawW, long limitW) {
        if (drawW > limitW) {
            throw new AssertionError("the cars draw " + drawW + " W of " + limitW + " W at " + world.now());
        }
    }
}
