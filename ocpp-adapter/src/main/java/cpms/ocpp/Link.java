package cpms.ocpp;

import static cpms.ocpp.BootWait.BOOT;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Report;
import cpms.core.settings.ChargerSettings;
import cpms.core.time.Timekeeper;
import cpms.ocpp.binding.Secrets;
import cpms.ocpp.commands.Commands;
import cpms.ocpp.commands.Dialect;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.commands.Setup;
import cpms.ocpp.commands.Unit;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.operations.Notices;
import cpms.ocpp.repair.Mender;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.Frame;
import cpms.ocpp.rpc.Lane;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcSession;
import cpms.ocpp.v16.Dialect16;
import cpms.ocpp.v16.Routes16;
import cpms.ocpp.v201.Dialect201;
import cpms.ocpp.v201.Routes201;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The life of one connection: it waits for its forerunner to end, gets ready, serves, and goes offline. Its state is
 * confined to its lane.
 */
final class Link implements RpcHandler {
    private static final Logger LOG = LoggerFactory.getLogger(Link.class);
    private static final Duration LONGEST_SILENCE = Reporter.HEARTBEAT.multipliedBy(3);

    private final Charger charger;
    private final ChargerSettings admittedAs;
    private final RpcSession session;
    private final Lane lane;
    private final Backend backend;
    private final Instant since;
    private final BackendReporter reporter;
    private final Router router;
    private final Mender mender;
    private final Map<Integer, String> faults = new ConcurrentSkipListMap<>();
    private final Dialect dialect;
    private final RecordedCalls calls;
    private final Commands commands;
    private final Agenda agenda;

    /** Completes on the lane, when the backend has been told that the connection before this one has gone. */
    private CompletableFuture<Void> turn = completedFuture(null);

    private final CompletableFuture<Void> gone = new CompletableFuture<>();
    private Timekeeper.Alarm bootWait = () -> {};
    private Timekeeper.Alarm silenceCheck = () -> {};
    private int setups;

    /** What the core must hear ahead of the call that was last read. */
    private List<Report> misdated = List.of();

    private boolean ready;
    private boolean hasSentStatus;
    private boolean hasCalled;
    private boolean waitsLongForBoot;

    private Link(Charger charger, ChargerSettings admittedAs, RpcSession session, Backend backend) {
        this.charger = charger;
        this.admittedAs = admittedAs;
        this.session = session;
        this.backend = backend;
        lane = session.lane();
        since = lane.now();
        reporter = new BackendReporter(charger.id(), session, backend, faults, charger.starts());
        boolean is16 = session.version() == OcppVersion.V16;
        router = is16 ? Routes16.to(reporter) : Routes201.to(reporter, charger.station(), admittedAs.outlets());
        mender = charger.menders().computeIfAbsent(session.version(), version -> new Mender(version, router.actions()));
        dialect = is16 ? new Dialect16() : new Dialect201();
        calls = new RecordedCalls(charger.id(), session, dialect, backend);
        commands = new Commands(calls::forCommand, dialect, charger.abilities(), () -> tell(new Report.DefaultLost()));
        agenda = new Agenda(lane);
    }

    /** Makes a new session the charger's connection, in place of any other. */
    static Link open(
            Charger charger, ChargerSettings settings, RpcSession session, Backend backend, boolean isLooping) {
        Link link = new Link(charger, settings, session, backend);
        Link forerunner = charger.latest().getAndSet(link);
        if (forerunner != null) {
            forerunner.close();
            link.turn = link.lane.follow(() -> forerunner.gone);
        }
        if (isLooping) {
            link.turn = link.turn.thenAccept(begun -> link.tell(new Report.Looping()));
        }
        Duration wait = charger.bootWait().begin();
        link.waitsLongForBoot = wait.compareTo(BootWait.USUAL) > 0;
        link.awaitBoot(wait);
        link.checkForSilence();
        return link;
    }

    /** For any thread. A command that finds the charger not yet ready is refused, as if it were offline. */
    CompletableFuture<Outcome> send(Command command) {
        CompletableFuture<Outcome> outcome = new CompletableFuture<>();
        lane.execute(() -> lane.follow(() -> enqueue(command), (result, failure) -> {
            if (failure != null) {
                LOG.error("A command to {} went wrong", charger.id(), failure);
            }
            outcome.complete(failure == null ? result : Outcome.UNKNOWN);
        }));
        return outcome;
    }

    /** For any thread. */
    CompletableFuture<Reply> call(Function<OcppVersion, Request> wording) {
        Request request = wording.apply(session.version());
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        lane.execute(() -> lane.follow(
                () -> ready
                        ? agenda.errand(() -> calls.forErrand(request), Reply.NOT_SENT)
                        : completedFuture(Reply.NOT_SENT),
                (result, failure) -> {
                    if (failure != null) {
                        LOG.error("A call to {} went wrong", charger.id(), failure);
                    }
                    reply.complete(failure == null ? result : Reply.of(Answer.Missing.UNREADABLE, dialect));
                }));
        return reply;
    }

    /** For any thread. */
    void close() {
        session.close();
    }

    /** For any thread. */
    boolean isOpen() {
        return session.isOpen();
    }

    /** For any thread. */
    Connection describe() {
        return new Connection(
                session.version().label(),
                since,
                charger.abilities().unit().map(Unit::name).orElse(null),
                charger.abilities().maxPeriods().orElse(null),
                charger.abilities().outlets().orElse(null),
                faults.values().stream().findFirst().orElse(null));
    }

