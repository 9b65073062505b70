package cpms.config.text;

import java.time.LocalDateTime;
import java.util.Optional;

/** The order of day, month and year in a date such as 01/02/24. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /** Empty if there is no such date. A spelling that settles the order itself is read the same by all. */
    public Optional<LocalDateTime> read(Stamp stamp) {
        return switch (stamp.layout() == Stamp.Layout.SETTLED ? YMD : this) {
            case DMY -> stamp.on(stamp.third(), stamp.second(), stamp.first());
            case MDY -> stamp.on(stamp.third(), stamp.first(), stamp.second());
            case YMD -> stamp.on(stamp.first(), stamp.second(), stamp.third());
        };
    }
}
