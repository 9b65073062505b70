package cpms.config.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.config.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The decoded content of a file or a request.
 *
 * @param source what messages call it
 * @param content without a byte-order mark, and with every line ended by a bare line feed
 */
public record Text(String source, String content) {
    /** What spreadsheets on Windows save in. It includes Latin-1. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+[{\\]])");
    private static final Pattern WRAPPING = Pattern.compile("(?:\\s{0,99}(?:```|//|#).{0,999}\\n){1,9}");
    private static final int SAMPLE = 4096;
    private static final String MARK = "\uFEFF";

    /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    /** Reads any form of Unicode, and takes a file that is none to be in the fallback encoding. */
    public static Text read(Path file, int maxBytes, Charset fallback) {
        return decode(bytes(file, maxBytes), file.toString(), maxBytes, fallback);
    }

    /** Reads one byte more than the limit at most, which tells {@link #decode} that the file is too large. */
    public static byte[] bytes(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(maxBytes + 1);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file; check the path", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": this user may not read it; check its permissions", e);
        } catch (IOException e) {
            throw new InputException(file + ": it cannot be read (" + e.getMessage() + "); check the path", e);
        }
    }

    /** As {@link #read}, for bytes that are already at hand. */
    public static Text decode(byte[] bytes, String source, int maxBytes, Charset fallback) {
        requireSize(bytes, source, maxBytes);
        String content = wide(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> utf8(bytes, fallback));
        // A stray NUL is padding. Among other control codes it marks a binary file.
        if (content.indexOf('\0') >= 0 && content.chars().limit(SAMPLE).anyMatch(c -> c > 0 && c < '\t')) {
            throw new InputException(
                    source + ": it is not text; unpack it if it is an archive, or save it as CSV if it is a workbook");
        }
        return new Text(source, content.replace(MARK, "").replace("\r\n", "\n").replace('\r', '\n'));
    }

    public static void requireSize(byte[] bytes, String source, int maxBytes) {
        if (bytes.length > maxBytes) {
            throw new InputException(source + ": it is larger than " + (maxBytes >> 20) + " MiB; make it smaller");
        }
    }

    public boolean looksLikeJson() {
        return JSON.matcher(content).lookingAt();
    }

    /** The JSON alone, if that is what stands under a comment or in a fence of Markdown. Its lines keep their numbers. */
    public Text unwrapped() {
        Matcher opening = WRAPPING.matcher(content);
        if (!opening.lookingAt()
                || !JSON.matcher(content)
                        .region(opening.end(), content.length())
                        .lookingAt()) {
            return this;
        }
        String rest = content.substring(opening.end()).stripTrailing();
        return new Text(
                source,
                opening.group().replaceAll(".+", "")
                        + rest.substring(0, rest.length() - (rest.endsWith("```") ? 3 : 0)));
    }

    public InputException error(int line, String problem) {
        return InputException.at(source, line, problem);
    }

    /** A fault of the whole text rather than of one line. */
    public InputException error(String problem) {
        return new InputException(source + ": " + problem);
    }

    private static Optional<Charset> wide(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        // Unmarked UTF-16 shows in the zero half of each digit and Latin letter.
        int sampled = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sampled / 4) {
            return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
        }
        return Optional.empty();
    }

    /** Falls back byte by byte, so that a file that was edited in two encodings still reads as it was meant. */
    private static String utf8(byte[] bytes, Charset fallback) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(SAMPLE);
        StringBuilder content = new StringBuilder(bytes.length);
        while (in.hasRemaining()) {
            boolean isFaulty = decoder.decode(in, piece.clear(), true).isError();
            // A mark that was kept would double the size of a text that is otherwise Latin-1.
            content.append(piece.flip().toString().replace(MARK, ""));
            if (isFaulty) {
                content.append(new String(new byte[] {in.get()}, fallback));
            }
        }
        return content.toString();
    }
}
