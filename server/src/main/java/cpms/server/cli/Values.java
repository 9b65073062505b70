package cpms.server.cli;

import cpms.config.Durations;
import cpms.config.InputException;
import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, and says how to mend one that cannot be read. */
public final class Values {
    private Values() {}

    static Duration duration(String text) {
        try {
            return Durations.parse(text);
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw refusal(text, "a time zone; write it like Europe/Oslo or UTC");
        }
    }

    static LocalDate day(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw refusal(text, "a day; write it like 2020-01-14");
        }
    }

    /** Kilowatts in, whole watts out, rounded down. */
    public static final class Watts implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            long watts = text.matches("\\d{1,9}(\\.\\d{1,20})?")
                    ? new BigDecimal(text).movePointRight(3).longValue()
                    : 0;
            if (watts == 0) {
                throw refusal(text, "a power; write a number of kW from 0.001 to 999999999, like 6.6");
            }
            return watts;
        }
    }

    public static final class PolicyName implements ITypeConverter<Policy> {
        @Override
        public Policy convert(String text) {
            return Policy.named(text)
                    .orElseThrow(() -> refusal(
                            text,
                            "one of " + Policy.all().stream().map(Policy::name).toList()));
        }
    }

    public static final class ConsensusName implements ITypeConverter<Consensus> {
        @Override
        public Consensus convert(String text) {
            return Consensus.named(text)
                    .orElseThrow(() -> refusal(
                            text,
                            "one of "
                                    + Consensus.all().stream()
                                            .map(Consensus::name)
                                            .toList()));
        }
    }

    static TypeConversionException refusal(String text, String expected) {
        return new TypeConversionException(InputException.quote(text) + " is not " + expected);
    }
}
