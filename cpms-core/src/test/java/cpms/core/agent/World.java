package cpms.core.agent;

import cpms.core.chargers.Outcome;
import cpms.core.effects.Alert;
import cpms.core.effects.Effect;
import cpms.core.effects.Fact;
import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.limits.LimitProfile;
import cpms.core.peers.PeerMessage;
import cpms.core.settings.Circuit;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.MeterSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Slot;
import cpms.core.time.SteppedTime;
import cpms.core.time.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Real agents among model chargers and links. It checks every limit against the true draw after every event. */
final class World {
    static final Duration SLOT = Duration.ofMinutes(15);
    private static final Instant START = Instant.parse("2026-03-10T10:00:00Z");

    Predicate<PeerMessage> dropped = message -> false;
    Rules rules = Rules.defaults();
    SiteSettings.Access access = SiteSettings.Access.ANYONE;
    final List<Bay> bays = new ArrayList<>();
    final Map<String, MeterSettings> meters = new HashMap<>();

    /** A test's own promises, checked along with the limits. */
    final List<Runnable> checks = new ArrayList<>();

    /** Each site has those that name its chargers. */
    final List<Circuit> circuits = new ArrayList<>();

    private final Random random;
    private final SteppedTime time = new SteppedTime(START);
    private final Map<String, Long> siteLimitsW = new TreeMap<>();
    private final SortedMap<String, Long> parts = new TreeMap<>();
    private final Map<String, List<String>> links = new TreeMap<>();
    private final Map<String, SiteAgent> agents = new HashMap<>();
    private final Map<String, Disk> disks = new HashMap<>();
    private final Map<String, Timekeeper.Alarm> alarms = new HashMap<>();
    private final Set<Set<String>> cut = new HashSet<>();
    private final long groupLimitW;
    private final Map<String, GroupSettings> groups = new HashMap<>();
    private LimitProfile promised = LimitProfile.NONE;
    private long lastSessionId;

    /** How far the servers' clock is ahead of true time. */
    Duration clockAhead = Duration.ZERO;

    World(long seed, long groupLimitW) {
        random = new Random(seed);
        this.groupLimitW = groupLimitW;
    }

    World site(String name, long part, long limitW, String... neighbours) {
        parts.put(name, part);
        siteLimitsW.put(name, limitW);
        links.put(name, List.of(neighbours));
        disks.put(name, new Disk());
        return this;
    }

    Bay bay(String site, long ratedW) {
        bays.add(new Bay(this, site, "bay" + bays.size(), ratedW));
        return bays.get(bays.size() - 1);
    }

    /** Starts every agent, connects every charger, and lets a minute pass. */
    void start() {
        start(parts.keySet().toArray(String[]::new));
    }

    void start(String... sites) {
        Stream.of(sites).forEach(this::boot);
        later(Duration.ofSeconds(1), this::tick);
        run(Duration.ofMinutes(1));
    }

    /** Edits the settings that a site reads when it next starts. */
    void setPart(String site, long part) {
        parts.put(site, part);
    }

    void removeMember(String site) {
        parts.remove(site);
        links.remove(site);
    }

    void restart(String site) {
        kill(site);
        boot(site);
        runSeconds(1);
    }

    List<Alert.Kind> alerts(String site) {
        return view(site).alerts().stream().map(Alert::kind).toList();
    }

    Instant now() {
        return time.now();
    }

    Instant serverTime() {
        return now().plus(clockAhead);
    }

    /** The servers' clock jumps. Each site notices that, and starts again. */
    void stepClock(Duration by) {
        List<String> running = List.copyOf(agents.keySet());
        for (String site : running) {
            SiteAgent agent = agents.get(site);
            agent.clockStepped(by, serverTime()).forEach(effect -> carryOut(site, agent, effect));
            kill(site);
        }
        clockAhead = clockAhead.plus(by);
        running.forEach(this::boot);
    }

    Instant timeFor(Bay bay) {
        return agents.get(bay.site).timeFor(bay.id, serverTime());
    }

    Disk disk(String site) {
        return disks.get(site);
    }

    SiteView view(String site) {
        return agents.get(site).view(serverTime());
    }

    long nextSessionId() {
        return ++lastSessionId;
    }

    long onW() {
        return bays.stream().filter(Bay::isOn).mapToLong(bay -> bay.ratedW).sum();
    }

    /** What a site's cars truly draw, those that are ramping down included. */
    long drawW(String site) {
        return bays.stream()
                .filter(bay -> bay.site.equals(site))
                .mapToLong(Bay::drawW)
                .sum();
    }

    void run(Duration duration) {
        time.skip(duration);
    }

    void runSeconds(long seconds) {
        run(Duration.ofSeconds(seconds));
    }

    /** Runs until a second into the next slot. */
    void runToNextSlot() {
        run(Duration.between(now(), rules.slotAt(now()).end().plusSeconds(1)));
    }

    void later(Duration delay, Runnable task) {
        time.after(delay, () -> {
            task.run();
            checkLimits();
        });
    }

