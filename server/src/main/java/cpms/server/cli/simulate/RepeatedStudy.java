package cpms.server.cli.simulate;

import picocli.CommandLine.Option;

/** A study that is run many times on fresh cars. */
abstract class RepeatedStudy extends StudyCommand {

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = Ranges.RunCount.class,
            description = "How many days to draw (default: 10; the paper took 100).")
    private int runs = 10;

    @Override
    final int runCount() {
        return runs;
    }
}
