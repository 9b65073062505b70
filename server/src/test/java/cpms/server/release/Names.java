package cpms.server.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the public names in what cpms prints, so that a release's can be looked for among today's. */
final class Names {
    private static final Pattern FUNCTION = Pattern.compile("function _picocli_(\\w+)\\(\\).*");
    private static final Pattern OPTIONS = Pattern.compile(" *local (flag|arg)_opts=(.*)");
    private static final Pattern CHOICES = Pattern.compile(" *local \\w+_option_args=\\((.*)\\) # (\\S+) values");
    private static final Pattern WORD = Pattern.compile("[\\w.-]+");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"[^\"]*\"");

    private Names() {}

    /** Every command, flag and choice of a flag in the script that {@code cpms completion} prints. */
    static SortedSet<String> ofCommands(String script) {
        SortedSet<String> names = new TreeSet<>();
        String command = "";
        for (String line : script.lines().toList()) {
            Matcher function = FUNCTION.matcher(line);
            Matcher options = OPTIONS.matcher(line);
            Matcher choices = CHOICES.matcher(line);
            String prefix = command + " ";
            if (function.matches()) {
                command = function.group(1).replace('_', ' ');
                names.add(command);
            } else if (options.matches()) {
                String value = options.group(1).equals("arg") ? " VALUE" : "";
                words(options.group(2)).forEach(flag -> names.add(prefix + flag + value));
            } else if (choices.matches()) {
                words(choices.group(1)).forEach(choice -> names.add(prefix + choices.group(2) + " " + choice));
            }
        }
        return names;
    }

    /** Every metric of a scrape with its type, and with the names of its labels. The JVM's own depend on the JVM. */
    static SortedSet<String> ofMetrics(String scrape) {
        SortedSet<String> names = new TreeSet<>();
        for (String line : scrape.lines().toList()) {
            if (line.startsWith("# TYPE cpms_")) {
                names.add(line.substring("# TYPE ".length()));
            } else if (line.startsWith("cpms_")) {
                names.add(
                        LABEL.matcher(line.substring(0, line.lastIndexOf(' '))).replaceAll("$1"));
            }
        }
        return names;
    }

    /** The path of every field that has a value, with the kind of the value, such as {@code /loans[]/amountW NUMBER}. */
    static SortedSet<String> ofFields(String path, JsonNode json) {
        SortedSet<String> names = new TreeSet<>();
        if (json.isArray()) {
            json.forEach(item -> names.addAll(ofFields(path + "[]", item)));
        } else if (json.isObject()) {
            json.forEachEntry((name, value) -> names.addAll(ofFields(path + "/" + name, value)));
        } else if (!json.isNull()) {
            names.add(path + " " + json.getNodeType());
        }
        return names;
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }
}
