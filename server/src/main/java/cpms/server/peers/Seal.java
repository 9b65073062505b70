package cpms.server.peers;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.crypto.Mac;

/**
 * Authenticates the messages of one connection. A long message goes in several frames with a tag each, so nothing
 * unproven piles up, and a slow transfer still shows that the sender is alive. The tag covers the frame's number, which
 * both ends count and neither sends.
 */
final class Seal {
    /** Holds a limit profile of the most points, each at its longest. */
    static final int MAX_MESSAGE_BYTES = 8 << 20;

    private static final int PIECE_BYTES = 16 << 10;
    private static final int TAG_BYTES = 32;
    private static final byte LAST = 0;
    private static final byte MORE = 1;

    static final int MAX_FRAME_BYTES = 1 + PIECE_BYTES + TAG_BYTES;

    private final Direction sending;
    private final Direction receiving;
    private ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

    Seal(byte[] sendingKey, byte[] receivingKey) {
        sending = new Direction(sendingKey);
        receiving = new Direction(receivingKey);
    }

    List<byte[]> frames(byte[] message) {
        List<byte[]> frames = new ArrayList<>();
        for (int from = 0; from < message.length; from += PIECE_BYTES) {
            int length = Math.min(PIECE_BYTES, message.length - from);
            ByteBuffer frame = ByteBuffer.allocate(1 + length + TAG_BYTES)
                    .put(from + length < message.length ? MORE : LAST)
                    .put(message, from, length);
            frames.add(frame.put(sending.nextTag(frame.array())).array());
        }
        return frames;
    }

    /**
     * Takes the next frame, and gives the message if that completes one.
     *
     * @throws IllegalArgumentException if the frame is not the one that the other end sent next, or the message is too
     *     long
     */
    Optional<byte[]> open(byte[] frame) {
        int tagAt = frame.length - TAG_BYTES;
        if (tagAt < 1
                || !MessageDigest.isEqual(receiving.nextTag(frame), Arrays.copyOfRange(frame, tagAt, frame.length))) {
            throw new IllegalArgumentException("it failed authentication, so it was altered on the way");
        }
        unfinished.write(frame, 1, tagAt - 1);
        if (unfinished.size() > MAX_MESSAGE_BYTES) {
            throw new IllegalArgumentException("it is longer than " + MAX_MESSAGE_BYTES + " bytes");
        }
        if (frame[0] == MORE) {
            return Optional.empty();
        }
        byte[] message = unfinished.toByteArray();
        unfinished = new ByteArrayOutputStream();
        return Optional.of(message);
    }

    private static final class Direction {
        private final Mac mac;
        private long sequence;

        Direction(byte[] key) {
            mac = Secret.mac(key);
        }

        byte[] nextTag(byte[] frame) {
            mac.update(ByteBuffer.allocate(Long.BYTES).putLong(sequence++).array());
            mac.update(frame, 0, frame.length - TAG_BYTES);
            return mac.doFinal();
        }
    }
}
