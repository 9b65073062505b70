package cpms.server.cli.simulate;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.ScenarioFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "scenario", description = "Your own fleet, sites, links, base load and limit, from a file.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ScenarioCommand extends OneScenarioCommand {

    @Parameters(paramLabel = "FILE", description = "The scenario, in YAML or JSON; see docs/studies.md.")
    private Path file;

    @Override
    String title() {
        return "The scenario " + file.getFileName();
    }

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    Scenario scenario() {
        return ScenarioFile.read(file, System.getenv());
    }
}
