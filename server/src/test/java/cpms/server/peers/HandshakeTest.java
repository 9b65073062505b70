package cpms.server.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandshakeTest {
    private static final byte[] MESSAGE = "{}".getBytes(UTF_8);

    private final Secret secret = new Secret("secret");
    private final Handshake handshake = new Handshake(secret, "north", "south", "1", "2");

    /** The values were worked out with Python's hmac module from the description in docs/peers.md. */
    @Test
    void followsTheReleasedFormat() {
        assertThat(handshake.proof()).isEqualTo("8e2222ac5400360003839638541a42f4d209a0c365979b2843eed3f180056f68");
        assertThat(HexFormat.of()
                        .formatHex(handshake.diallerSeal().frames(MESSAGE).get(0)))
                .isEqualTo("007b7d5e0446eef2f64b229ab4e221b1a53e70f52b0e95fdf3be86c98a5838b3858488");
    }

    @Test
    void proofsAndFramesAreUselessOnAnyOtherConnection() {
        byte[] frame = handshake.diallerSeal().frames(MESSAGE).get(0);

        assertThat(handshake.listenerSeal().open(frame)).contains(MESSAGE);
        for (Handshake other : List.of(
                new Handshake(new Secret("other"), "north", "south", "1", "2"),
                new Handshake(secret, "south", "north", "1", "2"),
                new Handshake(secret, "norths", "outh", "1", "2"),
                new Handshake(secret, "north", "south", "3", "2"),
                new Handshake(secret, "north", "south", "1", "3"))) {
            assertThat(other.isProvedBy(handshake.proof())).isFalse();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> other.listenerSeal().open(frame));
        }
    }

    @Test
    void aFrameCannotBeReflectedToItsSender() {
        Seal seal = handshake.diallerSeal();
        byte[] frame = seal.frames(MESSAGE).get(0);

        assertThatIllegalArgumentException().isThrownBy(() -> seal.open(frame));
    }

    @Test
    void aMessageOverTheLimitIsRejected() {
        List<byte[]> frames = handshake.diallerSeal().frames(new byte[Seal.MAX_MESSAGE_BYTES + 1]);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> frames.forEach(handshake.listenerSeal()::open))
                .withMessageContaining("longer than");
    }
}
