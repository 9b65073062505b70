package cpms.config.tags;

import cpms.config.text.Heading;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be said of a tag: its name in JSON, and the headings that it goes by in a file. */
public enum TagField {
    ID("id", "(ocpp |rfid |card )?(id ?)?(tag|token|card|rfid|uid|badge)s?( (id|uid|number|no|nr))?|id"),
    BLOCKED("blocked", "blocked"),
    EXPIRES_AT(
            "expiresAt",
            "(expires?|expiry|expiration|valid (until|to|till|through))( (at|on))?( date)?( time)?( utc| gmt| local)?"),
    GROUP("group", "(group|parent)( card)?( (id ?)?(tag|token)| id| name)?"),
    PRIORITY("priority", "priority|prio"),
    ENERGY_KWH("energyKwh", "(usual )?((energy|need)( in)?( kwh)?|kwh)"),
    STAY("stay", "(usual )?stay( in)?( h| hours)?");

    private final String key;
    private final Pattern headings;

    TagField(String key, String headings) {
        this.key = key;
        // In EXPIRESAT, nothing shows where a word ends.
        this.headings = Pattern.compile(headings.replace(" ", "(?: ?)"));
    }

    public String key() {
        return key;
    }

    static Optional<TagField> under(Heading heading) {
        String plain = heading.plain();
        return Stream.of(values())
                .filter(field -> field.headings.matcher(plain).matches())
                .findFirst();
    }
}
