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
            "(session|charge|charging|transaction|lade)?(start|begin)\\w*|debut|demarrage|inicio|inizio|anfang\\w*",
            "created\\w*|from|von|fra|in"),
    END(
            "plug(ged)? ?out\\w*|unplug\\w*|disconnect\\w*|depart\\w+|abfahrt\\w*|frakoblet",
            "(session|charge|charging|transaction|lade)?(end(e|ed|ing|date\\w*|time\\w*|zeit\\w*|zahler\\w*|datum)?|stop\\w*)|finish\\w*|fine?|slutt?\\w*|eind\\w*",
            "closed|completed|to|until|bis|til|out"),
    ENERGY(
            "(?=.*\\b([km]?wh|energ\\w+)\\b).*\\b(delivered|charged|consumed|dispensed|added|supplied|geladen\\w*)",
            "[km]?wh|\\w*energ\\w+",
            "consum\\w+|consommation|usage|\\w*verbrauch|verbruik|forbruk|forbrukning|lademenge");

    /** Words for what a meter shows, which at a start or an end is neither a time nor a session's energy. */
    static final Pattern METER =
            words("meter|value|reading|register|index|\\w*stand|[km]?wh|compteur|contador|contatore");

    /** Words that mark what was wished for, a rate or a meter reading, rather than what happened. */
    private static final Pattern NOT_WHAT_HAPPENED =
            words("request\\w*|planned|expected|estimated|target|tariff|rate|per|capacity|battery|register|reading"
                    + "|\\w*zahlerstand|co2\\w*|ghg|emissions?");

    private static final Pattern FOR_EACH = Pattern.compile("(?i)/ ?(?:[km]wh|(?:100 ?)?(?:km|mi))|%");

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
        if (other || isNotWhatHappened(heading)) {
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

    static boolean isNotWhatHappened(Heading heading) {
        return heading.has(NOT_WHAT_HAPPENED)
                || heading.isAPrice()
                || FOR_EACH.matcher(heading.name()).find();
    }

    /** Whether a heading has this role's usual word, whatever else it says. */
    boolean isMentionedIn(Heading heading) {
        return heading.has(usual);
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
