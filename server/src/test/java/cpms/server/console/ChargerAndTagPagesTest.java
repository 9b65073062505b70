package cpms.server.console;

import static cpms.server.console.Browser.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.core.tags.Tag;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.console.chargers.Operation;
import cpms.server.console.frame.Markup;
import cpms.server.web.Json;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

class ChargerAndTagPagesTest {
    private static final String ODD_ID = "<i>Bay #1? 50% & \"{id}\"";
    private static final String MARKUP = "<img src=x>";

    @RegisterExtension
    static final Depot DEPOT = new Depot("""
            sites:
              north:
                timezone: Europe/Oslo
                limitKw: 100
                circuits: { wall: { limitKw: 50 }, corner: { limitKw: 20, within: wall } }
                chargers:
                  - { id: IDLE, kw: 11, phases: 3, password: "${PASSWORD}" }
                  - { id: '%s', kw: 11, phases: 3, password: "${PASSWORD}" }
              south: { limitKw: 20, authorize: tags }
            """.formatted(ODD_ID));

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @Test
    void aChargerThatHasKnockedIsAddedConnectsWithThePasswordShownAndIsOperated() throws Exception {
        assertThatThrownBy(() -> new ScriptedCharger(DEPOT, "BAY 7", "ocpp2.0.1", Map.of()))
                .isInstanceOf(CompletionException.class);
        browser.open("/chargers")
                .press("Add it", "BAY 7")
                .sees("Type the one that the charger has")
                .press("Add")
                .sees("Waiting for the charger to connect");
        assertThatThrownBy(() -> new ScriptedCharger(DEPOT, "BAY 7", "ocpp2.0.1", Map.of()))
                .isInstanceOf(CompletionException.class);
        browser.sees("It has dialled, but its password is wrong");
        assertThat(DEPOT.page("/chargers/BAY%207"))
                .contains("Login refused", "Its password is wrong", "from 127.0.0.1")
                .doesNotContain("Never connected");
        assertThat(browser.text("#login-url"))
                .isEqualTo("ws://127.0.0.1:" + DEPOT.node().ocppPort() + "/ocpp/BAY%207");

        SimulatedCharger charger = DEPOT.connect(new ChargerSpec(
                "BAY 7", browser.text("#login-password"), OcppVersion.V201, 11_000, 3, 230, ChargerSpec.Unit.W));
        browser.sees("Connected and adopted").press("Go to the charger").sees("Online", "OCPP 2.0.1");

        charger.plugIn("A1", 30_000);
        DEPOT.pass(Duration.ofMinutes(1));
        browser.press("Stop the session").sees("cpms does not start it again");
        assertThat(charger.transactionId()).isPresent();
        browser.press("Confirm").sees("The charger has accepted.").press("Close");
        DEPOT.pass(Duration.ofSeconds(5));
        assertThat(charger.transactionId()).isEmpty();

        browser.press("Commands").fill("Search", "requeststop\n").sees("Accepted RequestStopTransaction");
        soon().untilAsserted(() -> assertThat(browser.text(".log")).doesNotContain("SetChargingProfile"));
    }

    @Test
    void anUnknownChargerIsDismissed() {
        assertThatThrownBy(() -> new ScriptedCharger(DEPOT, "TYPO", "ocpp1.6", Map.of()))
                .isInstanceOf(CompletionException.class);

        browser.open("/chargers").press("Dismiss", "TYPO").sees("TYPO is off the list");

        assertThat(DEPOT.node().strangers().list())
                .noneMatch(stranger -> stranger.id().equals("TYPO"));
    }

    @Test
    void operationsReachTheChargerAndWhatItSaysStaysText() {
        Map<String, String> answers = Map.of(
                "GetConfiguration",
                "{'configurationKey':[{'key':'Greeting','value':'%s','readonly':false}]}".formatted(MARKUP),
                "GetCompositeSchedule",
                """
                {'status':'Accepted','scheduleStart':'2030-01-14T17:00:00Z','chargingSchedule':{'chargingRateUnit':'A',
                 'chargingSchedulePeriod':[{'startPeriod':0,'limit':16},{'startPeriod':900,'limit':0}]}}""",
                "Reset",
                "{'status':'Rejected'}");
        try (ScriptedCharger charger = new ScriptedCharger(DEPOT, ODD_ID, "ocpp1.6", answers)) {
            charger.boot("{'chargePointVendor':'%s','chargePointModel':'M'}".formatted(MARKUP));
            browser.open("/chargers?search=" + Markup.url("<IMG")).sees(ODD_ID, MARKUP + " M");
            assertThat(browser.text("#chargers")).doesNotContain("IDLE");
            browser.open("/chargers/" + Markup.url(ODD_ID))
                    .sees("Vendor " + MARKUP)
                    .press("Operations");

            browser.press("Read its schedule")
                    .press("Send")
                    .sees("18:00:00 16 A", "18:15:00 Off")
                    .press("Close");
            browser.press("Reset")
                    .press("Confirm")
                    .sees("The charger has refused.")
                    .press("Close");
            browser.press("Reserve")
                    .fill("Tag", "A1")
                    .fill("Until", "2030-01-15T09:00")
                    .press("Send")
                    .sees("Reservation number")
                    .press("Close");
            browser.press("Cancel")
                    .press("Send")
                    .sees("The charger has accepted.")
                    .press("Close")
                    .sees("Cancelled");
            browser.press("Read configuration")
                    .press("Send")
                    .sees("Greeting " + MARKUP)
                    .press("Change");
            browser.fill("Value", "").press("Confirm").sees("The charger has accepted.");
            assertThat(charger.calls())
                    .contains("Reset {\"type\":\"Soft\"}", "ChangeConfiguration {\"key\":\"Greeting\",\"value\":\"\"}");

            browser.open("/chargers/" + Markup.url(ODD_ID) + "/messages").sees("Answer to Reset", MARKUP);
        }
    }

