package cpms.ocpp.rpc;

/** Why a call is answered with a CALLERROR. The versions spell some codes differently, and 1.6 lacks two. */
public enum ErrorCode {
    /** The action is unknown. */
    NOT_IMPLEMENTED("NotImplemented"),
    /** The action is known, but not served. */
    NOT_SUPPORTED("NotSupported"),
    INTERNAL_ERROR("InternalError"),
    /** A field holds a value that it may not. */
    PROPERTY_CONSTRAINT("PropertyConstraintViolation"),
    /** A field is of the wrong type. */
    TYPE_CONSTRAINT("TypeConstraintViolation"),
    /** A required field is missing. */
    OCCURRENCE_CONSTRAINT("OccurenceConstraintViolation", "OccurrenceConstraintViolation"),
    /** The payload is not an object. */
    FORMAT("FormationViolation", "FormatViolation"),
    /** The frame is not a call at all. */
    FRAMING("FormationViolation", "RpcFrameworkError"),
    MESSAGE_TYPE("ProtocolError", "MessageTypeNotSupported");

    private final String in16;
    private final String in201;

    ErrorCode(String inBoth) {
        this(inBoth, inBoth);
    }

    ErrorCode(String in16, String in201) {
        this.in16 = in16;
        this.in201 = in201;
    }

    public String spelling(OcppVersion version) {
        return version == OcppVersion.V16 ? in16 : in201;
    }
}
