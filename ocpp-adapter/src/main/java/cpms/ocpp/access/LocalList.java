package cpms.ocpp.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.OcppVersion;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One charger's local authorization list, for the length of one update. Its methods block until it has answered. */
public final class LocalList {
    private static final String CONTROLLER = "LocalAuthListCtrlr";
    private static final Variable ENTRIES = new Variable("LocalAuthListMaxLength", CONTROLLER, "Entries", "MaxSet");
    private static final Variable ITEMS =
            new Variable("SendLocalListMaxLength", CONTROLLER, "ItemsPerMessage", "Actual");
    private static final Variable BYTES = new Variable(null, CONTROLLER, "BytesPerMessage", "Actual");

    private static final int USUAL_ENTRIES = 1000;
    private static final int USUAL_ITEMS = 20;

    /** A plan may be waiting behind a message, so none is made so long that the charger takes seconds over it. */
    private static final int MOST_ITEMS = 200;

    /** Room for the frame round a payload, with its id and its action. */
    private static final int FRAME_BYTES = 64;

    /** The charger has not answered, so what it holds now is not known. */
    public static final class UnansweredException extends RuntimeException {
        UnansweredException(String action, String status) {
            super(action + " ended as " + status);
        }
    }

    private final OcppVersion ocpp;
    private final Function<Request, Reply> caller;
    private int version;
    private int items = USUAL_ITEMS;
    private int bytes = Integer.MAX_VALUE;

    public LocalList(OcppVersion ocpp, Function<Request, Reply> caller) {
        this.ocpp = ocpp;
        this.caller = caller;
    }

    /** Asks for the version of its list, and says whether it can hold one. */
    public boolean open() {
        String stated = Variable.text(ask(new Request("GetLocalListVersion", new JsonObject())), versionField());
        version = stated.matches("\\d{1,9}") ? Integer.parseInt(stated) : 0;
        return stated.matches("\\d+");
    }

    /** As it was found, or as of the last message that was accepted. */
    public int version() {
        return version;
    }

    /** Keeps a version that was used before from being used for other content. */
    public void skipPast(int used) {
        version = Math.max(version, used);
    }

    /** Those of the entries that its version of OCPP can carry. */
    public List<ListEntry> fitting(List<ListEntry> entries) {
        return entries.stream().filter(entry -> entry.fits(ocpp)).toList();
    }

    /** Asks for its limits, and gives the most entries that it says it holds. */
    public int measure() {
        items = Math.min(ITEMS.readLimit(ocpp, this::ask).orElse(USUAL_ITEMS), MOST_ITEMS);
        bytes = BYTES.readLimit(ocpp, this::ask).orElse(Integer.MAX_VALUE);
        return ENTRIES.readLimit(ocpp, this::ask).orElse(USUAL_ENTRIES);
    }

    /** Sends only what differs, removals first so that there is room. Says whether all of it was accepted. */
    public boolean amend(List<ListEntry> held, List<ListEntry> wanted) {
        Set<String> staying = wanted.stream().map(ListEntry::id).collect(Collectors.toSet());
        Set<ListEntry> unchanged = Set.copyOf(held);
        List<ListEntry> changes = Stream.concat(
                        held.stream()
                                .filter(entry -> !staying.contains(entry.id()))
                                .map(entry -> new ListEntry(entry.id(), null)),
                        wanted.stream().filter(entry -> !unchanged.contains(entry)))
                .toList();
        return send(changes, false) == changes.size();
    }

    /**
     * Replaces the list, and gives how many of the first entries it took. That is -1 if it would not even empty its list.
     */
    public int replace(List<ListEntry> wanted) {
        int taken = send(wanted, true);
        return taken > 0 || accepts(message(List.of(), true)) ? taken : -1;
    }

    /** Limits are often unstated or wrong, so a message that fails is halved until a single entry does. */
    private int send(List<ListEntry> entries, boolean replacing) {
        int taken = 0;
        int most = items;
        while (taken < entries.size() && most > 0) {
            int count = Math.min(most, entries.size() - taken);
            Request message = message(entries.subList(taken, taken + count), replacing && taken == 0);
            if (message.payload().toString().getBytes(UTF_8).length + FRAME_BYTES <= bytes && accepts(message)) {
                taken += count;
            } else {
                most = count / 2;
            }
        }
        return taken;
    }

    private boolean accepts(Request message) {
        boolean accepted = Variable.text(ask(message), "status").equalsIgnoreCase("Accepted");
        version += accepted ? 1 : 0;
        return accepted;
    }

    private Request message(List<ListEntry> entries, boolean full) {
        Map<String, Object> fields =
                new TreeMap<>(Map.of(versionField(), version + 1, "updateType", full ? "Full" : "Differential"));
        // 2.0.1 allows no empty array.
        if (!entries.isEmpty() || ocpp == OcppVersion.V16) {
            fields.put(
                    "localAuthorizationList",
                    entries.stream().map(entry -> entry.worded(ocpp)).toList());
        }
        return Request.of("SendLocalList", fields);
    }

    private String versionField() {
        return ocpp == OcppVersion.V16 ? "listVersion" : "versionNumber";
    }

    /** The answer, which is empty if it was an error. */
    private JsonObject ask(Request request) {
        Reply reply = caller.apply(request);
        if (!reply.wasHeard()) {
            throw new UnansweredException(request.action(), reply.status());
        }
        return reply.payload().orElseGet(JsonObject::new);
    }
}