    @Test
    void aReportInPartsIsOneTableAndARootIsDeletedFromItsList() throws Exception {
        DEPOT.api(
                "PUT", "/chargers/NEWER", "{\"site\": \"north\", \"kw\": 7, \"password\": \"" + Depot.PASSWORD + "\"}");
        String part = """
                {'requestId':1,'seqNo':%d,'tbc':%s,'generatedAt':'2030-01-14T16:01:00Z','reportData':[{'component':
                 {'name':'Lamp'},'variable':{'name':'%s'},'variableAttribute':[{'value':'on','mutability':'%s'}]}]}""";
        Map<String, String> answers = Map.of(
                "GetInstalledCertificateIds",
                """
                {'status':'Accepted','certificateHashDataChain':[{'certificateHashData':
                 {'hashAlgorithm':'SHA384','issuerNameHash':'1f','issuerKeyHash':'2e','serialNumber':'3d'}}]}""",
                "SetVariables",
                "{'setVariableResult':[{'attributeStatus':'RebootRequired'}]}");
        try (ScriptedCharger charger = new ScriptedCharger(DEPOT, "NEWER", "ocpp2.0.1", answers)) {
            charger.boot("{'reason':'PowerUp','chargingStation':{'vendorName':'V','model':'M'}}");
            browser.open("/chargers/NEWER/operations")
                    .press("Read configuration")
                    .press("Send")
                    .sees("yet to come");
            charger.say("NotifyReport", part.formatted(0, true, "Red", "ReadOnly"));
            String many = IntStream.range(0, 300)
                    .mapToObj(
                            "{'component':{'name':'Fan'},'variable':{'name':'Speed%d'},'variableAttribute':[{'value':'7'}]},"
                                    ::formatted)
                    .collect(Collectors.joining());
            charger.say(
                    "NotifyReport",
                    part.formatted(1, false, "Green", "ReadWrite").replace("'reportData':[", "'reportData':[" + many));
            browser.sees("Fan.Speed299 7", "Lamp.Green on Change Lamp.Red on Read-only")
                    .press("Close");

            browser.press("List root certificates")
                    .press("Send")
                    .press("Delete")
                    .press("Confirm");
            soon().untilAsserted(() -> assertThat(charger.calls())
                    .anySatisfy(call -> assertThat(call).contains("DeleteCertificate", "SHA384", "1f", "2e", "3d")));

            charger.say(
                    "SecurityEventNotification",
                    "{'type':'Tamper','timestamp':'2030-01-14T16:01:00Z','techInfo':'" + MARKUP + "'}");
            browser.open("/chargers/NEWER/notices").sees("Security Tamper", MARKUP);

            browser.press("Settings").press("New password").press("Confirm").sees("needs a reset");
            assertThat(charger.calls().toString()).contains("\"" + browser.text("#new-password") + "\"");
        }
    }

    @Test
    void aViewerIsOfferedNoChangeAndKeptFromTheLogs() throws Exception {
        String token = json(DEPOT.api("POST", "/tokens", "{\"name\": \"viewer\", \"role\": \"viewer\"}"))
                .get("token")
                .asText();
        browser.driver()
                .executeCdpCommand(
                        "Network.setExtraHTTPHeaders", Map.of("headers", Map.of("Authorization", "Bearer " + token)));

        for (String path : List.of("/chargers", "/chargers/IDLE/operations", "/chargers/IDLE/settings", "/tags")) {
            assertThat(browser.open(path).text("h1")).isIn("Chargers", "IDLE", "Tags");
            assertThat(browser.driver().findElements(By.cssSelector("main :is([data-opens], [data-api] :enabled)")))
                    .isEmpty();
        }
        browser.open("/chargers/IDLE/messages").sees("Forbidden");
        browser.open("/chargers/IDLE/commands").sees("Forbidden");
    }

