package cpms.server.cli.simulate;

import cpms.config.InputException;
import cpms.config.scenarios.Fleet;
import cpms.config.scenarios.ScenarioFile;
import cpms.simulator.studies.Splitting;
import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the studies' numbers, each within its limits. */
final class Ranges {
    private Ranges() {}

    static final class RunCount implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, 10_000);
        }
    }

    static final class Seed implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, 256);
        }
    }

    static final class Cars implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, Fleet.MAX_CARS);
        }
    }

    static final class Sites implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, ScenarioFile.MAX_SITES);
        }
    }

    static final class Splits implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, Splitting.MAX_SPLITS);
        }
    }

    static final class Percent implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return percent(text, 100);
        }
    }

    static final class LimitPercent implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return percent(text, 1000);
        }
    }

    /** Two flags that are each in range can still ask for too much together. */
    static void checkFleet(int sites, int carsAtEach) {
        if ((long) sites * carsAtEach > Fleet.MAX_CARS) {
            throw new InputException(sites + " sites with " + carsAtEach + " cars each pass the limit of "
                    + Fleet.MAX_CARS + " cars; lower --sites or --cars-per-site");
        }
    }

    static long whole(String text, long least, long most) {
        BigDecimal value = text.matches("[-+]?\\d{1,20}") ? new BigDecimal(text) : null;
        if (value == null
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new TypeConversionException(
                    InputException.quote(text) + " is not a whole number from " + least + " to " + most);
        }
        return value.longValueExact();
    }

    /** Below 1 it is more likely a fraction, given by mistake. */
    private static double percent(String text, int most) {
        double value = text.matches("\\d{1,4}(\\.\\d{1,20})?%?") ? Double.parseDouble(text.replace("%", "")) : 0;
        if (value < 1 || value > most) {
            throw new TypeConversionException(
                    InputException.quote(text) + " is not a percentage from 1 to " + most + "; write it like 80");
        }
        return value;
    }
}
