package cpms.config.sessions;

import cpms.config.text.Heading;
import java.util.regex.Pattern;

/** The unit of durations that a log gives as bare numbers. */
public enum DurationUnit {
    S(1, "s|se[ck]s?|second[es]*|sekunden|sekunder"),
    MIN(60, "mins?|minutes?|minuten|minutter|minut[oi]s?"),
    H(3600, "h|hrs?|hours?|std|stunden|heures?|horas?|ore|timer|uur|uren");

    final int seconds;
    final Pattern words;

    DurationUnit(int seconds, String words) {
        this.seconds = seconds;
        this.words = Heading.words(words);
    }
}
