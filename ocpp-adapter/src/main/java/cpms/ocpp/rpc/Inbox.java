package cpms.ocpp.rpc;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/** The other end's calls that wait their turn. OCPP allows none, but some chargers send a backlog all at once. */
final class Inbox {
    private static final int MAX_CALLS = 1000;
    private static final int MAX_CHARACTERS = 2 * Wire.MAX_FRAME_BYTES;

    private record Waiting(Frame.Call call, int characters) {}

    private final Queue<Waiting> waiting = new ArrayDeque<>();
    private int characters;

    /** Returns false if there is no room. */
    boolean offer(Frame.Call call, int length) {
        if (waiting.size() == MAX_CALLS || characters + length > MAX_CHARACTERS) {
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
