package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.Durations;
import cpms.config.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** One key of the file with its value, which is read as whatever the caller expects there. */
public record Entry(Document document, String name, int line, Node node) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,20}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final int LONGEST_VALUE = 4096;
    private static final int DEEPEST_MERGE = 8;

    public InputException error(String problem) {
        return document.text().error(line, problem);
    }

    /** Whether nothing, or YAML's null, follows the key. */
    public boolean isEmpty() {
        return node.getTag().equals(Tag.NULL);
    }

    /** Whether keys and values follow the key. */
    public boolean isSection() {
        return node instanceof MappingNode;
    }

    /** The value as it was written. A message from here never shows it, since it may be a secret. */
    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(name + " takes a single value; put it in quotes if it begins with a bracket");
        }
        if (isEmpty() || !node.getTag().startsWith(Tag.PREFIX)) {
            throw error(name + " has no value; give it one, in quotes if it is null or begins with # ! & or ~");
        }
        String value = document.substitute(scalar.getValue(), line);
        if (value.length() > LONGEST_VALUE) {
            throw error(name + " is too long; it may not pass " + LONGEST_VALUE + " characters");
        }
        if (value.indexOf('\uFFFD') >= 0) {
            throw error(name + " has a character in an unknown encoding; save the file as UTF-8");
        }
        return value;
    }

    String secret() {
        String secret = text();
        if (secret.isBlank() || secret.chars().anyMatch(Character::isISOControl)) {
            throw error(name + " is empty or has a line break or control character in it; give one line of text");
        }
        return secret;
    }

    /** Reads kW as watts, or kWh as watt-hours. */
    public long thousandths(long least, long most, RoundingMode rounding) {
        BigDecimal value = number().movePointRight(3);
        if (value.compareTo(BigDecimal.valueOf(least)) < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw outOfRange("a number", Kilo.of(least), Kilo.of(most));
        }
        return value.setScale(0, rounding).longValueExact();
    }

    public int integer(int least, int most) {
        BigDecimal value = number();
        if (value.compareTo(BigDecimal.valueOf(value.intValue())) != 0
                || value.intValue() < least
                || value.intValue() > most) {
            throw outOfRange("a whole number", String.valueOf(least), String.valueOf(most));
        }
        return value.intValue();
    }

    public BigDecimal number() {
        String written = text().strip();
        if (!NUMBER.matcher(written).matches()) {
            throw error(name + " is " + quote(written) + "; write a number with a decimal point and no unit, like 0.5");
        }
        return new BigDecimal(written);
    }

    /** A duration in whole seconds between two others, which are spelled as in the file. */
    public Duration duration(String least, String most) {
        String written = text();
        Duration value;
        try {
            value = Durations.parse(written);
        } catch (InputException e) {
            throw error(name + ": " + e.getMessage());
        }
        if (value.toMillisPart() != 0
                || value.compareTo(Durations.parse(least)) < 0
                || value.compareTo(Durations.parse(most)) > 0) {
            throw outOfRange("whole seconds", least, most);
        }
        return value;
    }

    public <T> T oneOf(Collection<T> choices, Function<T, String> nameOf) {
        String written = text();
        return choices.stream()
                .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(written))
                .findFirst()
                .orElseThrow(() -> error(name + " is " + quote(written) + "; it must be "
                        + String.join(" or ", choices.stream().map(nameOf).toList())));
    }

    public List<Entry> items(String itemName) {
        if (isEmpty()) {
            return List.of();
        }
        if (!(node instanceof SequenceNode list)) {
            throw error(name + " takes a list; write it as [a, b], or begin each item with a dash");
        }
        return list.getValue().stream()
                .map(item -> new Entry(document, itemName, Document.lineOf(item.getStartMark()), item))
                .toList();
    }

    /** The items of a list, or else the one value. */
    List<Entry> oneOrMore() {
        return node instanceof SequenceNode ? items(name) : List.of(this);
    }

    public Fields fields(String... known) {
        return Fields.of(this, List.of(known));
    }

    /** What is under this key, by key, in the order written. */
    public Map<String, Entry> children() {
        return children(0);
    }

    private Map<String, Entry> children(int merges) {
        Map<String, Entry> children = new LinkedHashMap<>();
        if (isEmpty()) {
            return children;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error(name + " must be made of keys and values; write them as `key: value`");
        }
        for (NodeTuple tuple : mapping.getValue()) {
            int keyLine = Document.lineOf(tuple.getKeyNode().getStartMark());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw document.text().error(keyLine, "a key must be a plain name; check the brackets");
            }
            Entry child = new Entry(document, key.getValue(), keyLine, tuple.getValueNode());
            Entry first = children.putIfAbsent(child.name, child);
            if (first != null) {
                throw child.error(quote(child.name) + " is already given on line " + first.line + "; keep one");
            }
        }
        Entry merged = document.isLiteral() ? null : children.remove("<<");
        if (merged != null) {
            if (merges == DEEPEST_MERGE) {
                throw merged.error("<< is nested more than " + DEEPEST_MERGE + " deep; write the keys out");
            }
            merged.children(merges + 1).forEach(children::putIfAbsent);
        }
        return children;
    }

    private InputException outOfRange(String kind, String least, String most) {
        return error(name + " is " + quote(text()) + "; it must be " + kind + " from " + least + " to " + most);
    }
}
