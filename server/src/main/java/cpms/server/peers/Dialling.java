package cpms.server.peers;

/** The dialler's side of the handshake, up to the sealed message by which the listener proves itself. */
final class Dialling implements Connection.Stage {
    private final Connection connection;
    private final Secret secret;
    private final RemoteLink link;
    private boolean proofSent;

    Dialling(Connection connection, Secret secret, RemoteLink link) {
        this.connection = connection;
        this.secret = secret;
        this.link = link;
    }

    @Override
    public void heard(Fields message) {
        if (proofSent) {
            Conversation.begin(connection, link, true).heard(message);
        } else if (!message.type().equals("challenge")) {
            throw new IllegalArgumentException("it is not a challenge");
        } else if (message.int32("protocol") != Handshake.PROTOCOL) {
            connection.end(new Problem(
                    Problem.Kind.PROTOCOL,
                    "%s speaks version %s of the peer protocol, and this release version %s; upgrade the older"
                            .formatted(link.ends().neighbour(), message.int32("protocol"), Handshake.PROTOCOL)));
        } else {
            prove(message.text("nonce"));
        }
    }

    /** A listener gives no reason to one whose proof fails, so hanging up at that point is the sign. */
    @Override
    public void ended(Problem problem) {
        String neighbour = link.ends().neighbour();
        if (proofSent) {
            link.dialFailed(new Problem(
                    Problem.Kind.SECRET,
                    neighbour + " did not prove that it has the same secret; check group.secret at both ends"));
        } else if (problem.kind() == Problem.Kind.BROKEN) {
            link.dialFailed(new Problem(
                    Problem.Kind.UNREACHABLE, "no peer answers at the url of " + neighbour + ": " + problem.text()));
        } else {
            link.dialFailed(problem);
        }
    }

    private void prove(String listenerNonce) {
        Ends ends = link.ends();
        Handshake handshake = new Handshake(secret, ends.site(), ends.neighbour(), secret.nonce(), listenerNonce);
        connection.send(Json.message("hello")
                .put("protocol", Handshake.PROTOCOL)
                .put("from", ends.site())
                .put("to", ends.neighbour())
                .put("nonce", handshake.diallerNonce())
                .put("proof", handshake.proof()));
        connection.seal(handshake.diallerSeal());
        proofSent = true;
    }
}
