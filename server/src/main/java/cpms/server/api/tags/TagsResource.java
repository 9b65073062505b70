package cpms.server.api.tags;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.config.tags.TagField;
import cpms.config.tags.TagReader;
import cpms.core.tags.Tag;
import cpms.server.node.Node;
import cpms.server.tags.TagBook;
import cpms.server.web.Body;
import cpms.server.web.Page;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code /tags}: the drivers' tags, which hold at every site. */
final class TagsResource {
    private static final String EXAMPLE = "{\"blocked\": false, \"expiresAt\": \"2030-01-31\", \"group\": \"staff\","
            + " \"priority\": 1, \"energyKwh\": 12.5, \"stay\": \"8h\"}";

    private final TagBook book;
    private final ZoneId zone;

    TagsResource(Node node) {
        book = node.tags();
        zone = node.sites().get(0).settings().zone();
    }

    Page<TagItem> list(Request request) {
        book.refresh();
        return Page.of(book.newestFirst(), request, this::item);
    }

    Optional<TagItem> find(Request request) {
        book.refresh();
        return book.tags().find(request.id()).map(this::item);
    }

    TagItem get(Request request) {
        return find(request)
                .orElseThrow(() -> new Problem(
                        404, "there is no tag " + quote(request.id()) + "; take an id from the list of tags"));
    }

    TagItem put(Request request) {
        Body body = new Body(
                request,
                EXAMPLE,
                Stream.of(TagField.values()).map(TagField::key).toArray(String[]::new));
        Map<TagField, String> texts = new EnumMap<>(TagField.class);
        for (TagField field : TagField.values()) {
            body.optional(field.key()).ifPresent(value -> texts.put(field, text(value)));
        }
        if (!texts.getOrDefault(TagField.ID, request.id()).equalsIgnoreCase(request.id())) {
            throw new Problem(400, "the id in the body is not the one in the path; leave it out");
        }
        Tag tag = new TagReader(zone).change(TagReader.plain(request.id()), texts);
        if (!request.flag("new")) {
            book.put(List.of(tag));
        } else if (!book.add(tag)) {
            throw new Problem(
                    409, "there is a tag " + quote(tag.id()) + " already; change that one, or give another id");
        }
        return item(tag);
    }

    void delete(Request request) {
        book.remove(request.id());
    }

    private static String text(JsonNode value) {
        return value.isTextual() ? value.textValue().strip() : value.toString();
    }

    private TagItem item(Tag tag) {
        return TagItem.of(tag, zone);
    }
}
