package cpms.ocpp.rpc;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/** The other end's calls that wait their turn. OCPP allows none, but some chargers send a backlog all at once. */
final class Inbox {
    private static final int MAX_CALLS = Allowance.MESSAGES_SAVED;

    private record Waiting(Frame.Call call, int characters) {}

    private final Queue<Waiting> waiting = new ArrayDeque<>();
    private final int maxCharacters;
    private int characters;

    Inbox(int maxFrameBytes) {
        maxCharacters = Math.max(maxFrameBytes, 2 * Listener.USUAL_FRAME_BYTES);
    }

    /** Returns false if there is no room. */
    boolean offer(Frame.Call call, int length) {
        if (waiting.size() == MAX_CALLS || characters + length > maxCharacters) {
            return false;
        }
        characters += length;
        return waiting.add(new Waiting(call, length));
    }

    Optional<Frame.Call> take() {
        Waiting next = waiting.poll();
        if (next == null) {
            return Optional.empty();
        }
        characters -= next.characters();
        return Optional.of(next.call());
    }
}
