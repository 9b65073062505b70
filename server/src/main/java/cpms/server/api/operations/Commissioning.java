package cpms.server.api.operations;

import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.chargers.Trust;
import cpms.core.sessions.Session;
import cpms.core.time.Timekeeper;
import cpms.ocpp.operations.Notice;
import cpms.ocpp.operations.Operations;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.commissioning.Check;
import cpms.server.web.Problem;
import cpms.server.web.Resource;
import cpms.server.web.Sites;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The operations that take a charger into service and out of it. The site's agent does their switching. */
final class Commissioning {

    /** Two switches and a glance must fit within the time for which a connection may be idle. */
    private static final int MOST_SECONDS = 50;

    private static final Duration RELEASE_PATIENCE = Duration.ofSeconds(15);
    private static final Duration RELEASE_INTERVAL = Duration.ofMillis(200);

    record Checked(
            @Nullable Boolean obeys,
            @Nullable BigDecimal onSeconds,
            @Nullable BigDecimal offSeconds,
            boolean byReadings,
            String advice)
            implements Resource.WithOutcome {
        @Override
        public String outcome() {
            return obeys == null ? "NoResult" : obeys ? "Passed" : "Failed";
        }
    }

    record Release(boolean released) implements Resource.WithOutcome {
        @Override
        public String outcome() {
            return released ? "Released" : "NotReleased";
        }
    }

    private final Timekeeper time;
    private final Duration settle;
    private final Set<String> beingChecked = ConcurrentHashMap.newKeySet();

    Commissioning(Timekeeper time, Duration settle) {
        this.time = time;
        this.settle = settle;
    }

    CompletableFuture<Checked> check(ChargerLine line, Arguments given) {
        OcppVersion version = line.version();
        int outlet = given.outlet();
        int seconds = given.has("seconds") ? given.number("seconds", 1, MOST_SECONDS) : MOST_SECONDS;
        var trigger = new Operations(version).askForReading(outlet);
        Session session = line.sessionAt(outlet)
                .orElseThrow(() -> new Problem(
                        409,
                        "the outlet has no session; plug a car in and start one,"
                                + " or set the strategy start-stop if the charger ends each at once"));
        Check check = new Check(
                line.site(),
                line.charger().settings(),
                session,
                time,
                Duration.ofSeconds(seconds),
                () -> line.call(version, trigger));
        if (line.charger().trust().compareTo(Trust.FOLLOWS_COMMANDS) > 0) {
            throw new Problem(
                    409, "cpms does not switch a charger that it distrusts; set its trust to follows-plan first");
        }
        if (!beingChecked.add(line.id())) {
            throw new Problem(409, "this charger is being checked already; wait for that check's answer");
        }
        return check.run(settle)
                .whenComplete((finding, failure) -> beingChecked.remove(line.id()))
                .thenApply(found -> new Checked(
                        found.obeys(), seconds(found.on()), seconds(found.off()), found.byReadings(), found.advice()))
                .thenCompose(checked -> keep(checked, line, outlet));
    }

    CompletableFuture<Release> release(ChargerLine line) {
        Sites.submit(line.site(), new Event.Released(line.id()));
        return awaitRelease(line, time.now().plus(RELEASE_PATIENCE));
    }

    private CompletableFuture<Checked> keep(Checked checked, ChargerLine line, int outlet) {
        String detail = "Outlet " + outlet + ": " + checked.advice();
        return line.site()
                .operations()
                .notice(line.id(), Notice.Kind.CHECK, checked.outcome(), null, detail, time.now())
                .thenApply(stored -> checked);
    }

    private CompletableFuture<Release> awaitRelease(ChargerLine line, Instant deadline) {
        return line.site().view().thenCompose(site -> {
            Optional<SiteView.ChargerView> charger = site.chargers().stream()
                    .filter(each -> each.settings().id().equals(line.id()))
                    .findAny();
            boolean released = charger.filter(SiteView.ChargerView::released).isPresent();
            if (released
                    || charger.filter(SiteView.ChargerView::online).isEmpty()
                    || time.now().isAfter(deadline)) {
                return CompletableFuture.completedFuture(new Release(released));
            }
            CompletableFuture<Void> pause = new CompletableFuture<>();
            time.after(RELEASE_INTERVAL, () -> pause.complete(null));
            return pause.thenCompose(over -> awaitRelease(line, deadline));
        });
    }

    private static @Nullable BigDecimal seconds(@Nullable Duration time) {
        return time == null ? null : BigDecimal.valueOf(time.toMillis(), 3).setScale(1, RoundingMode.UP);
    }
}
