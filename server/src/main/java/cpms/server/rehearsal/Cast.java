package cpms.server.rehearsal;

import cpms.config.settings.Login;
import cpms.config.settings.Settings;
import cpms.config.settings.Supply;
import cpms.config.tls.TlsFiles;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.ocpp.rpc.Listener;
import cpms.ocpp.rpc.OcppVersion;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.measure.Visit;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The sites and chargers of a rehearsal.
 *
 * @param siteLimitsW the limits of the sites that have one of their own
 */
public record Cast(Rules rules, ZoneId zone, GroupSettings group, Map<String, Long> siteLimitsW, List<Role> roles) {

    /** A simulated charger, and the cars that will come to it. */
    public record Role(String site, ChargerSpec spec, Iterator<Visit> visits) {}

    public long siteLimitW(String site) {
        return siteLimitsW.getOrDefault(site, LimitProfile.MAX_W);
    }

    /** Settings that keep everything on loopback, and the data in the given folder. */
    Settings settings(Path folder) {
        List<Settings.Site> sites = new ArrayList<>();
        for (String site : group.links().members()) {
            List<ChargerSettings> chargers = new ArrayList<>();
            Map<String, Login> logins = new HashMap<>();
            for (Role role : roles) {
                if (role.site().equals(site)) {
                    ChargerSpec spec = role.spec();
                    chargers.add(new ChargerSettings(spec.id(), spec.ratedW(), spec.phases(), spec.voltage(), 1));
                    logins.put(spec.id(), new Login(spec.password(), 1));
                }
            }
            sites.add(new Settings.Site(
                    new SiteSettings(
                            site,
                            zone,
                            siteLimitW(site),
                            SiteSettings.Access.ANYONE,
                            SiteSettings.Defaults.USUAL,
                            chargers),
                    logins,
                    new Supply(site, 230, Map.of()),
                    null));
        }
        InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        return new Settings(
                new Settings.Listen(anyPort, anyPort, anyPort, Listener.USUAL_FRAME_BYTES, List.of()),
                TlsFiles.NONE,
                new Settings.Storage.Embedded(folder),
                Settings.Retention.USUAL,
                secret(),
                null,
                null,
                rules,
                new Settings.Group(group, secret(), Map.of()),
                sites);
    }

    /** Chargers take turns at the two OCPP versions. */
    static ChargerSpec spec(String id, int index, long ratedW, int phases, ChargerSpec.Unit unit) {
        OcppVersion version = index % 2 == 0 ? OcppVersion.V16 : OcppVersion.V201;
        return new ChargerSpec(id, secret(), version, ratedW, phases, 230, unit);
    }

    private static String secret() {
        byte[] bytes = new byte[10];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