    @Override
    public Frame read(String text) {
        Mender.Read read = mender.read(text, settings(), lane.now());
        backend.logged(charger.id(), true, Secrets.hideInFrame(text), read.repairs());
        if (read.frame() instanceof Frame.Call) {
            misdated = read.misdated().<List<Report>>map(List::of).orElse(List.of());
        }
        if (charger.bootWait().heard(read.frame()) && waitsLongForBoot) {
            waitsLongForBoot = false;
            awaitBoot(BootWait.USUAL);
        }
        return read.frame();
    }

    @Override
    public void wrote(String text) {
        backend.logged(charger.id(), false, Secrets.hideInFrame(text), Set.of());
    }

    @Override
    public CompletableFuture<JsonObject> handle(String action, JsonObject payload) {
        List<Report> first = misdated;
        return turn.thenCompose(begun -> {
            if (!session.isOpen()) {
                return CompletableFuture.failedFuture(new IllegalStateException("the connection has ended"));
            }
            boolean isBoot = action.equals(BOOT);
            if (isBoot) {
                waitsLongForBoot = false;
                bootWait.cancel();
            }
            return reporter.slowedIf(isBoot && charger.comesTooOften(lane.now()))
                    .thenCompose(waited -> reporter.report(first))
                    .thenCompose(told -> router.route(action, payload))
                    .thenCompose(answer -> {
                        mender.answered(action, payload, answer);
                        return keepNotice(action, payload).thenApply(kept -> answer);
                    });
        });
    }

    @Override
    public boolean maySend() {
        return backend.isServing(charger.id());
    }

    @Override
    public void answered(String action) {
        hasCalled = true;
        hasSentStatus |= action.equals("StatusNotification");
        if (action.equals(BOOT)) {
            setUp(true);
        }
    }

    @Override
    public void closed() {
        bootWait.cancel();
        silenceCheck.cancel();
        lane.follow(() -> turn.thenCompose(begun -> goOffline()), (done, failure) -> {
            if (failure != null) {
                LOG.warn("It could not be stored that {} is offline", charger.id());
            }
        });
    }

    private CompletableFuture<Void> keepNotice(String action, JsonObject payload) {
        return Notices.in(action, payload, lane.now())
                .map(notice -> lane.follow(() -> backend.noticed(charger.id(), notice)))
                .orElseGet(() -> completedFuture(null));
    }

    private CompletableFuture<Void> goOffline() {
        try {
            return backend.report(charger.id(), new Report.Offline());
        } finally {
            gone.complete(null);
        }
    }

    private CompletableFuture<Outcome> enqueue(Command command) {
        return ready
                ? agenda.command(
                        () -> commands.run(command, settings(), backend.hasAmpereLimit(charger.id()), lane.now()),
                        Outcome.REFUSED)
                : completedFuture(Outcome.REFUSED);
    }

    private void awaitBoot(Duration wait) {
        bootWait.cancel();
        bootWait = lane.after(wait, () -> {
            waitsLongForBoot = false;
            if (!hasCalled) {
                charger.bootWait().calledWithoutBoot();
            }
            setUp(false);
        });
    }

    /** A boot starts the set-up afresh, and the rest of an earlier one comes to nothing. */
    private void setUp(boolean booted) {
        int mine = ++setups;
        Setup setup = new Setup(
                request -> agenda.chore(
                        () -> mine == setups ? calls.forChore(request) : completedFuture(Reply.NOT_SENT),
                        Reply.NOT_SENT),
                dialect,
                charger.abilities());
        lane.follow(
                () -> turn.thenCompose(begun -> setup.learn(booted))
                        .thenCompose(learnt -> mine == setups ? becomeReady(setup) : completedFuture(null)),
                (done, failure) -> {
                    if (failure != null) {
                        session.close("it could not be stored that it is ready");
                    }
                });
    }

    private CompletableFuture<Void> becomeReady(Setup setup) {
        ready = true;
        return reporter.report(List.of(
                        new Report.Ready(charger.abilities().maxPeriods().orElse(null), quirks())))
                .thenCompose(stored -> setup.tune())
                .thenCompose(tuned -> hasSentStatus
                        ? completedFuture(null)
                        : setup.askForStatus(settings().outlets()))
                .thenCompose(asked -> setup.askForTransactions(settings().outlets()));
    }

    /** EVerest does not give itself away, so every station of 2.0.1 is taken to keep an ended plan as it does. */
    private Set<Quirk> quirks() {
        Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
        if (session.version() == OcppVersion.V201) {
            quirks.add(Quirk.PLAN_OUTLIVES_TRANSACTION);
        }
        if (charger.abilities().ignoresDefaultOffline()) {
            quirks.add(Quirk.IGNORES_DEFAULT_OFFLINE);
        }
        return quirks;
    }

    /** For news that no call waits for. It is told even if the connection has ended. */
    private void tell(Report news) {
        lane.follow(() -> backend.report(charger.id(), news), (done, failure) -> {
            if (failure != null) {
                LOG.warn("{} could not be stored for {}", news, charger.id());
            }
        });
    }

    /** Read anew each time, since a rating may be changed while the charger is connected. */
    private ChargerSettings settings() {
        return backend.account(charger.id()).map(Backend.Account::settings).orElse(admittedAs);
    }

    private void checkForSilence() {
        Duration left = Duration.between(lane.now(), session.lastHeard().plus(LONGEST_SILENCE));
        if (left.compareTo(Duration.ZERO) > 0) {
            silenceCheck = lane.after(left, this::checkForSilence);
        } else {
            session.close("it has been silent for " + LONGEST_SILENCE.toMinutes() + " minutes");
        }
    }
}
