package cpms.server.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.config.InputException;
import cpms.config.settings.Settings;
import cpms.config.settings.Warnings;
import cpms.config.tls.TlsFiles;
import cpms.server.time.WallTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Validate the settings file, and warn of what will disappoint.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private final ConfigOption config = new ConfigOption();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        Settings settings = config.read();
        List<String> warnings = new ArrayList<>(Warnings.about(settings));
        checkCertificates(settings.tls().read()).ifPresent(warnings::add);
        warnings.forEach(warning -> output.remark("warning: " + warning));

        int sites = settings.sites().size();
        int chargers = settings.sites().stream()
                .mapToInt(site -> site.settings().chargers().size())
                .sum();
        ObjectNode result = Output.object().put("sites", sites).put("chargers", chargers);
        warnings.forEach(result.putArray("warnings")::add);
        output.result(
                "%s is valid: %s, %s, %s."
                        .formatted(
                                config.file(),
                                count(sites, "site"),
                                count(chargers, "charger"),
                                count(warnings.size(), "warning")),
                result);
        return 0;
    }

    private static Optional<String> checkCertificates(TlsFiles.Contents contents) {
        try (WallTime time = new WallTime()) {
            Optional<String> fault = contents.fault(time.now());
            if (fault.isPresent()) {
                throw new InputException(fault.get());
            }
            return contents.warning(time.now());
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
