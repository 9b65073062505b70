package cpms.server.node;

import static java.util.Objects.requireNonNull;

import cpms.config.settings.Settings;
import cpms.core.agent.Event;
import cpms.core.chargers.Report;
import cpms.core.sessions.SessionStart;
import cpms.core.settings.ChargerSettings;
import cpms.db.ChargerModel;
import cpms.db.OperationLog;
import cpms.db.Reservation;
import cpms.ocpp.Backend;
import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.operations.Notice;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Answers the OCPP server: it knows each charger's password and site, and passes on what the charger says. */
final class ChargerDesk implements Backend {

    private record Known(Account account, SiteHost site) {}

    private final Map<String, Known> chargers = new HashMap<>();

    ChargerDesk(List<Settings.Site> sites, Map<String, SiteHost> hosts) {
        for (Settings.Site site : sites) {
            SiteHost host = requireNonNull(hosts.get(site.settings().name()));
            for (ChargerSettings charger : site.settings().chargers()) {
                String password = requireNonNull(site.passwords().get(charger.id()));
                chargers.put(charger.id(), new Known(new Account(charger, password, 1), host));
            }
        }
    }

    @Override
    public Optional<Account> account(String charger) {
        return Optional.ofNullable(chargers.get(charger)).map(Known::account);
    }

    @Override
    public boolean isServing(String charger) {
        return siteOf(charger).isServing();
    }

    @Override
    public TagInfo judge(String charger, @Nullable String tag) {
        return siteOf(charger).judge(tag);
    }

    @Override
    public CompletableFuture<Void> booted(String charger, Boot boot) {
        ChargerModel model =
                new ChargerModel(boot.version(), boot.vendor(), boot.model(), boot.serial(), boot.firmware());
        return siteOf(charger).booted(charger, model);
    }

    @Override
    public CompletableFuture<Long> started(SessionStart start) {
        return siteOf(start.outlet().charger()).begin(start);
    }

    @Override
    public CompletableFuture<Boolean> running(SessionStart sighting) {
        return siteOf(sighting.outlet().charger()).takeUp(sighting);
    }

    @Override
    public CompletableFuture<Void> report(String charger, Report report) {
        if (report instanceof Report.Stopped stopped) {
            return siteOf(charger).stop(charger, stopped);
        }
        CompletableFuture<Void> stored = siteOf(charger).submit(new Event.Reported(charger, report));
        // A site that is down need not hear of this: its next agent begins with every charger offline.
        return report instanceof Report.Offline ? stored.exceptionally(down -> null) : stored;
    }

    @Override
    public CompletableFuture<Void> noticed(String charger, Notice notice) {
        OperationLog log = siteOf(charger).operations();
        Long reference = notice.reference();
        if (notice.kind() != Notice.Kind.RESERVATION) {
            return log.notice(charger, notice.kind(), notice.status(), reference, notice.detail(), notice.at());
        }
        Reservation.State end = switch (notice.status().toLowerCase(Locale.ROOT)) {
            case "used" -> Reservation.State.USED;
            case "expired" -> Reservation.State.EXPIRED;
            default -> Reservation.State.REMOVED;
        };
        return log.reservationIs(charger, requireNonNull(reference), end);
    }

    @Override
    public CompletableFuture<Long> calling(String charger, String action, String payloadJson) {
        return siteOf(charger).calls().calling(charger, action, payloadJson);
    }

    @Override
    public CompletableFuture<Void> answered(
            String charger, long callId, String outcome, @Nullable String responseJson) {
        return siteOf(charger).calls().answered(callId, outcome, responseJson);
    }

    private SiteHost siteOf(String charger) {
        return requireNonNull(chargers.get(charger), charger).site();
    }
}