    @Test
    void everyOperationOfTheApiHasAFormAndNoneIsOfferedWhileOffline() {
        browser.open("/chargers/IDLE/settings").sees("listed in the settings file");
        String pages = browser.driver().getPageSource()
                + browser.press("Operations").sees("It is offline.").driver().getPageSource();

        assertThat(browser.driver().findElements(By.cssSelector("#topics button:disabled")))
                .hasSameSizeAs(Operation.values());
        assertThatThrownBy(() -> DEPOT.api("POST", "/chargers/IDLE/operations/none", ""))
                .satisfies(refusal -> assertThat(refusal.getMessage()
                                .replaceFirst("(?s).*use one of ([^\"]+).*", "$1")
                                .split(", "))
                        .contains("reset")
                        .allSatisfy(name -> assertThat(pages).contains("/chargers/IDLE/operations/" + name + '"')));
    }

    @Test
    void changingOneSettingKeepsTheOthersAndAddingNeverReplaces() throws Exception {
        String settings = """
                {"site": "north", "kw": %s, "phases": 2, "outlets": 2, "circuit": "corner", "wiring": ["L1", "L3"],
                 "securityProfile": 1, "settle": "30s",
                 "control": {"strategy": "default-profile", "unit": "A", "wholeNumbers": true, "defaultPerOutlet": true,
                             "relative": false},
                 "care": {"minOn": "30m", "minOff": "5m", "maxPauses": 0, "firstTurn": "2m"}}""";
        DEPOT.api("PUT", "/chargers/FUSSY", settings.formatted("7.36"));

        browser.open("/chargers?add=true").fill("Id", "FUSSY").press("Add").sees("There is a charger 'FUSSY' already");
        browser.open("/chargers/FUSSY/settings")
                .fill("Power", "5.5")
                .press("Save")
                .sees("have been saved");
        assertThat(json(DEPOT.api("GET", "/chargers/FUSSY", "")).get("settings"))
                .isEqualTo(json(settings.formatted("5.5")));

        browser.press("Change its trust").field("Out of service").click();
        browser.press("Save")
                .sees("FUSSY Out of service")
                .press("Remove")
                .press("Confirm")
                .sees("Add a charger");
        assertThat(DEPOT.node().registrar().find("FUSSY")).isEmpty();
    }

    @Test
    void tagsAreAddedBlockedExportedRemovedAndImportedAgainAsTheyWere(@TempDir Path folder) throws Exception {
        String id = "'<b>/#;=1";
        browser.open("/tags").sees("Only a known tag may charge at south.", "No tags yet");
        browser.press("Add a tag")
                .fill("Id", id)
                .fill("Group", "=" + MARKUP)
                .fill("Expires", "2031-03-04T05:06")
                .fill("Usual energy", "12.345")
                .press("Add")
                .sees(id + " Accepted =" + MARKUP + " 4 Mar 2031 05:06");
        browser.press("Change").fill("Usual stay", "8h").press("Save").sees("12.3 kWh in 8 h");
        browser.press("Block").sees("Unblock");
        browser.press("Add a tag").fill("Id", id).press("Add").sees("already").press("Close");
        Tag tag =
                new Tag(id, true, Instant.parse("2031-03-04T04:06:00Z"), "=" + MARKUP, 0, 12_345L, Duration.ofHours(8));
        assertThat(DEPOT.node().tags().newestFirst()).containsExactly(tag);

        String export = DEPOT.api("GET", "/tags.csv", "");
        assertThat(export).contains("'=" + MARKUP);
        browser.press("Remove").driver().switchTo().alert().accept();
        browser.sees("No tags yet").press("Import a file");
        browser.fill(
                        "A CSV file",
                        Files.writeString(folder.resolve("tags.csv"), export + "B2,,,,,,\n")
                                .toString())
                .press("Preview")
                .sees("New 2", "B2 New");
        assertThat(DEPOT.node().tags().newestFirst()).isEmpty();
        browser.press("Import").sees("Tags imported: 2");
        assertThat(DEPOT.node().tags().newestFirst()).contains(tag);

        Path unblocking = Files.writeString(folder.resolve("more.csv"), "id,blocked\n'" + id + ",no\n");
        browser.fill("A CSV file", unblocking.toString())
                .press("Preview")
                .sees("could charge again: 1", id + " Blocked: yes → no");
        DEPOT.api("PUT", "/tags/B2", "{\"priority\": 1}");
        browser.press("Import").sees("changed meanwhile");

        browser.open("/tags?state=blocked").sees("1 of 2 tags", id);
        browser.open("/tags?limit=1").press("Next").sees("Previous");
    }

    private static JsonNode json(String text) throws IOException {
        return Json.read(text.getBytes(StandardCharsets.UTF_8));
    }
}
