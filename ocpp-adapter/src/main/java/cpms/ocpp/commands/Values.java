package cpms.ocpp.commands;

import static java.util.stream.Collectors.toSet;

import cpms.ocpp.repair.Mender;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The settings that a charger has told us. One that is missing or unreadable is simply not known. */
record Values(Map<Setting, String> texts) {

    static Values in(Reply reply, Dialect dialect) {
        return new Values(
                reply.payload().map(Mender::answer).map(dialect::values).orElse(Map.of()));
    }

    static final Values NONE = new Values(Map.of());

    Values plus(Values more) {
        Map<Setting, String> both = new HashMap<>(texts);
        both.putAll(more.texts);
        return new Values(both);
    }

    boolean has(Setting setting) {
        return texts.containsKey(setting);
    }

    /** The items of a setting that is a list, as the charger spells them. */
    List<String> items(Setting setting) {
        return Arrays.stream(texts.getOrDefault(setting, "").split("[,;]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    Optional<Integer> number(Setting setting) {
        return Optional.ofNullable(texts.get(setting))
                .map(String::strip)
                .filter(text -> text.matches("\\d{1,9}(\\.0*)?"))
                .map(text -> text.replaceFirst("\\..*", ""))
                .map(Integer::valueOf);
    }

    /** Whether a setting that is a list holds any of the items, in whatever case. */
    boolean lists(Setting setting, String... items) {
        Set<String> listed = items(setting).stream().map(Values::normal).collect(toSet());
        return Arrays.stream(items).map(Values::normal).anyMatch(listed::contains);
    }

    /** Whether a setting is known to hold none of the items. */
    boolean lacks(Setting setting, String... items) {
        return has(setting) && !lists(setting, items);
    }

    private static String normal(String item) {
        return item.strip().toLowerCase(Locale.ROOT);
    }
}
