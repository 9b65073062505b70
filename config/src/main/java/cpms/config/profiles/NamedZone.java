package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.Heading;
import cpms.config.text.TimeCell;
import cpms.config.text.Zones;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the zone that a file names for its times. */
final class NamedZone {
    private static final String CLOCK = "(?<![-+\\d])\\d\\d?:\\d\\d";
    private static final Pattern ANY_CLOCK = Pattern.compile(CLOCK);

    /** What shows that a note with a time in it is about the rows, and not about when they were exported. */
    private static final Pattern ABOUT_THE_ROWS = Pattern.compile(
            "(?i)time ?zone|zeitzone|\\btimes (?:are )?in\\b|" + CLOCK + " (?:[-–]|to|bis) [-\\d./ T]{0,12}" + CLOCK);

    /** Windows names a zone by its offset in winter, and then its cities. */
    private static final Pattern OF_WINDOWS =
            Pattern.compile("\\((?:UTC|GMT)([-+][01]\\d:[0-5]\\d)\\) ?\\p{Lu}\\p{Ll}+");

    private static final String REGIONS = "Eastern|Central|Mountain|Pacific";
    private static final Pattern AMERICAN = Pattern.compile("\\b(?:(?:" + REGIONS
            + ")(?: Standard| Daylight| Prevailing)? [Tt]ime|(?<=US/)(?:" + REGIONS + ")|[ECMP]PT)\\b");

    /** In a title these are rather a state, or the ratio of a transformer. */
    private static final Pattern AMERICAN_IN_A_HEADING = Pattern.compile("\\b[ECMP]T\\b");

    private static final Pattern NO_SUMMER_TIME =
            Heading.words("(?:no|without|ohne|keine) (?:daylight|dst|summer time|sommerzeit\\w*|zeitumstellung)");

    private static final Pattern OF_THE_EXPORT = Heading.words(
            "created|generated|exported|printed|downloaded|updated|issued|erstellt|exportiert|stand|as of");
    private static final Pattern OF_TIMES = Heading.words(
            "times?|timestamps?|zeit\\w*|uhrzeit\\w*|zone|tz|heures?|horodat\\w*|horas?|tij?d\\w*|(?:in|en|are) (?:utc|gmt|[a-z]{1,3}[tz])");

    private NamedZone() {}

    /** A zone may be named beside the times, above them, in a column of its own, or in a note that is no time of export. */
    static ZoneId of(Grid grid, TimeSource source, ZoneId home, Remarks remarks) {
        List<String> headings = source.columns().stream()
                .filter(column -> !column.labels().isEmpty())
                .map(Column::name)
                .toList();
        Stream<String> ownColumn = grid.columns(Column.Shape.OTHER).stream()
                .map(column -> grid.rows().get(0).cell(column.index()))
                .filter(cell -> Zones.mentionedIn(cell).filter(cell::equals).isPresent());
        List<String> notes = grid.notes()
                .map(row -> String.join(" ", row.written()))
                // In a title, that is rather a depot's name than Portugal's summer time.
                .map(note -> note.replace(" WEST", " "))
                .filter(note -> !ANY_CLOCK.matcher(note).find()
                        || ABOUT_THE_ROWS.matcher(note).find())
                .toList();
        ZoneId zone = Stream.of(
                        source.cells().stream().map(TimeCell::zone),
                        headings.stream(),
                        ownColumn,
                        notes.stream().filter(note -> !mentionsInPassing(note)))
                .flatMap(texts -> texts)
                .filter(text -> !text.isEmpty())
                .map(text -> namedIn(text, headings.contains(text), grid, home))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(() -> new Heading(source.main().name()).zone(home));
        notes.stream()
                .filter(NamedZone::mentionsInPassing)
                .flatMap(note -> Zones.mentionedIn(note).stream())
                .filter(name -> Zones.meantBy(name, home)
                        .filter(meant -> !meant.normalized().equals(zone.normalized()))
                        .isPresent())
                .findFirst()
                .ifPresent(name -> remarks.changed(
                        "a title mentions %s, but not as the zone of the times, so they were read in %s; if that is wrong, add timezone=%s"
                                .formatted(name, zone, Zones.meantBy(name, home).orElseThrow())));
        boolean isFixed = Stream.concat(headings.stream(), notes.stream())
                .anyMatch(text -> new Heading(text).has(NO_SUMMER_TIME));
        return isFixed && !zone.getRules().isFixedOffset() ? inWinter(zone) : zone;
    }

    /** In "UTC Aerospace, Hall 2" and "Exported 2030-01-31 UTC", the name says nothing of the rows. */
    private static boolean mentionsInPassing(String note) {
        Optional<String> name = Zones.mentionedIn(note);
        if (name.isEmpty() || ABOUT_THE_ROWS.matcher(note).find()) {
            return false;
        }
        Heading words = new Heading(note);
        boolean standsOut = !name.get().matches("[A-Za-z]+")
                || note.contains("(" + name.get() + ")")
                || words.plain().equalsIgnoreCase(name.get());
        return words.has(OF_THE_EXPORT) || !(standsOut || words.has(OF_TIMES));
    }

    private static Optional<ZoneId> namedIn(String text, boolean isHeading, Grid grid, ZoneId home) {
        return find(OF_WINDOWS, text)
                .map(name -> homeIf(
                        inWinter(home).getId().equals(name.group(1).replace("+00:00", "Z")), name.group(), grid, home))
                .or(() -> Zones.mentionedIn(text)
                        .map(name -> Zones.meantBy(name, home).orElseThrow(() -> unclear(grid, name))))
                .or(() -> find(AMERICAN, text)
                        .or(() -> isHeading ? find(AMERICAN_IN_A_HEADING, text) : Optional.empty())
                        .map(name -> homeIf(isInRegion(home, name.group().charAt(0)), name.group(), grid, home)));
    }

    private static boolean isInRegion(ZoneId home, char initial) {
        return Zones.meantBy(initial + "ST", home).isPresent();
    }

    private static ZoneId homeIf(boolean fits, String name, Grid grid, ZoneId home) {
        if (!fits) {
            throw unclear(grid, name);
        }
        return home;
    }

    private static ZoneOffset inWinter(ZoneId zone) {
        return ZoneOffset.ofTotalSeconds(TimeZone.getTimeZone(zone).getRawOffset() / 1000);
    }

    private static Optional<MatchResult> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst();
    }

    private static InputException unclear(Grid grid, String name) {
        return grid.error("it is not clear which zone " + quote(name) + " is; add timezone=America/Chicago, say");
    }
}
