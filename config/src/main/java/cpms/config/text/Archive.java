package cpms.config.text;

import cpms.config.InputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Checks that a workbook can be read in bounded memory, by unpacking it once and keeping nothing. The sizes that an
 * archive states may be false, and the library has no limits of its own: it holds one row at a time, but keeps all that
 * stands outside the rows, such as shared strings and styles.
 */
final class Archive {
    private static final int MAX_UNPACKED_BYTES = 64 << 20;
    private static final int MAX_KEPT_BYTES = 48 << 20;
    private static final int KEPT_FOR_AN_ELEMENT = 32;
    /** The most for one row, or for one tag, text or comment outside the rows. */
    private static final int MAX_PIECE_BYTES = 1 << 20;

    private static final int MAX_DEPTH = 64;
    private static final int MAX_NAMES = 2000;
    /** The library makes room for every cell to the left of one that it meets. */
    private static final Pattern BEYOND_THE_LAST_COLUMN = Pattern.compile("(?:\\D{4}|.{12}).*", Pattern.DOTALL);

    private final Text text;
    private final XMLInputFactory xml = XMLInputFactory.newFactory();
    private long unpacked;
    private long pieceBegan;
    private long kept;

    private Archive(Text text) {
        this.text = text;
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static void inspect(ZipFile zip, Text text) throws IOException {
        Archive archive = new Archive(text);
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream part = zip.getInputStream(entry)) {
                archive.inspect(archive.new Counted(part));
            }
        }
    }

    private void inspect(InputStream part) throws IOException {
        pieceBegan = unpacked;
        try {
            walk(xml.createXMLStreamReader(part));
        } catch (XMLStreamException expected) {
            // It is a picture, say. Were it a part that is needed, the library would stop at the same place.
        }
        byte[] buffer = new byte[8192];
        do {
            pieceBegan = unpacked;
        } while (part.read(buffer, 0, buffer.length) >= 0);
    }

    private void walk(XMLStreamReader reader) throws XMLStreamException {
        Set<String> names = new HashSet<>();
        int depth = 0;
        int rowDepth = 0;
        boolean isKept = true;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                if (rowDepth == 0 && depth == 3 && reader.getLocalName().equals("row")) {
                    rowDepth = depth;
                }
                // A formula with a ref is shared with later rows.
                isKept = rowDepth == 0 || reader.getAttributeValue(null, "ref") != null;
                long bytes = inspectElement(reader, names);
                kept += isKept ? bytes : 0;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                rowDepth = depth == rowDepth ? 0 : rowDepth;
                depth--;
                isKept = rowDepth == 0;
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                names.add(reader.getPITarget());
            } else if (isKept && (reader.isCharacters() || event == XMLStreamConstants.CDATA)) {
                kept += 2L * reader.getTextLength();
            }
            pieceBegan = rowDepth == 0 ? unpacked : pieceBegan;
            if (kept > MAX_KEPT_BYTES || depth > MAX_DEPTH || names.size() > MAX_NAMES) {
                throw tooComplex();
            }
        }
    }

    /** Gives about the memory that keeping it would take. */
    private long inspectElement(XMLStreamReader element, Set<String> names) {
        long bytes = KEPT_FOR_AN_ELEMENT;
        names.add(element.getPrefix() + element.getLocalName());
        for (int i = 0; i < element.getNamespaceCount(); i++) {
            names.add(element.getNamespacePrefix(i) + element.getNamespaceURI(i));
        }
        for (int i = 0; i < element.getAttributeCount(); i++) {
            String value = element.getAttributeValue(i);
            names.add(element.getAttributeLocalName(i));
            bytes += KEPT_FOR_AN_ELEMENT + 2L * value.length();
            if (element.getLocalName().equals("c")
                    && element.getAttributeLocalName(i).equals("r")
                    && BEYOND_THE_LAST_COLUMN.matcher(value).matches()) {
                throw tooComplex();
            }
        }
        return bytes;
    }

    private InputException tooComplex() {
        return text.error("it holds too much text or formatting to be read; save the sheet as CSV");
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream part) {
            super(part);
        }

        @Override
        public int read() throws IOException {
            count(1);
            return super.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            count(Math.max(0, count));
            return count;
        }

        /** The parser closes its input at the end of the document, and more may follow. */
        @Override
        public void close() {}

        private void count(int bytes) {
            unpacked += bytes;
            if (unpacked > MAX_UNPACKED_BYTES) {
                throw text.error("it unpacks to more than " + (MAX_UNPACKED_BYTES >> 20)
                        + " MiB; remove the sheets and columns that are not needed, or save the sheet as CSV");
            } else if (unpacked - pieceBegan > MAX_PIECE_BYTES) {
                throw tooComplex();
            }
        }
    }
}
