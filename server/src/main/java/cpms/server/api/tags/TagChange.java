package cpms.server.api.tags;

import cpms.config.tags.TagReader;
import cpms.core.tags.Tag;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import does to one tag.
 *
 * @param fields those that differ, or for a new tag those that are set
 */
record TagChange(String id, boolean added, List<Difference> fields) {
    /** A value is written as in an export, and is empty where there is none. */
    record Difference(String name, String before, String after) {}

    static TagChange of(@Nullable Tag stored, Tag tag, ZoneId zone) {
        List<String> before = TagsCsv.cells(stored == null ? TagReader.plain(tag.id()) : stored, zone);
        List<String> after = TagsCsv.cells(tag, zone);
        return new TagChange(
                tag.id(),
                stored == null,
                IntStream.range(0, after.size())
                        .filter(i -> !before.get(i).equals(after.get(i)))
                        .mapToObj(i -> new Difference(TagsCsv.HEADINGS.get(i), before.get(i), after.get(i)))
                        .toList());
    }

    /** Such as {@code 04A1: blocked true → false}. */
    String inWords() {
        Stream<String> words = fields.stream()
                .map(field ->
                        field.name() + " " + (added ? "" : orNone(field.before()) + " → ") + orNone(field.after()));
        return id + ": "
                + Stream.concat(added ? Stream.of("added") : Stream.empty(), words)
                        .collect(Collectors.joining(", "));
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "none" : value;
    }
}
