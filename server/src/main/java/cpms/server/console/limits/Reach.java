package cpms.server.console.limits;

import static cpms.config.InputException.quote;

import cpms.server.console.frame.Markup;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of time that the chart of a limit shows.
 *
 * @param ahead in how many days it begins
 */
public record Reach(int days, int ahead) {
    static final Reach USUAL = new Reach(2, 0);
    private static final int WEEK = 7;
    private static final int FURTHEST_AHEAD = 366;

    /** A link that moves or widens the chart. */
    public record Choice(String label, Reach reach) {}

    static Reach of(Request request) {
        return new Reach(days(request, "days", USUAL.days, 1, WEEK), days(request, "ahead", 0, 0, FURTHEST_AHEAD));
    }

    public List<Choice> choices() {
        return Stream.of(
                        new Choice("Earlier", new Reach(days, Math.max(0, ahead - days))),
                        new Choice("Later", new Reach(days, Math.min(FURTHEST_AHEAD, ahead + days))),
                        new Choice("Show two days", new Reach(USUAL.days, ahead)),
                        new Choice("Show a week", new Reach(WEEK, ahead)))
                .filter(choice -> !choice.reach.equals(this))
                .toList();
    }

    /** The address of the page with this chart. The site is null for the group. */
    public String address(@Nullable String site) {
        return "/limits?" + (site == null ? "" : "site=" + Markup.url(site) + "&") + "days=" + days + "&ahead=" + ahead;
    }

    private static int days(Request request, String name, int usual, int least, int most) {
        String text = request.parameter(name);
        return text == null
                ? usual
                : Request.wholeNumber(text)
                        .filter(days -> days >= least && days <= most)
                        .orElseThrow(() -> new Problem(
                                400,
                                "%s is %s; give a number of days from %d to %d"
                                        .formatted(name, quote(text), least, most)))
                        .intValue();
    }
}
