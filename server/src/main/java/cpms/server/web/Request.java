package cpms.server.web;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import cpms.config.text.Spelling;
import cpms.db.sql.StoredPage;
import io.netty.handler.codec.http.QueryStringEncoder;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a client has asked for, checked. */
public final class Request {
    private static final int USUAL_LIMIT = 100;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,18}");

    /** What clients send when nobody has told them what the body is. */
    private static final Set<String> VAGUE_TYPES =
            Set.of("", "application/x-www-form-urlencoded", "text/plain", "application/octet-stream");

    /** What a body is labelled as. */
    public enum Format {
        JSON,
        CSV,
        UNSTATED,
        OTHER
    }

    private final RoutingContext context;

    public Request(RoutingContext context) {
        this.context = context;
    }

    public static Optional<Long> wholeNumber(String text) {
        return Optional.of(text).filter(WHOLE_NUMBER.asMatchPredicate()).map(Long::valueOf);
    }

    public Caller caller() {
        return Caller.of(context);
    }

    /**
     * Names who makes a change on a path that has no guard, and on what, so that it is audited. Call it as soon as they
     * have proved who they are.
     */
    public void actAs(String actor, String target) {
        new Auditor.Claim(actor, target).attachTo(context);
    }

    /** Keeps all that was given out of the audit trail. */
    public void withholdValues() {
        Auditor.withholdValues(context);
    }

    /** Keeps these values in the audit trail beside those that were given. They hold no secret, and are not shortened. */
    public void addToAudit(JsonObject values) {
        Auditor.add(context, values);
    }

    /** Has the audit trail keep the fields that differ. {@code after} is null if the thing was removed. */
    public void noteChange(Record before, @Nullable Record after) {
        Auditor.noteChange(context, before, after);
    }

    /** For headers and cookies. */
    public HttpServerRequest http() {
        return context.request();
    }

    /** The id in the path. */
    public String id() {
        return context.pathParam("id");
    }

    public String inPath(String name) {
        return context.pathParam(name);
    }

    @Nullable
    public String charger() {
        return parameter("charger");
    }

    /** A parameter that is {@code true} or left out. */
    public boolean flag(String name) {
        String text = parameter(name);
        if (text != null && !text.equals("true")) {
            throw new Problem(400, name + " is " + quote(text) + "; give " + name + "=true, or leave it out");
        }
        return text != null;
    }

    public int limit() {
        String text = parameter("limit");
        return text == null
                ? USUAL_LIMIT
                : wholeNumber(text)
                        .filter(limit -> limit >= 1 && limit <= StoredPage.MAX_LIMIT)
                        .orElseThrow(() -> new Problem(
                                400,
                                "limit is " + quote(text) + "; give a whole number from 1 to " + StoredPage.MAX_LIMIT))
                        .intValue();
    }

    @Nullable
    public Long cursor() {
        String text = parameter("cursor");
        return text == null || text.isEmpty()
                ? null
                : wholeNumber(text)
                        .orElseThrow(() -> new Problem(
                                400,
                                "cursor is " + quote(text) + "; give the 'next' of the page before, or leave it out"));
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(context.request().getHeader(name));
    }

    /** The scheme, host and port by which the client says that it has come. */
    public String origin() {
        HostAndPort named = context.request().authority();
        SocketAddress own = context.request().localAddress();
        return context.request().scheme() + "://"
                + (named == null
                        ? own.hostAddress() + ":" + own.port()
                        : named.host() + (named.port() < 0 ? "" : ":" + named.port()));
    }

    /** The name or address by which the client has reached us, with no port. An IPv6 address is in brackets. */
    public String host() {
        HostAndPort authority = context.request().authority();
        return authority == null ? "localhost" : authority.host();
    }

    /** This request's query, as a relative link, with one parameter changed. Null leaves it out. */
    public String queryWith(String name, @Nullable String value) {
        QueryStringEncoder query = new QueryStringEncoder("");
        context.queryParams().entries().stream()
                .filter(each -> !each.getKey().equalsIgnoreCase(name))
                .forEach(each -> query.addParam(each.getKey(), each.getValue()));
        if (value != null) {
            query.addParam(name, value);
        }
        return query.toString().isEmpty() ? "?" : query.toString();
    }

    public byte[] body() {
        return BodyReader.bodyOf(context);
    }

    public Format format() {
        String type = mediaType();
        if (type.equals("application/json") || type.endsWith("+json")) {
            return Format.JSON;
        } else if (type.equals("text/csv")) {
            return Format.CSV;
        }
        return VAGUE_TYPES.contains(type) ? Format.UNSTATED : Format.OTHER;
    }

    public Problem wrongFormat(String wanted) {
        return new Problem(415, "the Content-Type is " + quote(mediaType()) + "; send the body itself, as " + wanted);
    }

    public String mediaType() {
        String header = requireNonNullElse(context.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
        return header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    /** The parameters that are not empty. Any other name is refused, for routes on which a misspelled one would do harm. */
    public Map<String, String> parameters(List<String> names) {
        for (String name : context.queryParams().names()) {
            if (!names.contains(name)) {
                throw new Problem(
                        400,
                        "there is no parameter " + quote(name) + "; did you mean " + Spelling.nearest(name, names)
                                + "?");
            }
        }
        Map<String, String> given = new HashMap<>();
        for (String name : names) {
            String value = parameter(name);
            if (value != null && !value.isBlank()) {
                given.put(name, value.strip());
            }
        }
        return given;
    }

    @Nullable
    public String parameter(String name) {
        List<String> values = context.queryParam(name);
        if (values.size() > 1) {
            throw new Problem(400, name + " is given " + values.size() + " times; give it once");
        }
        return values.isEmpty() ? null : values.get(0);
    }
}
