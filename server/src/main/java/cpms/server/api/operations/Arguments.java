package cpms.server.api.operations;

import static cpms.config.InputException.quote;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Moments;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of an operation's body, each read as what the operation needs. No body is as good as an empty one. */
final class Arguments {

    private static final int MAX_ITEMS = 100;
    private static final int LONGEST_URL = 512;

    private final Optional<Body> body;
    private final String cure;
    private final int outlets;
    private final ZoneId zone;

    /** The example has every field that is taken. */
    Arguments(Request request, String example, int outlets, ZoneId zone) {
        body = request.body().length == 0
                ? Optional.empty()
                : Optional.of(new Body(request, example, fieldsOf(example)));
        cure = "; send JSON like " + example;
        this.outlets = outlets;
        this.zone = zone;
    }

    boolean has(String name) {
        return body.flatMap(json -> json.optional(name)).isPresent();
    }

    /** It may be left out where there is only one. */
    int outlet() {
        return outlets == 1 && !has("outlet") ? 1 : number("outlet", 1, outlets);
    }

    /** Null for the whole charger. */
    @Nullable
    Integer outletOrAll() {
        return has("outlet") ? outlet() : null;
    }

    int number(String name, int least, int most) {
        JsonNode value = field(name);
        if (!value.isInt() || value.intValue() < least || value.intValue() > most) {
            throw wrong(name, "a whole number from " + least + " to " + most);
        }
        return value.intValue();
    }

    boolean flag(String name) {
        if (!field(name).isBoolean()) {
            throw wrong(name, "true or false");
        }
        return field(name).booleanValue();
    }

    /** It may be a secret, so no message shows it. */
    String anyText(String name, int longest) {
        return text(name, field(name), 0, longest);
    }

    String text(String name, int longest) {
        return text(name, field(name), 1, longest);
    }

    @Nullable
    String textOrNull(String name, int longest) {
        return has(name) ? text(name, longest) : null;
    }

    List<String> texts(String name, int longest) {
        if (!field(name).isArray() || field(name).size() > MAX_ITEMS) {
            throw wrong(name, "a list of up to " + MAX_ITEMS + " strings");
        }
        return field(name)
                .valueStream()
                .map(item -> text("each of " + name, item, 1, longest))
                .toList();
    }

    String oneOf(String name, List<String> choices) {
        String word = field(name).asText();
        if (!choices.contains(word)) {
            throw wrong(name, "one of " + String.join(", ", choices));
        }
        return word;
    }

    <E extends Enum<E>> E oneOf(String name, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        List<String> words = choices.stream().map(Json::word).toList();
        return choices.get(words.indexOf(oneOf(name, words)));
    }

    Instant time(String name) {
        return Moments.time(name, field(name).asText(), zone);
    }

    @Nullable
    Instant timeOrNull(String name) {
        return has(name) ? time(name) : null;
    }

    String url(String name) {
        String text = text(name, LONGEST_URL);
        String problem = name + " is not a URL; give one like https://example.org/file, with a space written as %20";
        try {
            URI url = new URI(text);
            if (url.getScheme() == null || url.getRawAuthority() == null) {
                throw new Problem(400, problem);
            }
            return url.toASCIIString();
        } catch (URISyntaxException e) {
            throw new Problem(400, problem);
        }
    }

    /** Every call is stored, so a private key that has come along by mistake must go no further. */
    String certificates(String name, int longest) {
        String pem = text(name, longest);
        if (pem.contains("PRIVATE KEY") || !holdsCertificate(pem)) {
            throw new Problem(
                    400, name + " must hold certificates in PEM, and no private key; write each line break as \\n");
        }
        return pem;
    }

    private static boolean holdsCertificate(String pem) {
        try {
            return !CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(pem.getBytes(US_ASCII)))
                    .isEmpty();
        } catch (CertificateException e) {
            return false;
        }
    }

    private JsonNode field(String name) {
        return body.flatMap(json -> json.optional(name))
                .orElseThrow(() -> new Problem(400, name + " is missing" + cure));
    }

    private Problem wrong(String name, String wanted) {
        return new Problem(400, name + " is " + quote(field(name).toString()) + "; give " + wanted);
    }

    private static String text(String name, JsonNode value, int shortest, int longest) {
        if (!value.isTextual()
                || value.textValue().length() < shortest
                || value.textValue().length() > longest) {
            throw new Problem(
                    400, name + " must be a string of " + shortest + " to " + longest + " characters, in quotes");
        }
        return value.textValue();
    }

    private static String[] fieldsOf(String example) {
        try {
            return Json.read(example.getBytes(UTF_8))
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .toArray(String[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
