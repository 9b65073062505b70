package cpms.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import cpms.config.profiles.LimitProfiles;
import cpms.config.profiles.ProfileOptions;
import cpms.config.scenarios.ScenarioFile;
import cpms.config.sessions.LogOptions;
import cpms.config.sessions.SessionLogs;
import cpms.config.settings.SettingsFile;
import cpms.config.settings.StarterFile;
import cpms.config.settings.Warnings;
import cpms.config.tags.TagFile;
import cpms.config.tls.TlsFiles;
import cpms.core.tags.Tags;
import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a file holds, it is read, or refused in one short line that names it. */
class FilesFuzzTest {
    private static final String TIME = "40s";
    private static final String NAME = "fuzzed";
    private static final ZoneId ZONE = ZoneId.of("Europe/Oslo");

    @TempDir
    static Path folder;

    static Stream<byte[]> settings() throws IOException {
        return seeds(StarterFile.text(), """
                listen: { ocpp: "[::1]:1", http: 2, maxFrameKib: 16 }
                tls: { certificate: [a, b], key: [c, d], ports: http, chargerCa: e, peerCa: f }
                database: { url: "jdbc:postgresql:x", user: u, password: "$${x}" }
                adminToken: ${TOKEN}
                alertWebhook: https://example.org/hook
                slot: 1h30m
                consensus: averaging
                group:
                  limitKw: 6e1
                  secret: s
                  members: { a: { share: 2/3, links: [b] }, b: { share: 0.25, url: ["ws://h:1", "wss://[::1]"] } }
                sites:
                  a:
                    limitAmps: 32
                    authorize: tags
                    tags: [A1, b2]
                    circuits: { main: { limitAmps: 16, chargers: [x, y] } }
                    chargers:
                      - &c { id: x, kw: 7.4, phases: 1, password: p, outlets: 2, wiring: L2, settle: 20s }
                      - { <<: *c, id: y, control: { strategy: default-profile, unit: a }, care: { minOn: 30m } }
                """, "{\"adminToken\":\"a\\/b\",\t\"sites\":{\"a\":{\"limitKw\":1}}}");
    }

    @MethodSource
    @FuzzTest(maxDuration = TIME)
    void settings(byte[] bytes) throws IOException {
        Path file = fileOf(bytes);
        readsOrRefuses(() -> Warnings.about(SettingsFile.read(file, Map.of("TOKEN", "t"))));
    }

    static Stream<byte[]> limitProfile() {
        return seeds(
                "time,kw\n2030-03-31T02:30,5\n2030-04-01T00:00Z,6.5\n",
                "Dato;Tid (CET);kWh;Nr\n27.10.2030;02:00-02:15;987;1\n;02:15-02:30;1.012;2\nSum;;1.999\n",
                "from,to,MW\n01/02/30 23:00,01/02/30 24:00,1\n02/02/30 00:00,02/02/30 01:00,2\n",
                "Limits\n\nstart;Limit (W)\n31.10.2030 02:30;1.000,5\n1 Nov 2030 3:00 PM;2\n",
                "[{\"time\":\"2030-01-01T00:00+01:00\",\"kw\":1e1},{\"time\":1900000000,\"kw\":\"2\"}]",
                "{\"points\":[{\"start\":\"2030-01-01 00:00\",\"limitKw\":5}]}");
    }

    @MethodSource
    @FuzzTest(maxDuration = TIME)
    void limitProfile(byte[] bytes) {
        readsOrRefuses(() -> LimitProfiles.read(bytes, NAME, ZONE, ProfileOptions.NONE));
    }

    static Stream<byte[]> sessionLog() {
        return seeds(
                "site,start,end,kwh\nA,2030-01-01T18:00Z,2030-01-02T07:00Z,12.5\n\"B\",2030-01-01 19:00:00,,3\n",
                "sep=;\nGarage;Start date;Start time;End date;End time;Energy (Wh)\nA;21.12.2030;10:20;22.12.2030;07:00;1.200,5\n",
                "plugin\tplugout\tenergy\n1/13/30 6:00 PM\t1/14/30 7:00 AM\t5 kWh\n47500.5\t47500.75\t1e1\n",
                "{\"_items\":[{\"connectionTime\":\"Wed, 25 Apr 2018 11:08:04 GMT\",\"disconnectTime\":1524662410,"
                        + "\"kWhDelivered\":7.9,\"timezone\":\"America/Los_Angeles\",\"userInputs\":[{\"a\":null}]}]}");
    }

    @MethodSource
    @FuzzTest(maxDuration = TIME)
    void sessionLog(byte[] bytes) throws IOException {
        Path file = fileOf(bytes);
        readsOrRefuses(() -> SessionLogs.read(file, LogOptions.in(null)));
    }

    static Stream<byte[]> scenario() throws IOException {
        return seeds(Files.readString(Path.of("../docs/scenario.yaml")));
    }

    @MethodSource
    @FuzzTest(maxDuration = TIME)
    void scenario(byte[] bytes) throws IOException {
        Path file = fileOf(bytes);
        readsOrRefuses(() -> ScenarioFile.read(file, Map.of()));
    }

    static Stream<byte[]> tags() {
        return seeds(
                "id,group,expires,blocked,priority,energyKwh,stay\n04A1,vans,2030-01-31T00:00Z,no,2,12.5,8h\nb2,,2030-02-01,yes,,,\n",
                "Tag;Expiry;Energy (kWh)\n'=1;31.01.2030;1,5\n",
                "04A1\n04A2\n");
    }

    @MethodSource
    @FuzzTest(maxDuration = TIME)
    void tags(byte[] bytes) {
        readsOrRefuses(() -> TagFile.read(bytes, NAME, TagFile.Options.NONE, ZONE, Tags.NONE, Instant.EPOCH));
    }

    static Stream<byte[]> pem() throws Exception {
        X509Bundle own = new CertificateBuilder()
                .subject("CN=a")
                .setIsCertificateAuthority(true)
                .buildSelfSigned();
        return seeds(own.getCertificatePEM() + own.getPrivateKeyPEM());
    }

    @MethodSource
    @FuzzTest(maxDuration = TIME)
    void pem(byte[] bytes) throws IOException {
        Path file = fileOf(bytes);
        TlsFiles files = new TlsFiles(List.of(new TlsFiles.Pair(file, file)), Set.of(), null, null);
        readsOrRefuses(() -> files.read().warning(Instant.EPOCH));
    }

    private static void readsOrRefuses(Supplier<Object> reader) {
        try {
            assertThat(reader.get()).isNotNull();
        } catch (InputException e) {
            assertThat(e.getMessage()).contains(NAME).hasSizeLessThan(2000).doesNotContainPattern("\\p{Cc}");
        }
    }

    private static Path fileOf(byte[] bytes) throws IOException {
        return Files.write(folder.resolve(NAME), bytes);
    }

    private static Stream<byte[]> seeds(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8));
    }
}
