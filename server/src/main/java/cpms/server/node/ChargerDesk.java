package cpms.server.node;

import static java.util.Objects.requireNonNull;

import cpms.core.agent.Event;
import cpms.core.chargers.Report;
import cpms.core.sessions.SessionStart;
import cpms.core.settings.Circuit;
import cpms.db.chargers.ChargerModel;
import cpms.db.chargers.OperationLog;
import cpms.db.chargers.Reservation;
import cpms.ocpp.Backend;
import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.operations.Notice;
import cpms.ocpp.repair.Repair;
import cpms.ocpp.rpc.Knock;
import cpms.server.registry.Directory;
import cpms.server.registry.Porter;
import cpms.server.registry.Refusals;
import cpms.server.tags.LocalLists;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Answers the OCPP server: it finds each charger's site, and passes on what the charger says. */
final class ChargerDesk implements Backend {

    private final Map<String, SiteHost> sites;
    private final Directory directory;
    private final Porter porter;
    private final Refusals refusals;
    private final LocalLists lists;

    ChargerDesk(Map<String, SiteHost> sites, Directory directory, Porter porter, Refusals refusals, LocalLists lists) {
        this.sites = sites;
        this.directory = directory;
        this.porter = porter;
        this.refusals = refusals;
        this.lists = lists;
    }

    @Override
    public Optional<Account> account(String charger) {
        return directory
                .find(charger)
                .map(listing -> new Account(
                        listing.entry().settings(),
                        listing.securityProfile(),
                        listing.certificateName(),
                        listing.entry().login()::admits));
    }

    @Override
    public boolean hasAmpereLimit(String charger) {
        return find(charger).stream()
                .flatMap(site -> site.settings().circuits().stream())
                .anyMatch(circuit -> circuit.unit() == Circuit.Unit.MILLIAMPS
                        && circuit.chargers().contains(charger));
    }

    /** Only a process that runs a site knows the chargers that were added to it, and their present passwords. */
    @Override
    public CompletableFuture<Boolean> proves(Knock knock) {
        boolean canTell = directory
                .find(knock.id())
                .map(listing -> listing.isInFile() || isServing(knock.id()))
                .orElseGet(() -> sites.values().stream().anyMatch(SiteHost::isServing));
        return canTell ? porter.proves(knock) : CompletableFuture.failedFuture(Backend.notServing());
    }

    @Override
    public void refused(Knock knock, String cause) {
        refusals.note(knock, cause);
    }

    @Override
    public boolean isServing(String charger) {
        return find(charger).filter(SiteHost::isServing).isPresent();
    }

    @Override
    public TagInfo judge(String charger, @Nullable String tag) {
        return siteOf(charger).judge(tag);
    }

    @Override
    public CompletableFuture<Instant> timeFor(String charger, Instant now) {
        return siteOf(charger).withRun(run -> run.timeFor(charger));
    }

    @Override
    public CompletableFuture<Void> booted(String charger, Boot boot) {
        ChargerModel model =
                new ChargerModel(boot.version(), boot.vendor(), boot.model(), boot.serial(), boot.firmware());
        return siteOf(charger).withRun(run -> run.journal().booted(charger, model));
    }

    /** Stores a start, or finds it if it is a repeat, and gives its session's id once the agent knows of it. */
    @Override
    public CompletableFuture<Long> started(SessionStart start) {
        SiteHost site = siteOf(start.outlet().charger());
        return site.withRun(run -> run.journal().open(start).thenApply(site.watchers()::opened))
                .thenCompose(session -> site.submit(new Event.Started(session)).thenApply(stored -> session.id()));
    }

    /** Says whether a transaction that has been seen running has a session, once the agent knows of that. */
    @Override
    public CompletableFuture<Boolean> running(SessionStart sighting) {
        SiteHost site = siteOf(sighting.outlet().charger());
        return site.withRun(
                        run -> run.journal().takeUp(sighting).thenApply(found -> found.map(site.watchers()::opened)))
                .thenCompose(found -> found.map(session ->
                                site.submit(new Event.Started(session)).thenApply(stored -> true))
                        .orElseGet(() -> CompletableFuture.completedFuture(false)));
    }

    @Override
    public CompletableFuture<Void> report(String charger, Report report) {
        Event reported = new Event.Reported(charger, report);
        if (report instanceof Report.Stopped stopped) {
            return siteOf(charger)
                    .withRun(run -> CompletableFuture.allOf(
                            run.journal().stopping(charger, stopped.transactionId()), run.handle(reported)));
        }
        if (report instanceof Report.Offline) {
            lists.disconnected(charger);
            refusals.forget(charger);
            // A site that is down need not hear of this: its next agent begins with every charger offline.
            return find(charger)
                    .map(site -> site.submit(reported).exceptionally(down -> null))
                    .orElseGet(CompletableFuture::allOf);
        }
        if (report instanceof Report.Ready) {
            lists.connected(charger, siteOf(charger).settings());
        }
        return siteOf(charger).submit(reported);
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
    public void logged(String charger, boolean fromCharger, String text, Set<Repair> repairs) {
        List<String> kinds = repairs.isEmpty()
                ? List.of()
                : repairs.stream()
                        .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                        .toList();
        find(charger).ifPresent(site -> site.calls().logged(charger, fromCharger, text, kinds));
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
        return find(charger).orElseThrow(() -> new IllegalStateException(charger + " has been removed"));
    }

    private Optional<SiteHost> find(String charger) {
        return directory.find(charger).map(listing -> sites.get(listing.site()));
    }
}