    /** Sets the group's profile at one member, and holds the group to it from the profile's first point. */
    void promise(String site, LimitProfile profile) {
        deliver(site, new Event.GroupProfileSet(profile));
        promised = profile;
    }

    void setLink(String a, String b, boolean up) {
        if (up ? cut.remove(Set.of(a, b)) : cut.add(Set.of(a, b))) {
            tellLink(a, b);
        }
    }

    void kill(String site) {
        agents.remove(site);
        bays.stream().filter(bay -> bay.site.equals(site)).forEach(bay -> bay.online = false);
        groups.get(site).links().neighbours(site).forEach(neighbour -> tellLink(site, neighbour));
    }

    void boot(String site) {
        List<Bay> own =
                bays.stream().filter(bay -> bay.site.equals(site) && bay.listed).toList();
        SiteSettings settings = new SiteSettings(
                site,
                ZoneOffset.UTC,
                siteLimitsW.get(site),
                access,
                SiteSettings.Defaults.USUAL,
                own.stream().map(Bay::settings).toList(),
                circuits,
                meters.get(site));
        long whole = parts.values().stream().mapToLong(Long::longValue).sum();
        GroupSettings group = siteLimitsW.size() == 1
                ? GroupSettings.lone(settings)
                : new GroupSettings(groupLimitW, new Shares(parts, whole), new LinkGraph(links));
        groups.put(site, group);
        agents.put(site, new SiteAgent(settings, group, rules, disk(site).recall(), serverTime()));
        deliver(site, new Event.Woken());
        group.links().neighbours(site).forEach(neighbour -> tellLink(site, neighbour));
        own.stream().filter(bay -> !bay.staysAway).forEach(Bay::connect);
    }

    /** Says whether the site is running. */
    boolean deliver(String site, Event event) {
        SiteAgent agent = agents.get(site);
        if (agent == null) {
            return false;
        }
        if (event instanceof Event.Started started
                && disk(site).all(Fact.SessionState.class).stream()
                        .noneMatch(state ->
                                state.session().id() == started.session().id())) {
            disk(site).facts.add(new Fact.SessionState(started.session()));
        }
        for (Effect effect : agent.handle(event, serverTime())) {

            carryOut(site, agent, effect);
        }
        return true;
    }

    private void carryOut(String site, SiteAgent agent, Effect effect) {
        if (effect instanceof Effect.Store store) {
            disk(site).store(store.fact());
        } else if (effect instanceof Effect.WakeAt wake) {
            Timekeeper.Alarm old = alarms.put(
                    site, time.at(wake.time().minus(clockAhead), () -> reply(site, agent, new Event.Woken())));
            if (old != null) {
                old.cancel();
            }
        } else if (effect instanceof Effect.Tell tell) {
            if (!dropped.test(tell.message()) && isLinked(site, tell.neighbour())) {
                later(latency(), () -> deliver(tell.neighbour(), new Event.Heard(site, tell.message())));
            }
        } else if (effect instanceof Effect.Instruct instruct) {
            Bay bay = bays.stream()
                    .filter(each -> each.id.equals(instruct.charger()))
                    .findFirst()
                    .orElseThrow();
            later(Duration.ofMillis(5), () -> {
                boolean lost = bay.ignoresCalls;
                boolean arrives = bay.online && !lost;
                Outcome outcome = arrives ? bay.obey(instruct.command()) : Outcome.REFUSED;
                Event answer = new Event.Answered(instruct.ticket(), lost ? Outcome.UNKNOWN : outcome);
                later(lost ? Duration.ofSeconds(30) : latency(), () -> reply(site, agent, answer));
            });
        }
    }

    private void reply(String site, SiteAgent agent, Event event) {
        if (agents.get(site) == agent) {
            deliver(site, event);
        }
    }

    private Duration latency() {
        return Duration.ofMillis(1 + random.nextInt(10));
    }

    private void tellLink(String a, String b) {
        later(Duration.ZERO, () -> {
            boolean up = isLinked(a, b);
            deliver(a, new Event.LinkChanged(b, up));
            deliver(b, new Event.LinkChanged(a, up));
        });
    }

    private boolean isLinked(String a, String b) {
        return agents.containsKey(a)
                && agents.containsKey(b)
                && groups.get(a).equals(groups.get(b))
                && !cut.contains(Set.of(a, b));
    }

    private void tick() {
        bays.forEach(Bay::tick);
        later(Duration.ofSeconds(1), this::tick);
    }

    /** The promise holds only while chargers obey. */
    private void checkLimits() {
        checks.forEach(Runnable::run);
        long totalW = 0;
        Map<String, Long> roomW = new HashMap<>(siteLimitsW);
        for (Bay bay : bays) {
            long drawW = bay.obeys() ? bay.drawW() : 0;
            totalW += drawW;
            if (roomW.merge(bay.site, -drawW, Long::sum) < 0) {
                throw new AssertionError("site " + bay.site + " is over its limit at " + now());
            }
        }
        long limitW = promised.lowestW(new Slot(now(), now().plusMillis(1)), groupLimitW);
        if (totalW > limitW) {
            throw new AssertionError("the group draws " + totalW + " W of " + limitW + " W at " + now());
        }
    }
}
