package cpms.ocpp.rpc;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;

/**
 * Cuts a charger's long WebSocket frames into fragments (RFC 6455, 5.4) before they are decoded. Netty holds a frame whole,
 * so this is what lets the {@link Joiner} see a long message as it comes. Whatever is wrong is passed on for Netty to refuse.
 */
final class Splitter extends ByteToMessageDecoder {
    // Both are multiples of the mask's length, so each fragment takes the frame's mask as it is.
    private static final int PLAIN_PIECE_BYTES = 16 << 10;

    /** Deflate packs a thousand to one at most, so such a piece inflates to no more than the usual limit. */
    private static final int COMPRESSED_PIECE_BYTES = 1 << 10;

    private static final int FINAL = 0x80;
    private static final int COMPRESSED = 0x40;
    private static final int CONTROL = 0x08;
    private static final int OPCODE = 0x0f;
    private static final int MASKED = 0x80;
    private static final int SHORT_LENGTH = 126;
    private static final int LONG_LENGTH = 127;

    private int pieceBytes = PLAIN_PIECE_BYTES;

    /** What is left of a frame that is passed on as it is. */
    private long toPass;

    /** What is left of the payload of a frame that is being cut. */
    private long toCut;

    private int head;
    private int mask;

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (toPass == 0 && toCut == 0) {
            readHeader(in);
        }
        if (toPass > 0) {
            int length = (int) Math.min(toPass, in.readableBytes());
            toPass -= length;
            out.add(in.readRetainedSlice(length));
        } else if (toCut > 0 && in.readableBytes() >= Math.min(toCut, pieceBytes)) {
            out.add(fragment(context, in, (int) Math.min(toCut, pieceBytes)));
        }
    }

    private void readHeader(ByteBuf in) {
        if (in.readableBytes() < 2) {
            return;
        }
        int at = in.readerIndex();
        int second = in.getUnsignedByte(at + 1);
        int stated = second & ~MASKED;
        int lengthBytes = stated == LONG_LENGTH ? Long.BYTES : stated == SHORT_LENGTH ? Short.BYTES : 0;
        boolean isMasked = (second & MASKED) != 0;
        int headerBytes = 2 + lengthBytes + (isMasked ? Integer.BYTES : 0);
        if (in.readableBytes() < headerBytes) {
            return;
        }
        long length = stated == LONG_LENGTH
                ? in.getLong(at + 2)
                : stated == SHORT_LENGTH ? in.getUnsignedShort(at + 2) : stated;
        head = in.getUnsignedByte(at);
        boolean isData = (head & CONTROL) == 0;
        if (isData && (head & OPCODE) != 0) {
            pieceBytes = (head & COMPRESSED) == 0 ? PLAIN_PIECE_BYTES : COMPRESSED_PIECE_BYTES;
        }
        if (length < 0 || length > Joiner.MAX_ENDING_BYTES) {
            toPass = Long.MAX_VALUE;
        } else if (isData && isMasked && length > pieceBytes) {
            toCut = length;
            mask = in.getInt(at + 2 + lengthBytes);
            in.skipBytes(headerBytes);
        } else {
            toPass = headerBytes + length;
        }
    }

    private ByteBuf fragment(ChannelHandlerContext context, ByteBuf in, int length) {
        toCut -= length;
        ByteBuf fragment = context.alloc().buffer(length + Long.BYTES).writeByte(toCut == 0 ? head : head & ~FINAL);
        if (length < SHORT_LENGTH) {
            fragment.writeByte(MASKED | length);
        } else {
            fragment.writeByte(MASKED | SHORT_LENGTH).writeShort(length);
        }
        // Those that follow are continuations, which have no opcode and no other flag.
        head &= FINAL;
        return fragment.writeInt(mask).writeBytes(in, length);
    }
}
