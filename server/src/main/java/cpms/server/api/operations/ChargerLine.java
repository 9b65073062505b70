package cpms.server.api.operations;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.chargers.Trust;
import cpms.core.sessions.Session;
import cpms.core.settings.Control;
import cpms.ocpp.binding.Secrets;
import cpms.ocpp.commands.Commands;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.operations.Guard;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Problem;
import cpms.server.web.Resource;
import cpms.server.web.Sites;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one way from the API to a charger, on which every call is checked against the ledger. */
final class ChargerLine {

    /** A call that the charger has answered, with a result or an error. */
    record Exchange(
            String action, String outcome, @JsonRawValue String response) implements Resource.WithOutcome {
        Exchange withoutSecrets() {
            return new Exchange(
                    action,
                    outcome,
                    raw(Secrets.hide(JsonParser.parseString(response)).toString()));
        }
    }

    private final Node node;
    private final SiteHost site;
    private final SiteView.ChargerView charger;

    private ChargerLine(Node node, SiteHost site, SiteView.ChargerView charger) {
        this.node = node;
        this.site = site;
        this.charger = charger;
    }

    static ChargerLine to(String id, Node node) {
        return node.sites().stream()
                .filter(site -> site.settings().chargers().stream()
                        .anyMatch(each -> each.id().equals(id)))
                .flatMap(site -> Sites.view(site).chargers().stream()
                        .filter(view -> view.settings().id().equals(id))
                        .map(view -> new ChargerLine(node, site, view)))
                .findAny()
                .orElseThrow(() -> Sites.noCharger(id));
    }

    String id() {
        return charger.settings().id();
    }

    /** As it was when the request came. */
    SiteView.ChargerView charger() {
        return charger;
    }

    SiteHost site() {
        return site;
    }

    /** The highest number of an outlet, which may have been learnt from the charger. */
    int outlets() {
        return charger.outlets().stream()
                .mapToInt(SiteView.OutletView::number)
                .max()
                .orElse(charger.settings().outlets());
    }

    /** The latest of the car that is there. It has ended if the car is waiting to be started again. */
    Optional<Session> sessionAt(int outlet) {
        return charger.outlets().stream()
                .filter(each -> each.number() == outlet)
                .flatMap(each -> Stream.ofNullable(each.car()))
                .map(SiteView.CarView::session)
                .findAny();
    }

    OcppVersion version() {
        String label = node.connection(id()).orElseThrow(this::notSent).version();
        return label.equals(OcppVersion.V16.label()) ? OcppVersion.V16 : OcppVersion.V201;
    }

    /** Blocks until the call is on its way. The future fails with a {@link Problem} unless the charger answers. */
    CompletableFuture<Exchange> send(OcppVersion version, Request request) {
        return call(version, request).thenApply(reply -> exchange(request, reply));
    }

    /** As {@link #send}, but the future never fails. */
    CompletableFuture<Reply> call(OcppVersion version, Request request) {
        new Guard(version, charger.released()).check(request);
        if (Guard.starts(request)) {
            requireZeroDefault();
        }
        Guard.stops(request).ifPresent(transaction -> Sites.submit(site, new Event.StopRequested(id(), transaction)));
        return node.call(id(), spoken -> {
            if (spoken != version) {
                throw notSent();
            }
            return request;
        });
    }

    /** A charger would accept a start with any tag, and its car would then get no power. Null is the default tag. */
    void requireAdmitted(@Nullable String tag) {
        String refusal =
                switch (site.judge(tag == null ? Commands.REMOTE_TAG : tag).verdict()) {
                    case ACCEPTED -> null;
                    case BLOCKED -> "the tag is blocked; unblock it, or give another";
                    case EXPIRED -> "the tag has expired; extend it, or give another";
                    case UNKNOWN -> "this site charges only tags that it knows; give one of those";
                };
        if (refusal != null) {
            throw new Problem(409, "nothing was sent, since " + refusal);
        }
    }

    Exchange exchange(Request request, Reply reply) {
        if (reply.answer() instanceof Answer.Result result) {
            return new Exchange(
                    request.action(), reply.status(), raw(result.payload().toString()));
        } else if (reply.answer() instanceof Answer.Failure failure) {
            JsonObject error = new JsonObject();
            error.addProperty("errorCode", failure.code());
            error.addProperty("errorDescription", failure.description());
            return new Exchange(request.action(), reply.status(), raw(error.toString()));
        } else if (reply.answer() == Answer.Missing.NOT_SENT) {
            throw notSent();
        }
        throw new Problem(
                504,
                "the charger gave no answer that could be read (" + reply.status() + "), and may or may not have acted;"
                        + " look at its state before you repeat the call");
    }

    /** Half of a surrogate pair cannot be written as UTF-8, but its escape can. */
    private static String raw(String json) {
        return Pattern.compile("\\p{Cs}")
                .matcher(json)
                .replaceAll(half -> "\\\\u%04x".formatted((int) half.group().charAt(0)));
    }

    /** Without it the car would draw at once, whether or not the ledger has room. */
    private void requireZeroDefault() {
        if (charger.settings().control().strategy() == Control.Strategy.START_STOP) {
            throw new Problem(
                    403,
                    "this charger is switched by starts and stops, so only cpms may start it; state a need to hasten its turn");
        }
        if (!charger.adopted() || charger.trust().compareTo(Trust.FOLLOWS_COMMANDS) > 0) {
            throw new Problem(
                    403,
                    "no zero default holds this charger's cars off, so a start could pass the limit;"
                            + " it must be adopted, and trusted to follow plans or commands");
        }
    }

    private Problem notSent() {
        return new Problem(
                409,
                "nothing was sent, since the charger is offline, has only just connected or has many calls waiting;"
                        + " try again when it shows as online");
    }
}
