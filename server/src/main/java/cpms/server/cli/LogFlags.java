package cpms.server.cli;

import cpms.config.InputException;
import cpms.config.sessions.DurationUnit;
import cpms.config.sessions.EnergyUnit;
import cpms.config.sessions.LogOptions;
import cpms.config.sessions.SessionLog;
import cpms.config.sessions.SessionLogs;
import cpms.config.text.DateOrder;
import cpms.simulator.findings.Subject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A session log, and the flags that say how to read it. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class LogFlags {
    @Parameters(
            paramLabel = "FILE",
            description = "A CSV or xlsx file with a start, an end and an energy column, or ACN-Data's JSON.")
    private Path file;

    @Option(
            names = "--timezone",
            paramLabel = "TZ",
            description = "The zone of the days, and of times with no offset (default: the log's own, or UTC).")
    private @Nullable ZoneId zone;

    @Option(names = "--from", paramLabel = "DAY", description = "The first day of plug-in.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DAY", description = "The first day that is left out.")
    private @Nullable LocalDate to;

    @Option(
            names = "--site-column",
            paramLabel = "COL",
            description = "The column that names each session's site. The sites form a group with equal shares.")
    private @Nullable String siteColumn;

    @Option(
            names = "--start-column",
            paramLabel = "COL",
            description = "The time of plug-in, if not found by name. Join two columns as Date+Time.")
    private @Nullable String startColumn;

    @Option(names = "--end-column", paramLabel = "COL", description = "The time of plug-out, likewise.")
    private @Nullable String endColumn;

    @Option(
            names = "--duration-column",
            paramLabel = "COL",
            description = "The length of the stay, in place of an end.")
    private @Nullable String durationColumn;

    @Option(names = "--energy-column", paramLabel = "COL", description = "The energy, if not found by name.")
    private @Nullable String energyColumn;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "For dates such as 01/02/24.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal-mark",
            paramLabel = ".|,",
            converter = DecimalMark.class,
            description = "For numbers such as 1.250.")
    private @Nullable Character decimalMark;

    @Option(names = "--energy-unit", paramLabel = "wh|kwh|mwh", description = "Where the file names no unit.")
    private @Nullable EnergyUnit energyUnit;

    @Option(names = "--duration-unit", paramLabel = "s|min|h", description = "Likewise, for durations.")
    private @Nullable DurationUnit durationUnit;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "For a workbook in which several sheets have sessions.")
    private @Nullable String sheet;

    @Option(names = "--allow-skipped", description = "Go on even if most rows are skipped.")
    private boolean allowSkipped;

    Path file() {
        return file;
    }

    /** Reads the log, and says which columns were taken and which rows were not. */
    Subject read(long chargerW, Output output) {
        SessionLog log = SessionLogs.read(
                file,
                new LogOptions(
                        zone,
                        from,
                        to,
                        siteColumn,
                        startColumn,
                        endColumn,
                        energyColumn,
                        dateOrder,
                        decimalMark,
                        energyUnit,
                        durationColumn,
                        durationUnit,
                        sheet,
                        allowSkipped));
        output.remark(log.columns().entrySet().stream()
                .map(column -> column.getKey() + " " + InputException.quote(column.getValue()))
                .collect(Collectors.joining(", ", "Columns: ", "")));
        log.skipped().forEach((reason, rows) -> output.remark("Skipped, " + reason + ": " + rows));
        log.warnings().forEach(warning -> output.remark("warning: " + warning));
        Subject subject = Subject.of(String.valueOf(file.getFileName()), log, chargerW);
        subject.warning().ifPresent(warning -> output.remark("warning: " + warning + "; check --charger-kw"));
        return subject;
    }

    static final class DecimalMark implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            if (!text.matches("[.,]")) {
                throw Values.refusal(text, "a decimal mark; write . or ,");
            }
            return text.charAt(0);
        }
    }
}
