package cpms.server.console.sessions;

import static cpms.config.InputException.quote;

import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.sessions.Need;
import cpms.core.time.Times;
import cpms.db.sites.History;
import cpms.db.sql.StoredPage;
import cpms.server.console.cars.Bay;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.frame.Chart;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one session went, or is going.
 *
 * @param car null unless its site holds it now
 */
public record SessionPage(
        Stay stay,
        @Nullable ParkedCar car,
        int readings,
        PowerCurve curve,
        List<Spell> spells,
        boolean hasEarlierSpells)
        implements View {
    /** Ten weeks of them, at one a minute. */
    public static final int MOST_READINGS = 100_000;

    /** More are too many to read again every few seconds. */
    private static final int MOST_LIVE_READINGS = 10_000;

    static SessionPage of(Request request, Node node, Pages pages) {
        History history = node.history();
        Sites sites = new Sites(node);
        Stay stay = Request.wholeNumber(request.id())
                .flatMap(history::session)
                .map(stored -> Stay.of(stored, sites, pages))
                .orElseThrow(() -> new Problem(
                        404, "there is no session " + quote(request.id()) + "; look for it under Sessions"));
        List<Sample> samples = new ArrayList<>(history.sessions().latestReadings(stay.session(), MOST_READINGS));
        Collections.reverse(samples);
        List<Fact.Decision> decisions = history.decisions(stay.session().id(), StoredPage.MAX_LIMIT);
        return new SessionPage(
                stay,
                parked(stay, node).orElse(null),
                samples.size(),
                PowerCurve.of(samples, stay.end()),
                Spell.of(decisions, stay.end()),
                decisions.size() == StoredPage.MAX_LIMIT);
    }

    public boolean isLive() {
        return stay.isOpen() && readings <= MOST_LIVE_READINGS;
    }

    public Chart chart() {
        List<Chart.Step> steps = curve.steps();
        Instant from = Times.earlier(
                stay.session().startedAt(), Instant.ofEpochSecond(steps.get(0).at()));
        Instant to = Times.later(
                stay.end(), Instant.ofEpochSecond(steps.get(steps.size() - 1).at()));
        return Chart.of(
                "The power of this session, which peaks at " + Words.kw(curve.peakW()),
                stay.times(),
                from,
                Times.later(to, from.plus(Sample.INTERVAL)),
                List.of(new Chart.Series(curve.isFromEnergy() ? "Mean power" : "Power", Chart.Look.MEASURED, steps)));
    }

    /** What was asked for and how that went, going by what is stored. */
    public String verdict() {
        Need need = stay.session().need();
        if (need == null) {
            return "Nobody stated a need, so the usual one of its tag or its site held.";
        }
        String asker = switch (need.source()) {
            case STATED -> "The stated need was ";
            case CAR -> "The car asked for ";
            case STATE_OF_CHARGE -> "Going by its battery's level, it needed ";
            case USUAL -> "It was taken to need ";
        };
        return asker + Words.kwh(need.energyWh()) + " by " + stay.times().moment(need.departure()) + ". "
                + outcome(need);
    }

    private String outcome(Need need) {
        if (stay.shortWh() == 0) {
            return "The need was met.";
        }
        String lack = Words.kwh(stay.shortWh());
        Duration early = Duration.between(stay.end(), need.departure());
        if (stay.isOpen()) {
            return "It lacks " + lack + ".";
        } else if (!spells.isEmpty() && spells.get(spells.size() - 1).reason() == Reason.NOT_DRAWING) {
            return "The car stopped taking power " + lack + " short of that, so it may have been full.";
        } else if (early.toMinutes() > 0) {
            return "It left " + Words.duration(early) + " early, and " + lack + " short.";
        }
        return "It left " + lack + " short.";
    }

    /** The charger may have moved to another site since the session began. */
    private static Optional<ParkedCar> parked(Stay stay, Node node) {
        if (!stay.isOpen()) {
            return Optional.empty();
        }
        return node.registrar().countedAt(stay.charger()).flatMap(node::site).filter(SiteHost::isServing).stream()
                .flatMap(site -> Bay.allAt(Sites.view(site), stay.times()).stream())
                .filter(bay -> bay.charger().settings().id().equals(stay.charger()))
                .flatMap(bay -> bay.car().stream())
                .filter(car -> car.sessionId() == stay.session().id())
                .findAny();
    }
}
