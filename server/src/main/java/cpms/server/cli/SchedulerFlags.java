package cpms.server.cli;

import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings.Defaults;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The settings of a site that a replay of its log depends on. */
final class SchedulerFlags {
    @Option(
            names = "--policy",
            paramLabel = "deadline|paper",
            converter = Values.PolicyName.class,
            description = "How cars are scored (default: deadline).")
    private Policy policy = Rules.defaults().policy();

    @Option(
            names = "--default-kwh",
            paramLabel = "KWH",
            converter = WattHours.class,
            description = "The need that is assumed where needs are unknown (default: 20).")
    private long energyWh = Defaults.USUAL.energyWh();

    @Option(
            names = "--default-stay",
            paramLabel = "TIME",
            description = "The stay that is assumed there (default: 12h).")
    private Duration stay = Defaults.USUAL.stay();

    Rules rules(Consensus consensus) {
        return new Rules(Rules.defaults().slot(), Rules.defaults().settle(), policy, consensus);
    }

    Defaults defaults() {
        return new Defaults(energyWh, stay, Defaults.USUAL.batteryWh());
    }

    static final class WattHours implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return new Values.Watts().convert(text);
            } catch (TypeConversionException e) {
                throw Values.refusal(text, "an energy; write a number of kWh from 0.001 to 999999999, like 12.5");
            }
        }
    }
}
