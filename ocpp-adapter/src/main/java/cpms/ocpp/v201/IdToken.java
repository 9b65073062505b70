package cpms.ocpp.v201;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import org.jspecify.annotations.Nullable;

/** A driver's tag. */
record IdToken(@Nullable String idToken, @Nullable String type) {

    /** Our verdict on a tag. */
    record Info(String status) {}

    /** Null for the empty token of a charger that asks for none. */
    @Nullable
    String tag() {
        return Fields.optionalText(idToken);
    }

    Info verdict(Reporter reporter) {
        return new Info(reporter.admits(tag()) ? "Accepted" : "Invalid");
    }
}
