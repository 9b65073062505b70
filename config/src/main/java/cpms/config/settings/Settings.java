package cpms.config.settings;

import cpms.config.tls.TlsFiles;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that one process is told. No {@code toString} here shows a secret. */
public record Settings(
        Listen listen,
        TlsFiles tls,
        Storage database,
        Retention retention,
        String adminToken,
        @Nullable URI alertWebhook,
        @Nullable URI publicUrl,
        Rules rules,
        @Nullable Group group,
        List<Site> sites) {

    public Settings {
        sites = List.copyOf(sites);
    }

    /**
     * Where chargers, API clients and other sites connect. Port 0 takes any free port.
     *
     * @param maxFrameBytes the largest message from a charger, after decompression
     */
    public record Listen(
            InetSocketAddress ocpp,
            InetSocketAddress http,
            InetSocketAddress peers,
            int maxFrameBytes,
            List<Network> proxies) {}

    /** How long readings and logs are kept. Sessions are kept for good. */
    public record Retention(Duration readings, Duration logs) {

        public static final Retention USUAL = new Retention(Duration.ofDays(90), Duration.ofDays(30));
    }

    /** Where the data is kept. */
    public sealed interface Storage {
        /** A PostgreSQL that the process starts for itself. */
        record Embedded(Path folder) implements Storage {}

        /** A PostgreSQL at a JDBC URL. */
        record External(
                String url, @Nullable String user, @Nullable String password) implements Storage {
            /** A URL can carry a password too, before the host or among its parameters. */
            @Override
            public String toString() {
                return "External[url=" + url.replaceFirst("[?;].*", "").replaceFirst("//.*@", "//") + ", user=" + user
                        + "]";
            }
        }
    }

    /** A group and how to reach it. A member has a URL for each process that may run it, and a neighbour that runs elsewhere has at least one. */
    public record Group(GroupSettings settings, String secret, Map<String, List<URI>> urls) {
        public Group {
            urls = Map.copyOf(urls);
        }

        boolean includes(String site) {
            return settings.links().members().contains(site);
        }

        @Override
        public String toString() {
            return "Group[settings=" + settings + ", urls=" + urls + "]";
        }
    }

    /**
     * A site that this process runs, and its chargers' logins by id.
     *
     * @param feed null unless it has a meter whose readings are to be fetched
     */
    public record Site(
            SiteSettings settings,
            Map<String, Login> logins,
            Supply supply,
            @Nullable MeterFeed feed) {
        public Site {
            logins = Map.copyOf(logins);
        }
    }

    /** The group that a site belongs to: the one in the file, or else a group of its own. */
    public GroupSettings groupOf(SiteSettings site) {
        return group != null && group.includes(site.name()) ? group.settings() : GroupSettings.lone(site);
    }

    @Override
    public String toString() {
        return "Settings[listen=%s, database=%s, rules=%s, group=%s, sites=%s]"
                .formatted(listen, database, rules, group, sites);
    }
}
