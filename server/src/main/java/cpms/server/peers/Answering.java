package cpms.server.peers;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The listener's side of the handshake. Until the dialler has proved itself, it is told a random number and no more. */
final class Answering implements Connection.Stage {
    private final Connection connection;
    private final Secret secret;
    private final Function<Ends, @Nullable RemoteLink> links;
    private final Runnable onProof;
    private final String nonce;

    Answering(Connection connection, Secret secret, Function<Ends, @Nullable RemoteLink> links, Runnable onProof) {
        this.connection = connection;
        this.secret = secret;
        this.links = links;
        this.onProof = onProof;
        nonce = secret.nonce();
    }

    @Override
    public void opened() {
        connection.send(
                Json.message("challenge").put("protocol", Handshake.PROTOCOL).put("nonce", nonce));
    }

    @Override
    public void heard(Fields hello) {
        Ends ends = new Ends(hello.text("to"), hello.text("from"));
        Handshake handshake = new Handshake(secret, ends.neighbour(), ends.site(), hello.text("nonce"), nonce);
        if (!hello.type().equals("hello")
                || hello.int32("protocol") != Handshake.PROTOCOL
                || !handshake.isProvedBy(hello.text("proof"))) {
            throw new IllegalArgumentException("it does not prove the secret");
        }
        onProof.run();
        connection.seal(handshake.listenerSeal());
        RemoteLink link = links.apply(ends);
        if (link == null) {
            connection.refuse(new Problem(
                    Problem.Kind.MEMBERSHIP,
                    "the process at the url of %s does not run it with %s as a neighbour; check the url and the links"
                            .formatted(ends.site(), ends.neighbour())));
        } else {
            Conversation.begin(connection, link, false);
        }
    }

    /** A stranger may claim any name, so its failure says nothing about any link. */
    @Override
    public void ended(Problem problem) {}
}
