package cpms.config.settings;

import cpms.config.text.Text;
import java.io.StringReader;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * A YAML file. Parsing stops at nodes, so nothing is converted.
 *
 * @param environment what its values may refer to, or null if it is all to be taken literally
 */
public record Document(Text text, @Nullable Map<String, String> environment) {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\$\\{|\\$\\{(?:([A-Za-z_]\\w{0,199})})?");

    /** The cure is for a file with nothing in it. */
    public Entry root(String cureIfEmpty) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(SettingsFile.MAX_BYTES);
        // Aliases are followed only as deep as the settings go, so they cannot multiply.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        String yaml = text.looksLikeJson() ? jsonAsYaml(text.content()) : text.content();
        try {
            Node root = new Yaml(options).compose(new StringReader(yaml));
            if (root == null) {
                throw text.error(1, "there are no settings in it; " + cureIfEmpty);
            }
            return new Entry(this, "the file", lineOf(root.getStartMark()), root);
        } catch (MarkedYAMLException e) {
            // The library's full message quotes the line, which may hold a secret.
            int line = lineOf(e.getProblemMark());
            throw text.error(line, "this is not valid YAML (" + e.getProblem() + "); " + cure(line));
        } catch (ReaderException e) {
            long line = 1
                    + yaml.chars()
                            .limit(yaml.indexOf(e.getCodePoint()))
                            .filter(c -> c == '\n')
                            .count();
            throw text.error((int) line, "remove the control character U+%04X".formatted(e.getCodePoint()));
        } catch (YAMLException e) {
            throw text.error(1, "this is too complex (" + e.getMessage() + "); simplify it");
        }
    }

    boolean isLiteral() {
        return environment == null;
    }

    static int lineOf(Mark mark) {
        return mark.getLine() + 1;
    }

    /** Replaces each reference to a variable, once: what a variable holds is never looked into. */
    String substitute(String value, int line) {
        if (environment == null) {
            return value;
        }
        return REFERENCE.matcher(value).replaceAll(reference -> {
            if (reference.group().startsWith("$$")) {
                return Matcher.quoteReplacement("${");
            }
            String name = reference.group(1);
            if (name == null) {
                throw text.error(line, "write ${NAME} for an environment variable, or $${ for a literal ${");
            }
            String replacement = environment.get(name);
            if (replacement == null) {
                throw text.error(
                        line, "the environment variable " + name + " is not set; set it, or write the value here");
            }
            return Matcher.quoteReplacement(replacement);
        });
    }

    /** JSON may be laid out with tabs and may escape a slash. The YAML parser takes neither. */
    private static String jsonAsYaml(String json) {
        return json.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2");
    }

    private String cure(int line) {
        String written = text.content().lines().skip(line - 1L).findFirst().orElse("");
        if (written.contains("\t")) {
            return "indent with spaces, not tabs";
        }
        if (text.content().contains("\u00A0")) {
            return "replace the no-break spaces in the file with plain ones";
        }
        return written.contains("${")
                ? "inside { } or [ ], put quotes round \"${NAME}\""
                : "check the indentation and brackets, and put quotes round a value with punctuation in it";
    }
}
