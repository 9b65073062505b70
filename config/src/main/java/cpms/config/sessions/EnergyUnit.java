package cpms.config.sessions;

import cpms.config.text.Heading;
import java.math.BigDecimal;
import java.util.Locale;

/** The unit of a log's energy column. */
public enum EnergyUnit {
    WH(0),
    KWH(3),
    MWH(6);

    private final int powerOfTen;

    EnergyUnit(int powerOfTen) {
        this.powerOfTen = powerOfTen;
    }

    boolean isNamedIn(Heading heading) {
        return heading.has(Heading.words(name().toLowerCase(Locale.ROOT)));
    }

    BigDecimal toWh(BigDecimal amount) {
        return amount.movePointRight(powerOfTen);
    }
}
