package cpms.ocpp.commands;

import static java.util.stream.Collectors.toSet;

import cpms.ocpp.repair.Mender;
import java.util.Arrays;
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

    Optional<Integer> number(Setting setting) {
        return Optional.ofNullable(texts.get(setting))
                .map(String::strip)
                .filter(text -> text.matches("\\d{1,9}(\\.0*)?"))
                .map(text -> text.replaceFirst("\\..*", ""))
                .map(Integer::valueOf);
    }

    /** Whether a setting that is a list holds any of the items, in whatever case. */
    boolean lists(Setting setting, String... items) {
        Set<String> listed = Arrays.stream(texts.getOrDefault(setting, "").split("[,;]"))
                .map(Values::normal)
                .collect(toSet());
        return Arrays.stream(items).map(Values::normal).anyMatch(listed::contains);
    }

    /** Whether a setting is known to hold none of the items. */
    boolean lacks(Setting setting, String... items) {
        return texts.containsKey(setting) && !lists(setting, items);
    }

    private static String normal(String item) {
        return item.strip().toLowerCase(Locale.ROOT);
    }
}
