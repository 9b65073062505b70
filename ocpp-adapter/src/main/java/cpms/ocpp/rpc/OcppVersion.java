package cpms.ocpp.rpc;

import java.util.Arrays;
import java.util.Optional;

/** The versions of OCPP that we speak. */
public enum OcppVersion {
    V16("1.6"),
    V201("2.0.1");

    private final String label;

    OcppVersion(String label) {
        this.label = label;
    }

    /** The version as people write it, such as {@code 1.6}. */
    public String label() {
        return label;
    }

    public String subprotocol() {
        return "ocpp" + label;
    }

    static Optional<OcppVersion> ofSubprotocol(String name) {
        return Arrays.stream(values())
                .filter(version -> version.subprotocol().equals(name))
                .findFirst();
    }
}
