package cpms.simulator.report;

/** Builds HTML and SVG. Text and the values of attributes are always escaped. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** Attributes come in pairs of a name and a value. */
    Markup open(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            String text = value instanceof Double number ? pixels(number) : escape(value.toString());
            if (!text.isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"").append(text).append('"');
            }
        }
        out.append('>');
        return this;
    }

    Markup close(String tag) {
        out.append("</").append(tag).append(">\n");
        return this;
    }

    Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).verbatim(escape(text)).close(tag);
    }

    /** Only for what this package wrote itself. */
    Markup verbatim(String markup) {
        out.append(markup);
        return this;
    }

    static String pixels(double value) {
        return Numbers.plain(Math.round(value * 10) / 10.0);
    }

    /** XML has no way at all to write control characters and broken surrogates. */
    private static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
