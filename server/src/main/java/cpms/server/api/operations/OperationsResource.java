package cpms.server.api.operations;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonParser;
import cpms.core.sessions.Session;
import cpms.core.time.Timekeeper;
import cpms.ocpp.operations.Operations;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Role;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;

/** {@code /chargers/{id}/operations/{name}} and {@code /chargers/{id}/calls}: what an operator asks of a charger. */
final class OperationsResource {

    /** Room for a chain of certificates, or a local list of several hundred tags. */
    static final int MAX_BYTES = 64 * 1024;

    private static final int MAX_NESTING = 16;
    private static final int LONGEST_CERTIFICATE = 5500;
    private static final int DAY_SECONDS = 86_400;

    /** The operations that running the day needs. Any other is for admins, as is one that is added later. */
    private static final Set<String> EVERYDAY = Set.of(
            "start",
            "stop",
            "unlock",
            "set-availability",
            "get-schedule",
            "reserve",
            "cancel-reservation",
            "reset",
            "trigger",
            "clear-cache",
            "get-configuration",
            "list-certificates",
            "check");

    private record Operation(
            String example, BiFunction<ChargerLine, Arguments, CompletableFuture<? extends Record>> run) {}

    /** An operation that is one call, and nothing more. */
    private interface Wording {
        cpms.ocpp.commands.Request of(Operations words, Arguments given);
    }

    private final Node node;
    private final Timekeeper time;
    private final Map<String, Operation> operations = new LinkedHashMap<>();

    OperationsResource(Node node, Timekeeper time, ReservationsResource reservations) {
        this.node = node;
        this.time = time;
        addCharging();
        add(
                "reserve",
                "{'outlet': 1, 'tag': '04A1B2', 'tagType': 'ISO14443', 'until': '2025-01-31T18:00'}",
                reservations::reserve);
        add("cancel-reservation", "{'reservationId': 1}", reservations::cancel);
        addUpkeep();
        addCertificates();
        Commissioning commissioning =
                new Commissioning(time, node.settings().rules().settle());
        add("check", "{'outlet': 1, 'seconds': 50}", commissioning::check);
        add("release", "{}", (line, given) -> commissioning.release(line));
    }

    CompletableFuture<? extends Record> operate(Request request) {
        String name = request.inPath("name");
        Operation operation = operations.get(name);
        if (operation == null) {
            throw new Problem(
                    404,
                    "there is no operation " + quote(name) + "; use one of " + String.join(", ", operations.keySet()));
        }
        request.caller().require(roleFor(name));
        ChargerLine line = ChargerLine.to(request.id(), node);
        Arguments given = new Arguments(
                request,
                operation.example(),
                line.outlets(),
                line.site().settings().zone());
        // Some chargers read out their passwords with their other settings, and those are for admins alone.
        boolean isAdmin = request.caller().role().covers(Role.ADMIN);
        return operation
                .run()
                .apply(line, given)
                .thenApply(answer ->
                        !isAdmin && answer instanceof ChargerLine.Exchange told ? told.withoutSecrets() : answer);
    }

    static Role roleFor(String operation) {
        return EVERYDAY.contains(operation) ? Role.OPERATOR : Role.ADMIN;
    }

    /** The payload is sent as it was read and checked, and never as the text that came. */
    CompletableFuture<? extends Record> call(Request request) {
        ChargerLine line = ChargerLine.to(request.id(), node);
        Body body =
                new Body(request, "{\"action\": \"Reset\", \"payload\": {\"type\": \"Soft\"}}", "action", "payload");
        JsonNode payload = body.field("payload");
        if (!payload.isObject() || nesting(payload) > MAX_NESTING) {
            throw new Problem(
                    400, "payload must be a JSON object, nested at most " + MAX_NESTING + " deep; give {} for none");
        }
        var call = new cpms.ocpp.commands.Request(
                body.field("action").asText(),
                JsonParser.parseString(payload.toString()).getAsJsonObject());
        return line.send(line.version(), call);
    }

    private void addCharging() {
        add("start", "{'outlet': 1, 'tag': '04A1B2'}", (line, given) -> {
            OcppVersion version = line.version();
            Operations words = new Operations(version);
            String tag = given.textOrNull("tag", words.longestTag());
            var start = words.start(given.outlet(), tag);
            line.requireAdmitted(tag);
            return line.send(version, start);
        });
        add("stop", "{'outlet': 1}", (line, given) -> {
            OcppVersion version = line.version();
            Session session = line.sessionAt(given.outlet())
                    .filter(latest -> latest.stoppedAt() == null)
                    .orElseThrow(() -> new Problem(409, "the outlet has no session open; choose one that has"));
            return line.send(version, new Operations(version).stop(session.transactionId()));
        });
        addCall("unlock", "{'outlet': 1}", (words, given) -> words.unlock(given.outlet()));
        addCall(
                "set-availability",
                "{'outlet': 1, 'available': false}",
                (words, given) -> words.setAvailability(given.outletOrAll(), given.flag("available")));
        addCall(
                "get-schedule",
                "{'outlet': 1, 'seconds': 3600}",
                (words, given) -> words.getCompositeSchedule(
                        given.outlet(),
                        given.has("seconds") ? given.number("seconds", 1, 7 * DAY_SECONDS) : DAY_SECONDS));
    }

