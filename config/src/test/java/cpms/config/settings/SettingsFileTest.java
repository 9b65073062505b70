package cpms.config.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
    private static final String TOKEN = "a: [long, #secret] ${TOKEN}";
    private static final String GROUP = """
            listen: { ocpp: "0.0.0.0:0", http: 9000 }
            database: { embedded: ./db }
            adminToken: ${TOKEN}  # not ${UNSET}
            slot: 10m
            policy: paper
            group:
              limitKw: 60
              secret: the-secret-of-the-group
              members:
                north: { share: 0.5 }
                south: { share: 0.5, url: "ws://127.0.0.1:8889", links: [north] }
            sites:
              north:
                timezone: Europe/Oslo
                limitKw: 40
                defaults: { stay: 8h }
                chargers:
                  - { id: A, kw: 6.6, phases: 3, password: password-of-charger-a }
                  - { id: B, kw: 1.4, outlets: 2, password: password-of-charger-b }
            """;

    @TempDir
    Path folder;

    @Test
    void readsEveryPartAndFillsInDefaults() throws IOException {
        Settings settings = read(GROUP);

        assertThat(settings.listen())
                .isEqualTo(new Settings.Listen(
                        new InetSocketAddress("0.0.0.0", 0),
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 9000),
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 8888),
                        1 << 20,
                        List.of()));
        assertThat(settings.database()).isEqualTo(new Settings.Storage.Embedded(folder.resolve("db")));
        assertThat(settings.adminToken()).isEqualTo(TOKEN);
        assertThat(settings.rules().slot()).hasMinutes(10);
        assertThat(settings.rules().settle()).hasSeconds(15);
        assertThat(settings.rules().policy().name()).isEqualTo("paper");
        assertThat(settings.group().urls()).isEqualTo(Map.of("south", List.of(URI.create("ws://127.0.0.1:8889"))));
        SiteSettings north = settings.sites().get(0).settings();
        assertThat(settings.groupOf(north).links().neighbours("north")).containsExactly("south");
        assertThat(north)
                .isEqualTo(new SiteSettings(
                        "north",
                        ZoneId.of("Europe/Oslo"),
                        40_000,
                        SiteSettings.Access.ANYONE,
                        new SiteSettings.Defaults(20_000, Duration.ofHours(8), 60_000),
                        List.of(new ChargerSettings("A", 6600, 3, 230, 1), new ChargerSettings("B", 1400, 1, 230, 2))));
        assertThat(Warnings.about(settings)).isEmpty();
    }

    @Test
    void memberWithAStandbyHasAUrlForEachProcess() throws IOException {
        Settings settings = read(GROUP.replace("\"ws://127.0.0.1:8889\"", "[\"ws://a:1\", \"ws://b:2\"]"));

        assertThat(settings.group().urls().get("south"))
                .containsExactly(URI.create("ws://a:1"), URI.create("ws://b:2"));
    }

    @Test
    void publicUrlIsAHostWithNoPath() throws IOException {
        String rest = "\nadminToken: x\nsites: { a: { limitKw: 1 } }";

        assertThat(read("publicUrl: https://example.org:8443/" + rest).publicUrl())
                .hasToString("https://example.org:8443");
        for (String wrong : List.of("example.org", "https://example.org/cpms", "https://example.org?a", "ftp://a")) {
            assertThatThrownBy(() -> read("publicUrl: " + wrong + rest))
                    .hasMessageContaining(":1: publicUrl is not the address of a host");
        }
    }

    @Test
    void readsJsonLaidOutWithTabs() throws IOException {
        Settings settings = read("{\n\t\"adminToken\":\"a\\/b\",\"group\":null,\n\t\"sites\":{\"a\":{\"limitKw\":0}}}");

        SiteSettings site = settings.sites().get(0).settings();
        assertThat(settings.adminToken()).isEqualTo("a/b");
        assertThat(settings.rules().slot()).isEqualTo(Rules.defaults().slot());
        assertThat(settings.database()).isEqualTo(new Settings.Storage.Embedded(folder.resolve("data")));
        assertThat(settings.groupOf(site)).isEqualTo(GroupSettings.lone(site));
        assertThat(site.limitW()).isZero();
    }

    @Test
    void valuesStayAsTheyWereWritten() throws IOException {
        Settings.Site site = read("""
                adminToken: x
                sites:
                  a:
                    limitKw: 010
                    authorize: tags
                    tags: [0x1f, 0012]
                    chargers:
                      - &bay { id: 007, kw: 11, password: 1e3 }
                      - { <<: *bay, id: 1.10, password: no }
                      - { <<: *bay, id: on, password: "$${TOKEN} costs $$5" }
                """).sites().get(0);

        assertThat(site.logins())
                .isEqualTo(Map.of(
                        "007",
                        new Login("1e3", 1),
                        "1.10",
                        new Login("no", 1),
                        "on",
                        new Login("${TOKEN} costs $$5", 1)));
        assertThat(site.settings().limitW()).isEqualTo(10_000);
        assertThat(site.settings().access().tags()).containsExactlyInAnyOrder("0X1F", "0012");
    }

    @Test
    void aMemberMayLeaveItsLimitToTheGroup() throws IOException {
        assertThat(read(GROUP.replace("limitKw: 40", ""))
                        .sites()
                        .get(0)
                        .settings()
                        .limitW())
                .isEqualTo(LimitProfile.MAX_W);
    }

    @ParameterizedTest
    @CsvSource({"slot: 5m", "settle: 20s", "policy: deadline", "consensus: averaging"})
    void membersWithOtherRulesHaveAnotherFingerprint(String rule) throws IOException {
        Settings one = read(GROUP);
        Settings other = read(GROUP.replaceAll("(?m)^" + rule.replaceAll(" .*", ".*"), "") + rule);

        assertThat(other.group().settings().fingerprint(other.rules()))
                .isNotEqualTo(one.group().settings().fingerprint(one.rules()));
    }

    @Test
    void theFingerprintIgnoresHowSharesAndLinksAreWritten() throws IOException {
        Settings one = read(GROUP);
        Settings other = read(GROUP.replace("{ share: 0.5 }", "{ share: 2/4, links: [south] }")
                .replace("0.5,", "0.50,")
                .replace(", links: [north]", ""));

        assertThat(other.group().settings().fingerprint(other.rules()))
                .isEqualTo(one.group().settings().fingerprint(one.rules()));
    }

    @Test
    void toStringShowsNoSecret() throws IOException {
        Settings settings = read(GROUP.replace(
                "embedded: ./db", "url: 'jdbc:postgresql://localhost/x?password=secret1', password: secret2"));

        assertThat(settings.toString()).contains("localhost/x", "north").doesNotContain("secret", "password");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            limitKw: 40     | limitkW: 40          | 15 | did you mean 'limitKw'?
            limitKw: 40     | limitKw:             | 15 | limitKw has no value
            limitKw: 40     | limitKw: -1          | 15 | from 0 to 1000000000
            limitKw: 40     | limitKw: 4,5         | 15 | decimal point
            limitKw: 40     | timezone: UTC        | 15 | already given on line 14
            share: 0.5 }    | share: 0.7 }         | 9  | the shares add up to 1.2; they may not pass 1
            share: 0.5 }    | share: 50 }          | 10 | from 0 to 1
            [north]         | [nort]               | 11 | did you mean 'north'?
            ws://           | http://              | 11 | WebSocket
            url: "ws://127.0.0.1:8889", | ``       | 11 | give its url
            Europe/Oslo     | Europe/Olso          | 14 | did you mean 'Europe/Oslo'?
            kw: 6.6         | kw: 3.3              | 18 | raise kw to 4.14
            id: B           | id: A                | 19 | already on line 18
            id: B           | id: "a\\nb"          | 19 | 'a?b' cannot be a charger's id
            outlets: 2      | outlets: 1.5         | 19 | whole number from 1 to 64
            ${TOKEN}        | ${TOKN}              | 3  | TOKN is not set
            ${TOKEN}        | ${TOKEN:-x}          | 3  | write ${NAME}
            ${TOKEN}        | !tag value           | 3  | in quotes
            ${TOKEN}        | ""                   | 3  | is empty
            password-of-charger-a | ${TOKEN}       | 18 | put quotes round "${NAME}"
            slot: 10m       | slot: 10s            | 4  | set settle to 3s or less
            password-of-charger-a | sha256:password-of | 18 | 64 hexadecimal digits
            slot: 10m       | slot: 9s             | 4  | from 10s to 24h
            slot: 10m       | slot: 15             | 4  | like 30s
            paper           | fair                 | 5  | deadline or paper
            http: 9000      | http: 8888           | 1  | a port of its own
            http: 9000      | http: 70000          | 1  | up to 65535
            ./db            | ./db, user: x        | 2  | keep one
            { stay: 8h }    | &loop { <<: *loop }  | 16 | nested more than
            """)
    void aFaultNamesItsLineAndTheCure(String good, String bad, int line, String message) {
        assertThatThrownBy(() -> read(GROUP.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("cpms.yaml") + ":" + line + ": ")
                .hasMessageContaining(message)
                .hasMessageNotContaining("password-of");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            limitKw: 60         | limitKw: 10          | site north, A: the share of 5 kW is smaller than the charger
            limitKw: 60         | limitKw: 5           | site north, A: the limit of 5 kW is smaller than the charger
            limitKw: 40         | limitKw: 20          | only 20 kW of its share of 30 kW
            share: 0.5 }        | share: 1/3 }         | 10 kW of the group's limit is never used
            , links: [north]    | ``                   | no links lead from north to south
            ${TOKEN}            | short                | adminToken is short
            password-of-charger | pw                   | site north, A, B: the password is short
            password: password-of-charger-a | securityProfile: 3 | site north, A: the charger can never connect
            password: password-of-charger-a | securityProfile: 0 | site north, A: with no password, anyone who reaches the port
            defaults: { stay: 8h } | tags: [ABC]       | lets anyone charge
            defaults: { stay: 8h } | authorize: tags   | has no tags here
            sites:              | sites:\\n  east: { limitKw: 1 } | site east is not a member
            """)
    void whatWillDisappointIsOnlyAWarning(String good, String poor, String warning) throws IOException {
        assertThat(Warnings.about(read(GROUP.replace(good, poor.replace("\\n", "\n")))))
                .anyMatch(found -> found.contains(warning));
    }

    @Test
    void averagingAlongALongLineIsWarnedOf() throws IOException {
        StringBuilder members = new StringBuilder("members:\n");
        for (int i = 0; i < 15; i++) {
            members.append("    m%d: { share: 0, links: [%s] }\n".formatted(i, i == 0 ? "south" : "m" + (i - 1)));
        }
        Settings settings = read(GROUP.replace("members:\n", members).replace("policy: paper", "consensus: averaging"));

        assertThat(Warnings.about(settings)).singleElement().asString().contains("16 links apart");
    }

    @Test
    void theStarterFileIsSoundWithAndWithoutItsGroup() throws IOException {
        Settings lone = read(StarterFile.text());
        Settings grouped = read(StarterFile.text().replaceAll("(?m)^#(?=group|  )", ""));

        assertThat(lone.group()).isNull();
        assertThat(grouped.group().settings().links().members()).hasSize(2);
        assertThat(Warnings.about(lone)).isEmpty();
        assertThat(Warnings.about(grouped)).isEmpty();
        assertThat(lone.adminToken()).isNotEqualTo(grouped.adminToken());
        assertThat(lone.sites().get(0).logins().values()).doesNotHaveDuplicates();
    }

    @Test
    void aMissingFileIsBadInput() {
        assertThatThrownBy(() -> SettingsFile.read(folder.resolve("absent.yaml"), Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent.yaml: there is no such file");
    }

    private Settings read(String yaml) throws IOException {
        return SettingsFile.read(Files.writeString(folder.resolve("cpms.yaml"), yaml), Map.of("TOKEN", TOKEN));
    }
}
