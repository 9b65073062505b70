package cpms.server.console.alerts;

import static java.util.Objects.requireNonNullElse;

import cpms.core.effects.Alert;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.Words;
import java.time.Duration;

/** One alert, in the time of the site that raised it. */
public record Incident(String site, Alert alert, LocalTimes times) {
    public Explanation explanation() {
        return Explanation.of(alert.kind());
    }

    /** The page of its subject. That of an outlet is its charger's. */
    public String address() {
        return switch (explanation().about()) {
            case CHARGER -> "/chargers/" + Markup.url(alert.subject().replaceFirst("/\\d+$", ""));
            case SITE -> "/sites/" + Markup.url(site);
            case MEMBER -> "/group";
        };
    }

    /** A message is a cause, a semicolon and a cure. The explanation's advice stands in for the cure. */
    public String cause() {
        return Words.sentence(alert.message().split(";", 2)[0]);
    }

    public String opened() {
        return times.moment(alert.openedAt());
    }

    public String whereAndSince() {
        return (alert.subject().equals(site) ? "Since " : "At " + site + ", since ") + opened() + ".";
    }

    public String length() {
        return Words.duration(Duration.between(alert.openedAt(), requireNonNullElse(alert.closedAt(), times.now())));
    }
}
