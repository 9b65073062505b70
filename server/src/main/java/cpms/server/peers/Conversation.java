package cpms.server.peers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/**
 * A connection whose other end has proved itself. Both ends greet and check the {@link Terms}. Then the end that
 * {@linkplain Ends#chooses() chooses} offers the connection, the other accepts, and the first opens it as the link.
 * Since only one end chooses, two connections made at once cannot displace each other.
 */
final class Conversation implements Connection.Stage {
    private enum Awaiting {
        GREETING,
        OFFER,
        ACCEPT,
        OPEN,
        TRAFFIC
    }

    private final Connection connection;
    private final RemoteLink link;
    private final boolean dialled;
    private Awaiting awaiting = Awaiting.GREETING;

    private Conversation(Connection connection, RemoteLink link, boolean dialled) {
        this.connection = connection;
        this.link = link;
        this.dialled = dialled;
    }

    static Conversation begin(Connection connection, RemoteLink link, boolean dialled) {
        Conversation conversation = new Conversation(connection, link, dialled);
        connection.enter(conversation);
        connection.send(
                conversation.stamped("greeting").put("fingerprint", link.terms().fingerprint()));
        return conversation;
    }

    @Override
    public void heard(Fields message) {
        switch (message.type()) {
            case "greeting" -> greeted(message);
            case "offer" -> offered(message);
            case "accept" -> accepted(message);
            case "open" -> {
                step(Awaiting.OPEN, Awaiting.TRAFFIC);
                link.adopt(connection);
            }
            case "ping" -> clockProblem(message).ifPresent(connection::refuse);
            case "refusal" -> connection.end(Problem.ofRefusal(message));
            default ->
                MessageCodec.decode(message).ifPresent(content -> {
                    step(Awaiting.TRAFFIC, Awaiting.TRAFFIC);
                    link.received(content);
                });
        }
    }

    @Override
    public void beat() {
        if (awaiting == Awaiting.TRAFFIC) {
            connection.send(stamped("ping"));
        }
    }

    @Override
    public void ended(Problem problem) {
        link.lost(connection, problem);
        if (dialled) {
            link.dialEnded();
        }
    }

    private void greeted(Fields greeting) {
        boolean chooses = link.ends().chooses();
        step(Awaiting.GREETING, chooses ? Awaiting.ACCEPT : Awaiting.OFFER);
        Optional<Problem> problem = link.terms()
                .checkSettings(link.ends(), greeting.text("fingerprint"))
                .or(() -> clockProblem(greeting));
        if (problem.isPresent()) {
            connection.refuse(problem.get());
        } else if (chooses) {
            connection.send(stamped("offer"));
        }
    }

    private void offered(Fields offer) {
        step(Awaiting.OFFER, Awaiting.OPEN);
        clockProblem(offer)
                .ifPresentOrElse(
                        connection::refuse,
                        () -> connection.send(stamped("accept").put("epoch", link.epoch())));
    }

    private void accepted(Fields accept) {
        step(Awaiting.ACCEPT, Awaiting.TRAFFIC);
        String epoch = accept.text("epoch");
        clockProblem(accept).or(() -> link.choose(epoch)).ifPresentOrElse(connection::refuse, () -> {
            connection.send(Json.message("open"));
            link.adopt(connection);
        });
    }

    private void step(Awaiting from, Awaiting to) {
        if (awaiting != from) {
            throw new IllegalArgumentException("it came out of turn");
        }
        awaiting = to;
    }

    private Optional<Problem> clockProblem(Fields message) {
        return link.terms().checkClock(link.ends(), message.time("time"));
    }

    private ObjectNode stamped(String type) {
        return Json.message(type).put("time", link.terms().time().now().toString());
    }
}
