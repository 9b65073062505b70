package cpms.server.api.chargers;

import static cpms.config.InputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.config.settings.ChargerEntry;
import cpms.config.settings.Login;
import cpms.config.settings.Warnings;
import cpms.config.text.Text;
import cpms.core.chargers.Outcome;
import cpms.ocpp.access.PasswordChange;
import cpms.ocpp.commands.Reply;
import cpms.server.logins.PasswordHash;
import cpms.server.node.Node;
import cpms.server.node.Registrar;
import cpms.server.node.SiteHost;
import cpms.server.registry.Listing;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Resource;
import cpms.server.web.Sites;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes at {@code /chargers/{id}}, and {@code /unknown-chargers}: which chargers may connect, and with what password. */
final class RegistryResource {
    private static final String EXAMPLE = "{\"site\": \"north\", \"kw\": 11, \"phases\": 3}";

    /** The password is null unless it was generated for this request. */
    record Saved(
            String id,
            @JsonRawValue String settings,
            @Nullable String password,
            @Nullable String warning) {}

    /** The outcome is that of the call to the charger. */
    record Rotated(String password, String outcome) implements Resource.WithOutcome {}

    record UnknownItem(
            String id,
            String address,
            String ocppVersion,
            OffsetDateTime firstAt,
            OffsetDateTime lastAt,
            long attempts) {}

    private final Node node;
    private final Sites sites;
    private final Registrar registrar;

    RegistryResource(Node node, Sites sites) {
        this.node = node;
        this.sites = sites;
        registrar = node.registrar();
    }

    /** One at a time, so that two requests cannot both find an id free or a password missing. */
    synchronized Saved put(Request request) {
        String id = request.id();
        requireWritable(id);
        if (request.flag("new") && registrar.siteOf(id).isPresent()) {
            throw new Problem(409, "there is a charger " + quote(id) + " already; change that one, or give another id");
        }
        ObjectNode body = Body.object(request, EXAMPLE);
        if (!body.hasNonNull("site")) {
            throw new Problem(400, "site is missing; send JSON like " + EXAMPLE);
        }
        SiteHost site = sites.named(body.get("site").asText());
        String name = site.settings().name();
        registrar.countedAt(id).filter(other -> !other.equals(name)).ifPresent(other -> {
            throw new Problem(409, "%s belongs to site %s; to move it, remove it first".formatted(quote(id), other));
        });
        Login login = registrar
                .read(site, id, Text.decode(request.body(), "body", Body.MAX_BYTES, UTF_8))
                .login();
        body.remove("password");
        String json = body.toString();
        // Read from what is stored, so that it is the same charger after a restart.
        ChargerEntry entry = registrar.read(site, id, new Text("body", json));

        boolean hasPassword =
                registrar.find(id).filter(known -> !known.passwords().isEmpty()).isPresent();
        String generated = login.lacksPassword() && !hasPassword ? PasswordHash.generate() : null;
        List<PasswordHash> passwords = Stream.concat(
                        Stream.ofNullable(generated).map(PasswordHash::quick),
                        Stream.ofNullable(login.password()).map(PasswordHash::stretched))
                .toList();
        Sites.answer(registrar.put(site, new Listing(name, entry, passwords, json)));
        List<String> warnings = Stream.concat(
                        login.warning().stream(), Warnings.aboutSize(site.settings(), entry.settings()).stream())
                .toList();
        return new Saved(id, json, generated, warnings.isEmpty() ? null : String.join(". Also, ", warnings));
    }

    synchronized void delete(Request request) {
        String id = request.id();
        requireWritable(id);
        Optional<SiteHost> site = registrar.countedAt(id).map(sites::named);
        if (site.isPresent() && !Sites.answer(registrar.remove(site.get(), id))) {
            String step = Sites.view(site.get()).chargers().stream()
                    .filter(charger -> charger.settings().id().equals(id))
                    .findAny()
                    .map(Removal::nextStep)
                    .orElse("try again");
            throw new Problem(409, quote(id) + " could still draw power that nobody would count; " + step);
        }
    }

    /** The new password is stored before it is sent, and the old one holds until the charger has used the new. */
    Rotated rotatePassword(Request request) {
        String id = request.id();
        requireWritable(id);
        if (request.body().length > 0 && !Body.object(request, "{}").isEmpty()) {
            throw new Problem(400, "a new password is always generated; send no body");
        }
        // A site that does not run here says so.
        Sites.view(sites.ofCharger(id));
        Listing charger = registrar.find(id).orElseThrow(() -> Sites.noCharger(id));
        if (node.connection(id).isEmpty()) {
            throw new Problem(
                    409,
                    quote(id)
                            + " is offline; wait for it, or enter a password on it and the same one in its settings here");
        }
        String password = PasswordHash.generate();
        PasswordHash hash = PasswordHash.quick(password);
        if (!Sites.answer(registrar.allow(charger, hash))) {
            throw new Problem(
                    409,
                    quote(id) + " has yet to log in with any of the last passwords that it was sent;"
                            + " reset it, or enter a password on it and the same one in its settings here");
        }
        Reply reply = node.call(id, version -> PasswordChange.request(version, password))
                .join();
        if (PasswordChange.wasRefused(reply)) {
            Sites.answer(registrar.withdraw(charger, hash));
            throw new Problem(
                    409,
                    "%s keeps its password, as the call ended as %s; try again, or enter a password on it and the same one in its settings here"
                            .formatted(quote(id), quote(reply.status())));
        }
        if (reply.outcome() == Outcome.ACCEPTED) {
            registrar.disconnect(id);
        }
        return new Rotated(password, reply.status());
    }

    Page<UnknownItem> listUnknown(Request request) {
        ZoneId zone = node.sites().get(0).settings().zone();
        return Page.of(
                node.strangers().list(),
                request,
                each -> new UnknownItem(
                        each.id(),
                        each.address(),
                        each.ocppVersion(),
                        Json.time(each.firstAt(), zone),
                        Json.time(each.lastAt(), zone),
                        each.attempts()));
    }

    private void requireWritable(String id) {
        if (registrar.find(id).filter(Listing::isInFile).isPresent()) {
            throw new Problem(409, quote(id) + " is in the settings file; change it there, and restart cpms");
        }
    }
}
