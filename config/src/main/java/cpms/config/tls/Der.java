package cpms.config.tls;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.PublicKey;
import java.util.Arrays;

/** Just enough DER to wrap OpenSSL's traditional keys as PKCS#8, the only form that the JDK reads. */
final class Der {
    static final byte SEQUENCE = 0x30;
    private static final byte OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};
    private static final int LONG_FORM = 0x80;

    private Der() {}

    /** A PKCS#1 or SEC 1 key lacks only the name of its algorithm and curve, which the public key has. */
    static byte[] pkcs8(byte[] traditional, PublicKey publicKey) {
        return element(SEQUENCE, VERSION_0, firstWithin(publicKey.getEncoded()), element(OCTET_STRING, traditional));
    }

    private static byte[] firstWithin(byte[] sequence) {
        ByteBuffer in = ByteBuffer.wrap(sequence);
        readHead(in);
        int start = in.position();
        int length = readHead(in);
        return Arrays.copyOfRange(sequence, start, in.position() + length);
    }

    /** Reads a tag and a length, and gives the length. */
    private static int readHead(ByteBuffer in) {
        in.get();
        int first = Byte.toUnsignedInt(in.get());
        int length = first < LONG_FORM ? first : 0;
        for (int i = LONG_FORM; i < first; i++) {
            length = length << Byte.SIZE | Byte.toUnsignedInt(in.get());
        }
        return length;
    }

    private static byte[] element(byte tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        int digits = Integer.BYTES - Integer.numberOfLeadingZeros(length | 1) / Byte.SIZE;
        if (length >= LONG_FORM) {
            out.write(LONG_FORM | digits);
        }
        for (int digit = digits - 1; digit >= 0; digit--) {
            out.write(length >> (Byte.SIZE * digit));
        }
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
