package cpms.ocpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Report;
import cpms.core.sessions.SessionStart;
import cpms.core.settings.Care;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import cpms.core.tags.Tag;
import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.operations.Notice;
import cpms.ocpp.repair.Repair;
import cpms.ocpp.rpc.Knock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A backend that keeps what it is told, and whose commits a test can delay or fail. */
final class RecordingBackend implements Backend {
    static final String PASSWORD = "00ff10a7";

    final List<Boot> boots = new CopyOnWriteArrayList<>();
    final List<SessionStart> starts = new CopyOnWriteArrayList<>();
    final List<SessionStart> sightings = new CopyOnWriteArrayList<>();
    final List<Report> reports = new CopyOnWriteArrayList<>();
    final List<String> calls = new CopyOnWriteArrayList<>();
    final List<String> outcomes = new CopyOnWriteArrayList<>();
    final List<Notice> notices = new CopyOnWriteArrayList<>();
    volatile CompletableFuture<Void> commit = completedFuture(null);
    volatile CompletableFuture<Void> callCommit = completedFuture(null);
    volatile boolean serving = true;
    volatile int securityProfile = 1;
    volatile boolean hasAmpereLimit;
    volatile boolean takesUp = true;
    final List<String> log = new CopyOnWriteArrayList<>();
    final List<Repair> repairs = new CopyOnWriteArrayList<>();
    volatile int outlets = 2;
    volatile Control control = Control.USUAL;

    @Override
    public Optional<Account> account(String charger) {
        return Optional.of(new Account(
                        new ChargerSettings(
                                charger,
                                6600,
                                3,
                                230,
                                outlets,
                                Set.of(Phase.values()),
                                Duration.ZERO,
                                control,
                                Care.NONE),
                        securityProfile,
                        charger,
                        address -> true))
                .filter(account -> charger.startsWith("BAY"));
    }

    @Override
    public CompletableFuture<Boolean> proves(Knock knock) {
        return completedFuture(
                knock.origin().certifiedName() != null || Arrays.equals(knock.password(), PASSWORD.getBytes(UTF_8)));
    }

    @Override
    public void refused(Knock knock, String cause) {}

    @Override
    public boolean hasAmpereLimit(String charger) {
        return hasAmpereLimit;
    }

    @Override
    public boolean isServing(String charger) {
        return serving;
    }

    @Override
    public TagInfo judge(String charger, String tag) {
        return new TagInfo("STOLEN".equals(tag) ? Tag.Verdict.UNKNOWN : Tag.Verdict.ACCEPTED, null, null);
    }

    @Override
    public CompletableFuture<Void> booted(String charger, Boot boot) {
        boots.add(boot);
        return commit;
    }

    @Override
    public CompletableFuture<Long> started(SessionStart start) {
        starts.add(start);
        long id = 1L + starts.stream().map(SessionStart::key).toList().indexOf(start.key());
        return commit.thenApply(done -> id);
    }

    @Override
    public CompletableFuture<Boolean> running(SessionStart sighting) {
        sightings.add(sighting);
        return commit.thenApply(done -> takesUp);
    }

    @Override
    public CompletableFuture<Void> report(String charger, Report report) {
        reports.add(report);
        return commit;
    }

    @Override
    public CompletableFuture<Void> noticed(String charger, Notice notice) {
        notices.add(notice);
        return commit;
    }

    @Override
    public void logged(String charger, boolean fromCharger, String text, Set<Repair> made) {
        log.add((fromCharger ? "> " : "< ") + text);
        repairs.addAll(made);
    }

    @Override
    public CompletableFuture<Long> calling(String charger, String action, String payloadJson) {
        calls.add(action + " " + payloadJson);
        long id = calls.size();
        return callCommit.thenApply(done -> id);
    }

    @Override
    public CompletableFuture<Void> answered(String charger, long callId, String outcome, String responseJson) {
        outcomes.add(outcome);
        return completedFuture(null);
    }
}
