package cpms.server.console.sessions;

import cpms.server.api.sessions.SessionSearch;
import cpms.server.console.frame.Markup;
import cpms.server.node.Node;
import cpms.server.web.Request;
import cpms.server.web.Routes;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The filters as they stand in the form, and the addresses that keep them.
 *
 * @param spansZones whether they let through sites in several zones, each of which then goes by its own
 * @param isLoose whether the charger that was typed is not exactly the id of one
 */
public record Filters(Map<String, String> given, boolean spansZones, boolean isLoose) {
    /** A stretch of days that is one click away. */
    public record Period(String name, String address, boolean isChosen) {}

    /** A form sends its empty fields too. */
    static Filters of(Request request, Node node) {
        Map<String, String> given = SessionSearch.parameters(request);
        given.replaceAll((name, value) -> value.strip());
        given.values().removeIf(String::isEmpty);
        given.remove("zone");
        given.remove("at");
        String charger = given.get("charger");
        boolean isLoose = charger != null && node.registrar().find(charger).isEmpty();
        Map<String, String> exact = new LinkedHashMap<>(given);
        if (isLoose) {
            exact.remove("charger");
        }
        return new Filters(given, SessionSearch.spansZones(exact, node), isLoose);
    }

    public String value(String name) {
        return given.getOrDefault(name, "");
    }

    /** A date field would hide a time of day that came in the address. */
    public String fieldType(String name) {
        return value(name).matches("(\\d{4}-\\d\\d-\\d\\d)?") ? "date" : "text";
    }

    public String export() {
        return Routes.API + "/sessions.csv" + asked().query();
    }

    /** As the API takes them. */
    Filters asked() {
        Filters named = isLoose ? with("charger", "").with("at", value("charger")) : this;
        return spansZones ? named.with("zone", SessionSearch.OWN_ZONE) : named;
    }

    private Filters with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(given);
        changed.put(name, value);
        changed.values().removeIf(String::isEmpty);
        return new Filters(changed, spansZones, isLoose);
    }

    List<Period> periods(LocalDate today) {
        LocalDate first = today.withDayOfMonth(1);
        return List.of(
                period("Any time", "", ""),
                period("Today", today.toString(), ""),
                period("This month", first.toString(), first.plusMonths(1).toString()),
                period("Last month", first.minusMonths(1).toString(), first.toString()));
    }

    private Period period(String name, String from, String to) {
        Filters within = with("from", from).with("to", to);
        return new Period(name, "/sessions" + within.query(), within.equals(this));
    }

    private String query() {
        return given.isEmpty()
                ? ""
                : given.entrySet().stream()
                        .map(filter -> filter.getKey() + "=" + Markup.url(filter.getValue()))
                        .collect(Collectors.joining("&", "?", ""));
    }
}
