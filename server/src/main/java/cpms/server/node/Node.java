package cpms.server.node;

import cpms.config.settings.Settings;
import cpms.config.tls.TlsFiles;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Timekeeper;
import cpms.db.Database;
import cpms.db.DiskSpace;
import cpms.db.Pruning;
import cpms.db.access.AuditLog;
import cpms.db.access.LoginStore;
import cpms.db.access.TokenStore;
import cpms.db.access.UserStore;
import cpms.db.chargers.MessageLog;
import cpms.db.drivers.DriverLinkStore;
import cpms.db.sites.History;
import cpms.db.sites.PowerLog;
import cpms.db.writes.WriteLoad;
import cpms.ocpp.Connection;
import cpms.ocpp.OcppServer;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.Listener;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.peers.PeerLinks;
import cpms.server.registry.Directory;
import cpms.server.registry.Inventory;
import cpms.server.registry.Porter;
import cpms.server.registry.Refusals;
import cpms.server.registry.Strangers;
import cpms.server.tags.LocalLists;
import cpms.server.tags.TagBook;
import cpms.server.time.WallTime;
import cpms.server.tls.Keyring;
import io.netty.util.concurrent.DefaultEventExecutorGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.EventExecutorGroup;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The sites of one settings file: it runs each, or stands by while another process does. */
public final class Node implements AutoCloseable {
    private final Settings settings;
    private final Timekeeper time;
    private final Keyring keyring;
    private final Database database;
    private final Switchboard switchboard = new Switchboard();
    private final Map<String, SiteHost> sites = new LinkedHashMap<>();
    private final Roster roster;
    private final TagBook tags;
    private final LocalLists lists;
    private final Directory directory = new Directory();
    private final Registrar registrar;
    private final Strangers strangers;
    private final Refusals refusals;
    private final PowerRecorder recorder;
    private final Upkeep upkeep = new Upkeep();
    private final EventExecutorGroup threads = new DefaultEventExecutorGroup(
            Runtime.getRuntime().availableProcessors(), new DefaultThreadFactory("sites", true));

    private Node(Settings settings, Timekeeper time) {
        this.settings = settings;
        this.time = time;
        keyring = Keyring.open(settings.tls(), time);
        database = open(settings.database(), time);
        tags = new TagBook(database.tags(), () -> sites.values().forEach(SiteHost::tagsChanged));
        lists = new LocalLists(tags, database.chargers(), switchboard::ocpp, time);
        registrar = new Registrar(sites, directory, database.chargers(), switchboard);
        strangers = new Strangers(database.chargers(), directory, time);
        refusals = new Refusals(time);
        Pace pace = new Pace();
        for (Settings.Site each : settings.sites()) {
            SiteSettings site = each.settings();
            sites.put(
                    site.name(),
                    new SiteHost(
                            new Inventory(each, settings.rules(), directory),
                            settings.groupOf(site),
                            settings.rules(),
                            database,
                            tags,
                            switchboard,
                            time,
                            pace,
                            threads.next()));
        }
        recorder = new PowerRecorder(sites.values(), database.power(), time);
        roster = new Roster(settings, sites, switchboard, keyring, time);
    }

