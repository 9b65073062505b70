package cpms.server.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import cpms.core.peers.PeerMessage;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class MessageFuzzTest {
    static Stream<byte[]> messageIsRejectedOrSurvivesBeingRelayed() {
        return Samples.EVERY_TYPE.stream().map(message -> Json.write(MessageCodec.encode(message)));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void messageIsRejectedOrSurvivesBeingRelayed(byte[] bytes) {
        Optional<PeerMessage> message;
        try {
            message = MessageCodec.decode(Json.read(bytes));
        } catch (IllegalArgumentException | ArithmeticException rejected) {
            return;
        }
        assertThat(message.map(MessageCodec::encode)
                        .map(Json::write)
                        .map(Json::read)
                        .flatMap(MessageCodec::decode))
                .isEqualTo(message);
    }
}
