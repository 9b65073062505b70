package cpms.server.api.limits;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.core.limits.LimitProfile;
import cpms.server.web.Problem;

/** Reads the values in the bodies of this package. */
final class Values {
    private Values() {}

    static long limitW(String name, JsonNode kw) {
        long mostKw = LimitProfile.MAX_W / 1000;
        if (!kw.isNumber() || kw.doubleValue() < 0 || kw.doubleValue() > mostKw) {
            throw wrong(name, kw, "a number from 0 to " + mostKw);
        }
        return kw.decimalValue().movePointRight(3).longValue();
    }

    static String text(JsonNode value) {
        return value.isTextual() ? value.textValue() : value.toString();
    }

    static Problem wrong(String name, JsonNode value, String wanted) {
        return new Problem(
                400, name + " is " + (value.isMissingNode() ? "missing" : quote(text(value))) + "; give " + wanted);
    }
}
