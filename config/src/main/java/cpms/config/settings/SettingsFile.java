package cpms.config.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.config.text.Text;
import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads {@code cpms.yaml}. */
public final class SettingsFile {
    static final int MAX_BYTES = 16 << 20;
    private static final int MAX_PUBLIC_URL = 200;

    private SettingsFile() {}

    /** Stops at the first fault, with an {@link cpms.config.InputException}. */
    public static Settings read(Path file, Map<String, String> environment) {
        // No code page is guessed: that could change a password. Stray bytes in a comment do no harm.
        Fields top = new Document(Text.read(file, MAX_BYTES, UTF_8), environment)
                .root("`cpms init` writes a file to start from")
                .fields(
                        "listen",
                        "tls",
                        "database",
                        "retention",
                        "adminToken",
                        "alertWebhook",
                        "publicUrl",
                        "slot",
                        "settle",
                        "policy",
                        "consensus",
                        "group",
                        "sites");
        Entry sites = top.required("sites", "{ depot: { limitKw: 40 } }");
        Settings.Group group = top.optional("group")
                .filter(section -> !section.isEmpty())
                .map(section -> GroupSection.read(section, sites.children().keySet()))
                .orElse(null);
        Rules rules = rules(top);
        return new Settings(
                ListenSection.read(top),
                TlsSection.read(top, file),
                DatabaseSection.read(top, file),
                retention(top.fields("retention", "readings", "logs")),
                Credentials.read(top.required("adminToken", "${CPMS_ADMIN_TOKEN}")),
                top.optional("alertWebhook").map(SettingsFile::webhook).orElse(null),
                top.optional("publicUrl").map(SettingsFile::publicUrl).orElse(null),
                rules,
                group,
                SitesSection.read(sites, group, rules));
    }

    /** A day at least, since a closed alert is offered to the webhook for that long. */
    private static Settings.Retention retention(Fields section) {
        Function<Entry, Duration> age = entry -> entry.duration("1d", "3650d");
        return new Settings.Retention(
                section.optional("readings").map(age).orElse(Settings.Retention.USUAL.readings()),
                section.optional("logs").map(age).orElse(Settings.Retention.USUAL.logs()));
    }

    private static URI webhook(Entry entry) {
        return webAddress(
                entry,
                "alertWebhook is not a web address; write one like \"https://example.org/hook\", with no user name");
    }

    /** The pages name their files from the root, so cpms cannot live under a path. */
    private static URI publicUrl(Entry entry) {
        String problem = "publicUrl is not the address of a host; write one like \"https://charge.example.org\","
                + " with no path and at most " + MAX_PUBLIC_URL + " characters";
        URI url = webAddress(entry, problem);
        String origin = url.getScheme() + "://" + url.getRawAuthority();
        if (!List.of(origin, origin + "/").contains(url.toString()) || origin.length() > MAX_PUBLIC_URL) {
            throw entry.error(problem);
        }
        return URI.create(origin);
    }

    private static URI webAddress(Entry entry, String problem) {
        return Urls.read(entry, "http", "https").orElseThrow(() -> entry.error(problem));
    }

    private static Rules rules(Fields top) {
        Rules usual = Rules.defaults();
        Duration slot = top.optional("slot").map(e -> e.duration("10s", "24h")).orElse(usual.slot());
        Duration settle =
                top.optional("settle").map(e -> e.duration("1s", "1h")).orElse(usual.settle());
        if (slot.compareTo(settle.multipliedBy(3)) < 0) {
            throw top.optional("settle")
                    .or(() -> top.optional("slot"))
                    .orElseThrow()
                    .error(
                            "a slot of %ds is less than three times settle (%ds); lengthen slot, or set settle to %ds or less"
                                    .formatted(slot.toSeconds(), settle.toSeconds(), slot.toSeconds() / 3));
        }
        return new Rules(
                slot,
                settle,
                top.optional("policy")
                        .map(e -> e.oneOf(Policy.all(), Policy::name))
                        .orElse(usual.policy()),
                top.optional("consensus")
                        .map(e -> e.oneOf(Consensus.all(), Consensus::name))
                        .orElse(usual.consensus()));
    }
}
