package cpms.ocpp.access;

import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.rpc.OcppVersion;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One line of a local list. In an update, one with no info takes its tag off the list. */
public record ListEntry(String id, @Nullable TagInfo info) {
    private static final int LONGEST_IN_16 = 20;
    private static final int LONGEST_IN_201 = 36;

    boolean fits(OcppVersion version) {
        return id.length() <= (version == OcppVersion.V16 ? LONGEST_IN_16 : LONGEST_IN_201);
    }

    Map<String, Object> worded(OcppVersion version) {
        boolean is16 = version == OcppVersion.V16;
        Map<String, Object> entry = new TreeMap<>(is16 ? Map.of("idTag", id) : Map.of("idToken", token(id, type())));
        if (info != null) {
            Map<String, Object> fields = new TreeMap<>(Map.of("status", info.status()));
            Optional.ofNullable(info.expiresAt())
                    .ifPresent(time -> fields.put(is16 ? "expiryDate" : "cacheExpiryDateTime", time.toString()));
            Optional.ofNullable(info.group())
                    .ifPresent(group ->
                            fields.put(is16 ? "parentIdTag" : "groupIdToken", is16 ? group : token(group, "Central")));
            entry.put(is16 ? "idTagInfo" : "idTokenInfo", fields);
        }
        return entry;
    }

    /** 2.0.1 matches a token's type too, and all that we have to go by is its shape. */
    private String type() {
        return switch (id.matches("\\p{XDigit}+") ? id.length() : 0) {
            case 12 -> "MacAddress";
            case 16 -> "ISO15693";
            default -> "ISO14443";
        };
    }

    private static Map<String, String> token(String id, String type) {
        return new TreeMap<>(Map.of("idToken", id, "type", type));
    }
}
