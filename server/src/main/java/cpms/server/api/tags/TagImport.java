package cpms.server.api.tags;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import cpms.config.tags.TagFile;
import cpms.core.tags.Tag;
import cpms.core.time.Timekeeper;
import cpms.server.tags.TagBook;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code POST /tags} and its preview: a file of tags, and what it changes. */
record TagImport(TagBook book, ZoneId zone, Timekeeper time) {
    private static final int MOST_LISTED = 200;
    private static final List<String> PARAMETERS = List.of("sheet", "column", "revision");

    record Imported(int tags, List<String> ignoredColumns) {}

    record Preview(
            int tags,
            List<String> ignoredColumns,
            int added,
            int changed,
            int barred,
            int readmitted,
            List<TagChange> changes,
            long revision) {}

    Preview preview(Request request) {
        TagBook.Version stored = book.latest();
        return compare(read(request, stored), stored);
    }

    Imported apply(Request request) {
        TagBook.Version stored = book.latest();
        TagFile.Content content = read(request, stored);
        Preview preview = compare(content, stored);
        String seen = request.parameters(PARAMETERS).get("revision");
        boolean isAsSeen = seen == null || seen.equals(String.valueOf(stored.revision()));
        if (!isAsSeen || !book.putOnto(stored.revision(), content.tags())) {
            throw new Problem(
                    409, "the tags have been changed meanwhile, so nothing was imported; preview the file again");
        }
        JsonObject values = new JsonObject();
        JsonArray changes = new JsonArray();
        preview.changes().forEach(change -> changes.add(change.inWords()));
        values.addProperty("added", preview.added());
        values.addProperty("changed", preview.changed());
        values.add("changes", changes);
        request.addToAudit(values);
        return new Imported(preview.tags(), preview.ignoredColumns());
    }

    private TagFile.Content read(Request request, TagBook.Version stored) {
        // Windows labels a CSV file as a workbook, so other types are let through to the reader.
        if (request.format() == Request.Format.JSON) {
            throw request.wrongFormat("text/csv, or PUT one tag at /api/v1/tags/{id}");
        }
        Map<String, String> given = request.parameters(PARAMETERS);
        return TagFile.read(
                request.body(),
                "tags",
                new TagFile.Options(given.get("sheet"), given.get("column")),
                zone,
                stored.tags(),
                time.now());
    }

    private Preview compare(TagFile.Content content, TagBook.Version stored) {
        Instant now = time.now();
        List<Tag> readmitted = new ArrayList<>();
        List<Tag> barred = new ArrayList<>();
        List<Tag> otherwiseChanged = new ArrayList<>();
        List<Tag> added = new ArrayList<>();
        for (Tag tag : content.tags()) {
            Tag before = stored.tags().find(tag.id()).orElse(null);
            if (before == null) {
                added.add(tag);
            } else if (mayCharge(before, now) != mayCharge(tag, now)) {
                (mayCharge(tag, now) ? readmitted : barred).add(tag);
            } else if (!before.equals(tag)) {
                otherwiseChanged.add(tag);
            }
        }
        return new Preview(
                content.tags().size(),
                content.ignoredColumns(),
                added.size(),
                readmitted.size() + barred.size() + otherwiseChanged.size(),
                barred.size(),
                readmitted.size(),
                Stream.of(readmitted, barred, otherwiseChanged, added)
                        .flatMap(List::stream)
                        .limit(MOST_LISTED)
                        .map(tag -> TagChange.of(stored.tags().find(tag.id()).orElse(null), tag, zone))
                        .toList(),
                stored.revision());
    }

    private static boolean mayCharge(Tag tag, Instant now) {
        return tag.verdictAt(now) == Tag.Verdict.ACCEPTED;
    }
}
