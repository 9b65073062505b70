package cpms.server.rehearsal;

import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.limits.LimitProfile;
import cpms.core.sessions.Need;
import cpms.core.time.SteppedTime;
import cpms.core.time.Timekeeper;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.simulator.chargers.Fleet;
import cpms.simulator.chargers.SimulatedCharger;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Visit;
import cpms.simulator.visits.Arrivals;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** A node with a throwaway database, and simulated chargers whose drivers state their needs as they plug in. */
public final class Rehearsal implements AutoCloseable {

    /** Long enough for every charger to be adopted before the first car comes. */
    private static final Duration WARM_UP = Duration.ofMinutes(2);

    /** A need is stated once its session exists, and before the site has planned for the car. */
    private static final Duration STATING = Duration.ofMillis(1);

    private final Path folder;
    private final SteppedTime time;
    private final Node node;
    private final Fleet fleet;
    private final Tally tally;
    private final List<Visit> visits = new ArrayList<>();
    private LimitProfile groupProfile = LimitProfile.NONE;

    private Rehearsal(Cast cast, Path folder, SteppedTime time, Node node) {
        this.folder = folder;
        this.time = time;
        this.node = node;
        fleet = new Fleet(time);
        tally = new Tally(cast);
        URI backend = URI.create("ws://127.0.0.1:" + node.ocppPort() + "/ocpp");
        for (Cast.Role role : cast.roles()) {
            SimulatedCharger charger = fleet.add(backend, role.spec());
            tally.watch(role.site(), charger);
            Arrivals.play(charger, role.visits(), time, visit -> {
                visits.add(visit);
                time.after(STATING, () -> stateNeed(role.spec().id(), visit));
            });
        }
    }

    /** No car may come before {@code start}. Time moves only when {@link #advanceTo} is called. */
    public static Rehearsal open(Cast cast, Instant start) throws IOException {
        Path folder = Files.createTempDirectory("cpms-");
        try {
            SteppedTime time = new SteppedTime(start.minus(WARM_UP));
            return new Rehearsal(cast, folder, time, Node.start(cast.settings(folder), time));
        } catch (IOException | RuntimeException e) {
            PathUtils.deleteDirectory(folder);
            throw e;
        }
    }

    public Node node() {
        return node;
    }

    public Timekeeper time() {
        return time;
    }

    /** Gives the group a limit profile, and measures against it from now on. */
    public void follow(LimitProfile profile) {
        node.members().get(0).submit(new Event.GroupProfileSet(profile)).join();
        groupProfile = profile;
    }

    public void advanceTo(Instant target) throws InterruptedException {
        time.advanceTo(target);
        heedOperator();
        tally.fold(groupProfile, time.now());
    }

    /** What a site's chargers draw now, measured at the chargers. */
    public long powerW(String site) {
        return tally.powerW(site);
    }

    /** The result so far. A car that is still there counts as if it left now. */
    public Scorecard scorecard() {
        Instant now = time.now();
        List<Visit> soFar = visits.stream()
                .filter(visit -> visit.arrival().isBefore(now))
                .map(visit -> visit.endedBy(now))
                .toList();
        return Scorecard.of(soFar, tally.totals());
    }

    @Override
    public void close() throws IOException {
        fleet.close();
        node.close();
        PathUtils.deleteDirectory(folder);
    }

    /** Someone at the console may give the group another profile, which is promised once every ledger fits it. */
    private void heedOperator() {
        SiteView first = node.members().get(0).view().join();
        if (!first.groupProfile().equals(groupProfile)
                && first.members().stream().allMatch(SiteView.MemberView::fits)) {
            groupProfile = first.groupProfile();
        }
    }

    private void stateNeed(String charger, Visit visit) {
        SiteHost site = node.site(visit.site()).orElseThrow();
        for (SiteView.OutletView outlet : site.view().join().outlets()) {
            SiteView.CarView car = outlet.car();
            if (car != null && car.session().outlet().charger().equals(charger)) {
                site.submit(new Event.NeedStated(car.session().id(), new Need(visit.needWh(), visit.departure())))
                        .join();
            }
        }
    }
}
