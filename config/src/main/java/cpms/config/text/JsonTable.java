package cpms.config.text;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import cpms.config.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A list of JSON objects, seen as a table whose first row is their keys. Nested values are not looked into. */
public final class JsonTable implements Table {
    private static final int MAX_KEYS = 100;
    private static final int LONGEST_CELL = 200;
    private static final String NESTED = "(nested)";

    private final Text text;
    private final int maxObjects;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Row> objects = new ArrayList<>();
    private final List<Row> otherKeys = new ArrayList<>();
    private boolean isCutShort;

    private JsonTable(Text text, int maxObjects) {
        this.text = text;
        this.maxObjects = maxObjects;
    }

    /** Reads the list under a key of the outermost object, or the outermost list itself. */
    public static JsonTable of(Text text, String listKey, int maxObjects) {
        return new JsonTable(text, maxObjects).read(List.of(listKey), /* mayBeCutShort= */ false);
    }

    /** Likewise under any of several keys, for a download that may end before its list does. It keeps the whole objects. */
    public static JsonTable ofDownload(Text text, List<String> listKeys, int maxObjects) {
        return new JsonTable(text, maxObjects).read(listKeys, /* mayBeCutShort= */ true);
    }

    public boolean isCutShort() {
        return isCutShort;
    }

    private JsonTable read(List<String> listKeys, boolean mayBeCutShort) {
        JsonFactory json = JsonFactory.builder()
                // Python writes a missing number as NaN. It is then a cell like any other that is no number.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .configure(JsonReadFeature.ALLOW_TRAILING_COMMA, mayBeCutShort)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxStringLength(1 << 20).build())
                .build();
        try (JsonParser parser = json.createParser(text.content())) {
            try {
                readDocument(parser, listKeys);
            } catch (JsonProcessingException e) {
                isCutShort = mayBeCutShort
                        && !objects.isEmpty()
                        && (e.getOriginalMessage().contains("end-of-input")
                                || parser.currentLocation().getCharOffset()
                                        >= text.content().length());
                if (!isCutShort) {
                    String fault = e.getOriginalMessage().replaceFirst("(?s)(: | \\(start marker).*", "");
                    throw text.error(
                            parser.currentLocation().getLineNr(),
                            "this is not valid JSON (" + fault.replaceAll("\\p{Cc}", "?")
                                    + "); check the commas, quotes and brackets");
                }
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException("reading a string cannot fail", e);
        }
    }

    /** The first keys beside the list, each as a row of one cell. */
    public List<Row> otherKeys() {
        return List.copyOf(otherKeys);
    }

    /** The keys of the objects, in the order of the cells. */
    public List<String> keys() {
        return List.copyOf(columns.keySet());
    }

    /** One row for each object, in which null is an empty cell. */
    public List<Row> objects() {
        return Collections.unmodifiableList(objects);
    }

    @Override
    public Text text() {
        return text;
    }

    @Override
    public void scan(Predicate<Row> reader) {
        boolean more = !objects.isEmpty() && reader.test(new Row(objects.get(0).line(), keys()));
        for (int i = 0; more && i < objects.size(); i++) {
            more = reader.test(objects.get(i));
        }
    }

    @Override
    public boolean impliesDecimalPoint() {
        return true;
    }

    private void readDocument(JsonParser parser, List<String> listKeys) throws IOException {
        boolean found = parser.nextToken() == JsonToken.START_ARRAY;
        if (found) {
            readList(parser);
        } else {
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && listKeys.contains(key) && !found) {
                    readList(parser);
                    found = true;
                } else {
                    if (otherKeys.size() < MAX_KEYS) {
                        otherKeys.add(new Row(lineOf(parser), List.of(key)));
                    }
                    parser.skipChildren();
                }
            }
        }
        if (!found) {
            String listKey = listKeys.get(0);
            throw text.error(1, "there is no list called " + listKey + "; write {\"" + listKey + "\": [{...}, {...}]}");
        }
        if (parser.nextToken() != null) {
            throw error(parser, "more follows the end of the JSON; keep one document");
        }
    }

    private void readList(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.isExpectedStartObjectToken()) {
                throw error(parser, "each item of the list must be an object; write it as {\"key\": value}");
            }
            if (objects.size() == maxObjects) {
                throw error(parser, "the list may not pass " + maxObjects + " objects; shorten it");
            }
            objects.add(readObject(parser).packed());
        }
    }

    private Row readObject(JsonParser parser) throws IOException {
        int line = lineOf(parser);
        List<String> cells = new ArrayList<>();
        Set<String> given = new HashSet<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            int column = columns.computeIfAbsent(key, added -> columns.size());
            if (column == MAX_KEYS) {
                throw error(parser, "the objects have more than " + MAX_KEYS + " different keys; drop some");
            }
            if (!given.add(key)) {
                throw error(parser, "this is not valid JSON (Duplicate field " + quote(key) + "); keep one");
            }
            while (cells.size() <= column) {
                cells.add("");
            }
            JsonToken value = parser.nextToken();
            if (value != JsonToken.VALUE_NULL) {
                String cell = value.isStructStart() ? NESTED : parser.getText();
                cells.set(column, cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "..." : cell);
            }
            parser.skipChildren();
        }
        return new Row(line, cells);
    }

    private InputException error(JsonParser parser, String problem) {
        return text.error(lineOf(parser), problem);
    }

    private static int lineOf(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
