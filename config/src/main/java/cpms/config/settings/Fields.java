package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A section of the file whose keys are fixed. */
public record Fields(Entry section, Map<String, Entry> entries) {

    static Fields of(Entry section, List<String> known) {
        Map<String, Entry> entries = section.children();
        for (Entry entry : entries.values()) {
            if (!known.contains(entry.name())) {
                throw entry.error("unknown key %s; did you mean '%s'? The keys here are %s"
                        .formatted(
                                quote(entry.name()), Spelling.nearest(entry.name(), known), String.join(", ", known)));
            }
        }
        return new Fields(section, entries);
    }

    public Optional<Entry> optional(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    public Entry required(String key, String example) {
        return optional(key)
                .orElseThrow(() -> section.error(
                        "%s has no %s; add it, like `%s: %s`".formatted(section.name(), key, key, example)));
    }

    /** A section within this one, which is empty if it was left out. */
    Fields fields(String key, String... known) {
        return optional(key).map(entry -> entry.fields(known)).orElse(new Fields(section, Map.of()));
    }

    /** A list, which is empty if it was left out. */
    public List<Entry> items(String key, String itemName) {
        return optional(key).map(entry -> entry.items(itemName)).orElse(List.of());
    }
}
