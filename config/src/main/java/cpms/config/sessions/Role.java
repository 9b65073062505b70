package cpms.config.sessions;

import static cpms.config.text.Heading.words;

import cpms.config.text.Heading;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column can be needed for, and the names that it goes by. */
enum Role {
    START(
            "plug(ged)? ?in\\w*|connect(ed|ion)?( ?(date|time))*|arriv\\w+|ankunft\\w*|tilkoblet",
            "(session|charge|charging|transaction|lade)?(start|begin)\\w*|debut|inicio|inizio|anfang",
            "created\\w*|from|von|fra|in"),
    END(
            "plug(ged)? ?out\\w*|unplug\\w*|disconnect\\w*|depart\\w+|abfahrt\\w*|frakoblet",
            "(session|charge|charging|transaction|lade)?(end(e|ed|ing|date\\w*|time\\w*|zeit\\w*|datum)?|stop\\w*)|finish\\w*|fine?|slutt?\\w*|eind\\w*",
            "closed|completed|to|until|bis|til|out"),
    ENERGY(
            "(?=.*\\b([km]?wh|energ\\w+)\\b).*\\b(delivered|charged|consumed|dispensed)",
            "[km]?wh|\\w*energ\\w+",
            "consum\\w+|usage|verbrauch|verbruik|forbruk|lademenge");

    /** Words that mark what was wished for, or a price or a meter reading, rather than what happened. */
    private static final Pattern NOT_WHAT_HAPPENED = words(
            "request\\w*|planned|expected|estimated|target|price|cost|fee|tariff|rate|per|eur|usd|nok|capacity|battery|register|reading");

    private final Pattern surest;
    private final Pattern usual;
    private final Pattern possible;

    Role(String surest, String usual, String possible) {
        this.surest = words(surest);
        this.usual = words(usual);
        this.possible = words(possible);
    }

    /** How well a heading names this role, from 0 for not at all. */
    int rank(Heading heading) {
        // An energy "at the start" is a meter reading, and a session's connection may have an end.
        boolean other = this != END && (heading.has(END.usual) || (this == ENERGY && heading.has(START.usual)));
        if (other || heading.has(NOT_WHAT_HAPPENED)) {
            return 0;
        }
        if (heading.has(surest)) {
            return 3;
        }
        if (heading.has(usual)) {
            return 2;
        }
        return heading.has(possible) ? 1 : 0;
    }

    /** The column that the user named for it. */
    @Nullable
    String given(LogOptions options) {
        return switch (this) {
            case START -> options.startColumn();
            case END -> options.endColumn();
            case ENERGY -> options.energyColumn();
        };
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String flag() {
        return "--" + label() + "-column";
    }
}
