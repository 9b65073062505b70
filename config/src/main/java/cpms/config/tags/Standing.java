package cpms.config.tags;

import cpms.config.text.Heading;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a column can say of whether a tag may charge. */
enum Standing {
    /** Yes means that it may not. */
    BLOCKED("(is ?)?(blocked|disabled|locked|revoked|suspended|deactivated|inactive|lost|deleted|gesperrt|bloquee?"
            + "|geblokkeerd|blokkert|sperret|sparrad|bloquead[oa]|bloccat[oa])"),
    /** Yes means that it may. */
    ALLOWED(
            "(is ?)?(active|enabled|valid|allowed|authori[sz]ed|aktiv|aktiviert|actif|actief|activ[oa]|attiv[oa]|gultig)"),
    /** A word such as accepted or lost. */
    STATUS("((id )?(tag|card|token|auth\\w*) ?)?(status|statut|estado|stato)"),
    /** The number of sessions that a tag may have at once. SteVe blocks a tag by making it 0. */
    SESSIONS("max(imum)? ?(active|concurrent) ?(transaction|session)s? ?(count)?");

    private static final Pattern GOOD = Pattern.compile(
            "(?i)accepted|active|activated|enabled|valid|allowed|ok|concurrent ?tx|aktiv|actif|actief|activ[oae]");
    private static final Pattern BAD =
            Pattern.compile("(?i)blocked|inactive|disabled|invalid|expired|lost|stolen|revoked"
                    + "|suspended|deactivated|gesperrt|inaktiv|inactif|bloqu[eé]e?|geblokkeerd");

    private final Pattern headings;

    Standing(String headings) {
        this.headings = Pattern.compile(headings);
    }

    /** By its heading, or under any other heading by words that can mean nothing else. */
    static Optional<Standing> of(Heading heading, Stream<String> cells) {
        String plain = heading.plain();
        return Stream.of(values())
                .filter(standing -> standing.headings.matcher(plain).matches())
                .findFirst()
                .or(() -> areStatuses(cells) ? Optional.of(STATUS) : Optional.empty());
    }

    /** Whether a cell that is not empty blocks its tag, or empty if it is not understood. */
    Optional<Boolean> blocks(String cell) {
        if (this == SESSIONS) {
            return Optional.of(cell).filter(count -> count.matches("-?\\d+")).map(count -> count.matches("0+"));
        } else if (BAD.matcher(cell).matches() || GOOD.matcher(cell).matches()) {
            return Optional.of(BAD.matcher(cell).matches());
        }
        return TagReader.yesOrNo(cell).map(yes -> yes == (this == BLOCKED));
    }

    private static boolean areStatuses(Stream<String> cells) {
        Set<String> words =
                cells.filter(cell -> !cell.isEmpty()).distinct().limit(20).collect(Collectors.toSet());
        return words.stream().anyMatch(BAD.asMatchPredicate())
                && words.stream().allMatch(BAD.asMatchPredicate().or(GOOD.asMatchPredicate()));
    }
}
