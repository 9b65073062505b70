package cpms.config.sessions;

import java.math.BigDecimal;

/** The unit of a log's energy column. */
public enum EnergyUnit {
    WH(0),
    KWH(3),
    MWH(6);

    private final int powerOfTen;

    EnergyUnit(int powerOfTen) {
        this.powerOfTen = powerOfTen;
    }

    BigDecimal toWh(BigDecimal amount) {
        return amount.movePointRight(powerOfTen);
    }
}
