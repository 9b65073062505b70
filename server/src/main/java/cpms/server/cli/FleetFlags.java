package cpms.server.cli;

import static java.util.Objects.requireNonNull;

import cpms.config.InputException;
import cpms.config.settings.Credentials;
import cpms.config.settings.Login;
import cpms.config.settings.Settings;
import cpms.config.settings.SettingsFile;
import cpms.config.tls.PemFile;
import cpms.core.settings.ChargerSettings;
import cpms.ocpp.rpc.OcppVersion;
import cpms.simulator.chargers.ChargerSpec;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which chargers to simulate, and where their backend is. */
final class FleetFlags {
    private static final int MOST_CHARGERS = 20_000;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The backend, such as ws://127.0.0.1:8887/ocpp. Each charger's id is appended.")
    private @Nullable URI url;

    @Option(
            names = "--ca",
            paramLabel = "FILE",
            description = "For wss://, a PEM file with the CA to trust in place of Java's own.")
    private @Nullable Path ca;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Play the chargers of this settings file (default: cpms.yaml, unless --url is given).")
    private @Nullable Path config;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "With --url alone: how many (default: ${DEFAULT-VALUE}).")
    private int count = 1;

    @Option(
            names = "--prefix",
            paramLabel = "TEXT",
            description = "With --url alone: ids are this and a number from 1 (default: ${DEFAULT-VALUE}).")
    private String prefix = "SIM-";

    @Option(names = "--password", paramLabel = "TEXT", description = "With --url alone: every charger's password.")
    private String password = "";

    @Option(
            names = "--kw",
            paramLabel = "KW",
            converter = Values.Watts.class,
            description = "With --url alone: their power, on one phase at 230 V (default: 6.6).")
    private long ratedW = 6600;

    @Option(
            names = "--ocpp",
            paramLabel = "1.6|2.0.1|both",
            description = "The version that they speak (default: ${DEFAULT-VALUE}, by turns).")
    private String ocpp = "both";

    @Option(names = "--unit", paramLabel = "W|A", description = "The unit in which they take limits (default: W).")
    private ChargerSpec.Unit unit = ChargerSpec.Unit.W;

    /** A backend's address, and the chargers that connect to it. */
    record Roster(URI backend, List<ChargerSpec> chargers) {}

    Roster roster() {
        if (url != null && (url.getHost() == null || !Arrays.asList("ws", "wss").contains(url.getScheme()))) {
            throw new InputException("--url must be a WebSocket address, such as ws://127.0.0.1:8887/ocpp");
        }
        return url != null && config == null ? numbered(url) : configured();
    }

    List<X509Certificate> authorities() {
        return ca == null ? List.of() : PemFile.read(ca).certificates();
    }

    private Roster numbered(URI backend) {
        if (count < 1 || count > MOST_CHARGERS) {
            throw new InputException("--count must lie between 1 and " + MOST_CHARGERS);
        }
        if (prefix.contains(":")) {
            throw new InputException("--prefix may not hold a colon, which ends the id in Basic authentication");
        }
        return new Roster(
                backend,
                IntStream.range(0, count)
                        .mapToObj(i -> new ChargerSpec(prefix + (i + 1), password, version(i), ratedW, 1, 230, unit))
                        .toList());
    }

    private Roster configured() {
        Settings settings =
                SettingsFile.read(config == null ? Path.of(ConfigOption.USUAL_FILE) : config, System.getenv());
        List<ChargerSpec> specs = new ArrayList<>();
        for (Settings.Site site : settings.sites()) {
            for (ChargerSettings charger : site.settings().chargers()) {
                Login login = requireNonNull(site.logins().get(charger.id()));
                String itsPassword = login.isOpen() ? "" : login.password();
                if (itsPassword == null || itsPassword.startsWith(Credentials.HASHED)) {
                    throw new InputException("the settings do not hold the password of " + charger.id()
                            + " itself, so it cannot be simulated; write the password there");
                }
                specs.add(new ChargerSpec(
                        charger.id(),
                        itsPassword,
                        version(specs.size()),
                        charger.ratedW(),
                        charger.phases(),
                        charger.voltage(),
                        unit));
            }
        }
        return new Roster(url == null ? address(settings.listen().ocpp()) : url, specs);
    }

    private OcppVersion version(int index) {
        return switch (ocpp) {
            case "1.6" -> OcppVersion.V16;
            case "2.0.1" -> OcppVersion.V201;
            case "both" -> index % 2 == 0 ? OcppVersion.V16 : OcppVersion.V201;
            default -> throw new InputException("--ocpp must be 1.6, 2.0.1 or both");
        };
    }

    private static URI address(InetSocketAddress listen) {
        InetAddress bound = listen.getAddress();
        String host = bound == null || bound.isAnyLocalAddress() ? "127.0.0.1" : listen.getHostString();
        return URI.create("ws://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + listen.getPort() + "/ocpp");
    }
}
