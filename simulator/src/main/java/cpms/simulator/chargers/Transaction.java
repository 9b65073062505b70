package cpms.simulator.chargers;

import org.jspecify.annotations.Nullable;

/** One transaction, from its start until the last message about it has been sent. */
final class Transaction {

    /** Stands in while an OCPP 1.6 backend has given no id. */
    static final String UNNUMBERED = "-1";

    /** Why a transaction ends. */
    enum End {
        UNPLUGGED,
        REMOTE,
        DEAUTHORIZED
    }

    private final String tag;
    private final @Nullable Integer remoteStartId;
    private String id = UNNUMBERED;
    private int events;

    Transaction(String tag, @Nullable Integer remoteStartId) {
        this.tag = tag;
        this.remoteStartId = remoteStartId;
    }

    String tag() {
        return tag;
    }

    @Nullable
    Integer remoteStartId() {
        return remoteStartId;
    }

    String id() {
        return id;
    }

    void identify(String given) {
        id = given;
    }

    int nextSequenceNumber() {
        return events++;
    }
}
