package cpms.server.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cpms.core.consensus.Vote;
import cpms.core.peers.PeerMessage;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageCodecTest {
    private static final String SLOT = "'slot':{'start':'2030-01-01T12:00:00Z','end':'2030-01-01T12:15:00Z'}";
    private static final String HISTOGRAM = "{'roomW':11000,'bins':[{'level':261888,'ratedW':3300,'sumW':6600}]}";

    /** Other releases depend on these: change them only with a new protocol version. */
    private static final List<String> RELEASED = List.of(
            "{'type':'sums','site':'north','pinnedW':1400,'histogram':" + HISTOGRAM + "," + SLOT + "}",
            "{'type':'estimate','step':7,'meansW':[0.1,-0.0,1.0E300]," + SLOT + "}",
            "{'type':'presence','site':'north','serial':9,'fits':true,'links':['south'],"
                    + "'profile':{'counter':3,'author':'south'},"
                    + "'stance':{'fingerprint':'0a1b','stage':'confirmed','excused':['west']}}",
            "{'type':'standing','site':'north','serial':10,'keptW':3300," + SLOT + ",'waiting':" + HISTOGRAM
                    + ",'loans':[{" + SLOT
                    + ",'lender':'north','number':1,'borrower':'south','amountW':700,'namedLimitW':20000}]}",
            "{'type':'limit','version':{'counter':3,'author':'south'},"
                    + "'points':[{'start':'2030-01-01T12:00:00Z','limitW':20000}]}",
            "{'type':'presence','site':'north','serial':9,'fits':true,'links':[],"
                    + "'profile':{'counter':3,'author':'south'},'edition':[{'counter':3,'author':'south'}],"
                    + "'stance':{'fingerprint':'0a1b','stage':'confirmed','excused':['west']}}",
            "{'type':'restrictions','edition':[{'counter':3,'author':'south'}],"
                    + "'weekly':{'zone':'Europe/Oslo','version':{'counter':3,'author':'south'},"
                    + "'windows':[{'days':['MONDAY'],'from':'22:00','to':'06:30','limitW':20000}]},"
                    + "'cuts':[{'id':'storm','start':'2030-01-01T12:00:00Z','end':'2030-01-01T12:15:00Z','limitW':0,"
                    + "'version':{'counter':2,'author':'south'}}]}");

    @Test
    void writesAndReadsTheReleasedFormat() {
        assertThat(Samples.EVERY_TYPE)
                .map(message -> encode(message).replace('"', '\''))
                .isEqualTo(RELEASED);
        assertThat(RELEASED).map(json -> decode(json).orElseThrow()).isEqualTo(Samples.EVERY_TYPE);
    }

    @Test
    void samplesCoverEveryType() {
        assertThat(Samples.EVERY_TYPE)
                .<Class<?>>map(Object::getClass)
                .containsOnly(PeerMessage.class.getPermittedSubclasses());
        assertThat(Samples.EVERY_TYPE)
                .filteredOn(PeerMessage.Ballot.class::isInstance)
                .<Class<?>>map(ballot -> ((PeerMessage.Ballot) ballot).vote().getClass())
                .containsOnly(Vote.class.getPermittedSubclasses());
    }

    @Property(seed = "1")
    void doublesComeBackBitForBit(@ForAll long bits) {
        double meanW = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(meanW));
        PeerMessage message = Samples.estimate(1, meanW);

        assertThat(decode(encode(message))).contains(message);
    }

    @Test
    void ignoresWhatALaterReleaseAdds() {
        assertThat(decode("{'type':'forecast','site':4}")).isEmpty();
        assertThat(decode("{'type':'estimate','step':2,'meansW':[5],'extra':{}," + SLOT + "}"))
                .contains(Samples.estimate(2, 5.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{'type':'restrictions','cuts':[],'weekly':{'zone':'Mars','version':{'counter':1,'author':''},'windows':[]}}",
                "{'type':'forecast'} {}",
                "{'type':'estimate','meansW':[]," + SLOT + "}",
                "{'type':'estimate','step':1.5,'meansW':[]," + SLOT + "}",
                "{'type':'estimate','step':4294967296,'meansW':[]," + SLOT + "}",
                "{'type':'estimate','step':1,'step':2,'meansW':[]," + SLOT + "}",
                "{'type':'estimate','step':1,'meansW':[1e999]," + SLOT + "}",
                "{'type':'estimate','step':1,'meansW':[null]," + SLOT + "}",
                "{'type':'estimate','step':1,'meansW':[],'slot':{'start':'noon','end':'later'}}",
                "{'type':'limit','version':{'counter':1,'author':''},"
                        + "'points':[{'start':'2030-01-01T12:00:00Z','limitW':-1}]}"
            })
    void rejectsMalformedContent(String json) {
        assertThatIllegalArgumentException().isThrownBy(() -> decode(json));
    }

    private static String encode(PeerMessage message) {
        return new String(Json.write(MessageCodec.encode(message)), UTF_8);
    }

    private static Optional<PeerMessage> decode(String json) {
        return MessageCodec.decode(Json.read(json.replace('\'', '"').getBytes(UTF_8)));
    }
}
