package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.text.Heading;
import cpms.config.text.TimeCell;
import cpms.config.text.Zones;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the zone that a file names for its times. */
final class NamedZone {
    private static final Pattern CLOCK = Pattern.compile("(?<![-+\\d])\\d\\d?:\\d\\d");

    private NamedZone() {}

    /** A zone may be named beside the times, above them, in a column of its own, or in a note that is no time of export. */
    static ZoneId of(Grid grid, TimeSource source, ZoneId home) {
        Stream<String> headings = source.columns().stream()
                .filter(column -> !column.labels().isEmpty())
                .map(Column::name);
        Stream<String> ownColumn = grid.columns(Column.Shape.OTHER).stream()
                .map(column -> grid.rows().get(0).cell(column.index()))
                .filter(cell -> Zones.mentionedIn(cell).filter(cell::equals).isPresent());
        Stream<String> titles = grid.notes()
                .map(row -> String.join(" ", row.written()))
                // In a title, that is rather a depot's name than Portugal's summer time.
                .map(title -> title.replace(" WEST", " "))
                .filter(title -> !CLOCK.matcher(title).find());
        Optional<String> named = Stream.of(source.cells().stream().map(TimeCell::zone), headings, ownColumn, titles)
                .flatMap(texts -> texts)
                .flatMap(text -> Zones.mentionedIn(text).stream())
                .findFirst();
        if (named.isEmpty()) {
            return new Heading(source.main().name()).zone(home);
        }
        return Zones.meantBy(named.get(), home)
                .orElseThrow(() -> grid.error("it is not clear which zone " + quote(named.get())
                        + " is; add a timezone, such as timezone=America/Chicago"));
    }
}
