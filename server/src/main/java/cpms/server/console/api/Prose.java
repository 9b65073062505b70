package cpms.server.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** As much Markdown as the API's description uses: paragraphs, lists and code. */
public record Prose(List<Block> blocks) {

    /** A paragraph has one line, and a list one for each item. */
    public record Block(boolean isList, List<Line> lines) {}

    /** Text and code take turns, beginning with text. */
    public record Line(List<String> parts) {
        static Line of(String text) {
            return new Line(List.of(text.split("`", -1)));
        }
    }

    public Prose opening() {
        return new Prose(blocks.stream().limit(1).toList());
    }

    /** The {@code description} of any part of the document. */
    static Prose of(JsonNode described) {
        return new Prose(Stream.of(described.path("description").asText().split("\n\n"))
                .filter(block -> !block.isBlank())
                .map(block -> block.startsWith("- ")
                        ? new Block(
                                true,
                                Stream.of(block.substring(2).split("\n- "))
                                        .map(Line::of)
                                        .toList())
                        : new Block(false, List.of(Line.of(block))))
                .toList());
    }
}
