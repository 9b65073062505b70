package cpms.server.console.chargers;

import cpms.db.chargers.MessageLog;
import cpms.db.sql.StoredPage;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Search;
import cpms.server.console.frame.View;
import cpms.server.web.Json;
import cpms.server.web.Request;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The frames that have passed between a charger and us, as they were on the wire. */
public record MessagesPage(ShownCharger charger, Search search, MessageLog.Filter filter, Paged<Line> lines)
        implements View {

    /** A frame need not be JSON, so only its head is read: its type, its id and a call's action. */
    private static final Pattern HEAD =
            Pattern.compile("\\s*\\[\\s*([234])\\s*,\\s*\"([^\"]{0,64})\"\\s*(?:,\\s*\"([^\"]{1,64})\")?");

    /** A frame, and what it is: a call's action, or the call that it answers. */
    public record Line(long id, MessageLog.Message message, String title) {}

    private record CallId(boolean fromCharger, String id) {}

    static MessagesPage of(ShownCharger charger, MessageLog log, Request request) {
        Search search = Search.of(request);
        String word = request.parameter("show");
        MessageLog.Filter filter = Stream.of(MessageLog.Filter.values())
                .filter(each -> Json.word(each).equals(word))
                .findAny()
                .orElse(MessageLog.Filter.ALL);
        StoredPage<MessageLog.Stored> stored =
                log.pageWith(search.text(), filter, charger.id(), request.cursor(), request.limit());
        return new MessagesPage(charger, search, filter, Paged.of(titled(stored), request, line -> line));
    }

    /** Oldest first, since an answer follows its call and a charger may use an id again. */
    private static StoredPage<Line> titled(StoredPage<MessageLog.Stored> page) {
        Map<CallId, String> actions = new HashMap<>();
        Deque<Line> lines = new ArrayDeque<>();
        for (int place = page.items().size() - 1; place >= 0; place--) {
            MessageLog.Stored stored = page.items().get(place);
            lines.addFirst(new Line(stored.id(), stored.message(), title(stored.message(), actions)));
        }
        return new StoredPage<>(List.copyOf(lines), page.next());
    }

    private static String title(MessageLog.Message message, Map<CallId, String> actions) {
        Matcher head = HEAD.matcher(message.frame());
        if (!head.lookingAt()) {
            return "Irregular frame";
        } else if (head.group(1).equals("2")) {
            String action = Objects.requireNonNullElse(head.group(3), "Call");
            actions.put(new CallId(message.fromCharger(), head.group(2)), action);
            return action;
        }
        String action = actions.get(new CallId(!message.fromCharger(), head.group(2)));
        return (head.group(1).equals("3") ? "Answer" : "Error in answer") + (action == null ? "" : " to " + action);
    }
}