    /** Returns once the ledger of every site that was free has been rebuilt, and its chargers can connect. */
    public static Node start(Settings settings, Timekeeper time) throws IOException {
        Node node = new Node(settings, time);
        try {
            node.connect();
            return node;
        } catch (IOException | RuntimeException e) {
            node.close();
            if (e instanceof CompletionException && e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw e;
        }
    }

    public Settings settings() {
        return settings;
    }

    /** The sites of this process, in the order of the settings file. */
    public List<SiteHost> sites() {
        return List.copyOf(sites.values());
    }

    public Optional<SiteHost> site(String name) {
        return Optional.ofNullable(sites.get(name));
    }

    /** The sites of this process that belong to the group. */
    public List<SiteHost> members() {
        Settings.Group group = settings.group();
        Set<String> names = group == null ? Set.of() : group.settings().links().members();
        return sites.values().stream()
                .filter(site -> names.contains(site.settings().name()))
                .toList();
    }

    public List<PeerLinks.Link> links() {
        return switchboard.links();
    }

    public Optional<Connection> connection(String charger) {
        return switchboard.ocpp().connection(charger);
    }

    /** See {@link OcppServer#call}. Nothing here keeps the call from getting round the ledger. */
    public CompletableFuture<Reply> call(String charger, Function<OcppVersion, Request> wording) {
        return switchboard.ocpp().call(charger, wording);
    }

    public Keyring keyring() {
        return keyring;
    }

    public int ocppPort() {
        return switchboard.ocpp().port();
    }

    public Registrar registrar() {
        return registrar;
    }

    public Strangers strangers() {
        return strangers;
    }

    /** Why a charger that is offline was last turned away, if it was since it was last connected. */
    public Optional<Refusals.Refusal> refusal(String charger) {
        return connection(charger).isPresent() ? Optional.empty() : refusals.of(charger);
    }

    public LocalLists localLists() {
        return lists;
    }

    public DriverLinkStore driverLinks() {
        return database.driverLinks();
    }

    public TagBook tags() {
        return tags;
    }

    public MessageLog messages() {
        return database.messages();
    }

    public PowerLog power() {
        return database.power();
    }

    public UserStore users() {
        return database.users();
    }

    public LoginStore logins() {
        return database.logins();
    }

    public TokenStore tokens() {
        return database.tokens();
    }

    public AuditLog audit() {
        return database.audit();
    }

    public History history() {
        return database.history();
    }

    public boolean isDatabaseUp() {
        return database.isUp();
    }

    /** Empty for an external database. */
    public Optional<DiskSpace> diskSpace() {
        return database.diskSpace();
    }

    public WriteLoad writeLoad() {
        return database.writeLoad();
    }

    /** Whether chargers can connect to the sites that no other process runs, whether or not peers are up. */
    public boolean isReady() {
        return !isStandby() && sites.values().stream().allMatch(site -> site.isServing() || site.isStandby());
    }

    /** Whether other processes run all of its sites. */
    public boolean isStandby() {
        return sites.values().stream().allMatch(SiteHost::isStandby);
    }

    /** Chargers keep their plans, each of which ends in 0, so stopping needs no last word to them. */
    @Override
    public void close() {
        if (threads.isShuttingDown()) {
            return;
        }
        upkeep.close();
        recorder.close();
        lists.close();
        roster.close();
        sites.values().stream().map(SiteHost::close).toList().forEach(CompletableFuture::join);
        switchboard.close();
        keyring.close();
        database.close();
        threads.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }

    Pruning pruning() {
        return database.pruning();
    }

    private void connect() throws IOException {
        roster.follow(database.own(sites.keySet(), WallTime::monotonicNanos));
        ChargerDesk desk = new ChargerDesk(
                sites, directory, new Porter(directory, strangers, time, registrar::proved), refusals, lists);
        Listener listener = new Listener(
                settings.listen().ocpp(), settings.listen().maxFrameBytes(), keyring.answering(TlsFiles.Port.OCPP));
        switchboard.connect(OcppServer.listen(listener, desk, time));
        recorder.start();
        upkeep.repeat(tags::refresh);
        upkeep.repeat(lists::review);
        upkeep.repeat(strangers::save);
        // The sites share the disk, so one alert is enough.
        upkeep.repeat(() -> diskSpace().ifPresent(sites().get(0)::noteDisk));
    }

    private static Database open(Settings.Storage storage, Timekeeper time) {
        if (storage instanceof Settings.Storage.External external) {
            return Database.external(external.url(), external.user(), external.password(), time);
        }
        return Database.embedded(((Settings.Storage.Embedded) storage).folder(), time);
    }
}