    private void addUpkeep() {
        addCall("reset", "{'hard': false}", (words, given) -> words.reset(given.has("hard") && given.flag("hard")));
        addCall(
                "trigger",
                "{'message': 'status', 'outlet': 1}",
                (words, given) -> words.trigger(given.oneOf("message", Operations.Message.class), given.outletOrAll()));
        addCall(
                "get-configuration",
                "{'keys': ['HeartbeatInterval']}",
                (words, given) -> words.getConfiguration(
                        given.has("keys") ? given.texts("keys", words.longestKey()) : List.of()));
        addCall(
                "set-configuration",
                "{'key': 'HeartbeatInterval', 'value': '60'}",
                (words, given) -> words.setConfiguration(
                        given.text("key", words.longestKey()), given.anyText("value", words.longestValue())));
        addCall("clear-cache", "{}", (words, given) -> words.clearCache());
        addCall(
                "update-firmware",
                "{'location': 'https://example.org/image', 'at': '2025-01-31T03:00', 'certificate': 'PEM', 'signature': 'Base64'}",
                this::updateFirmware);
        addCall(
                "get-log",
                "{'location': 'ftp://example.org/logs', 'log': 'diagnostics', 'from': '2025-01-30T00:00', 'to': '2025-01-31T00:00'}",
                (words, given) -> words.getLog(
                        given.has("log") ? given.oneOf("log", Operations.Log.class) : Operations.Log.DIAGNOSTICS,
                        given.url("location"),
                        given.timeOrNull("from"),
                        given.timeOrNull("to")));
        addCall(
                "transfer-data",
                "{'vendorId': 'org.example', 'messageId': 'Blink', 'data': 'green'}",
                (words, given) -> words.transferData(
                        given.text("vendorId", 255),
                        given.textOrNull("messageId", 50),
                        given.textOrNull("data", MAX_BYTES)));
    }

    private void addCertificates() {
        addCall("list-certificates", "{'root': 'backend'}", (words, given) -> words.listCertificates(root(given)));
        addCall(
                "install-certificate",
                "{'root': 'backend', 'certificate': 'PEM'}",
                (words, given) ->
                        words.installCertificate(root(given), given.certificates("certificate", LONGEST_CERTIFICATE)));
        addCall(
                "delete-certificate",
                "{'hashAlgorithm': 'SHA256', 'issuerNameHash': '1f', 'issuerKeyHash': '2e', 'serialNumber': '3d'}",
                (words, given) -> words.deleteCertificate(new Operations.CertificateId(
                        given.oneOf("hashAlgorithm", List.of("SHA256", "SHA384", "SHA512")),
                        given.text("issuerNameHash", 128),
                        given.text("issuerKeyHash", 128),
                        given.text("serialNumber", 40))));
        addCall(
                "return-certificate",
                "{'chain': 'PEM'}",
                (words, given) -> words.returnCertificate(given.certificates("chain", 10_000)));
    }

    private cpms.ocpp.commands.Request updateFirmware(Operations words, Arguments given) {
        Operations.Signature signature = given.has("certificate") || given.has("signature")
                ? new Operations.Signature(
                        given.certificates("certificate", LONGEST_CERTIFICATE), given.text("signature", 800))
                : null;
        Instant at = given.has("at") ? given.time("at") : time.now().truncatedTo(ChronoUnit.SECONDS);
        return words.updateFirmware(given.url("location"), at, signature);
    }

    private static Operations.Root root(Arguments given) {
        return given.has("root") ? given.oneOf("root", Operations.Root.class) : Operations.Root.BACKEND;
    }

    private void addCall(String name, String example, Wording wording) {
        add(name, example, (line, given) -> {
            OcppVersion version = line.version();
            return line.send(version, wording.of(new Operations(version), given));
        });
    }

    private void add(
            String name, String example, BiFunction<ChargerLine, Arguments, CompletableFuture<? extends Record>> run) {
        operations.put(name, new Operation(example.replace('\'', '"'), run));
    }

    private static int nesting(JsonNode json) {
        return json.isContainerNode()
                ? 1
                        + json.valueStream()
                                .mapToInt(OperationsResource::nesting)
                                .max()
                                .orElse(0)
                : 0;
    }
}
