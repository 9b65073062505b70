package cpms.server.access;

import static cpms.config.InputException.quote;

import cpms.db.access.UserStore;
import cpms.server.web.Problem;
import java.util.regex.Pattern;

/** The names of users and tokens. None can pass for another kind of caller in the audit trail. */
public final class Names {
    /** Whoever bears the token of the settings file. */
    public static final String ADMIN_TOKEN = "adminToken";

    private static final Pattern SHAPE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@+-]{0,63}");

    private Names() {}

    static String checked(String name) {
        if (!SHAPE.matcher(name).matches()) {
            throw new Problem(
                    400,
                    "the name " + quote(name)
                            + " will not do; begin with a letter or a digit, and use at most 64 of those and . _ @ + -, with no space");
        }
        if (UserStore.key(name).equalsIgnoreCase(ADMIN_TOKEN)) {
            throw new Problem(
                    400, "the name " + quote(name) + " stands for the token of the settings file; choose another");
        }
        return name;
    }

    public static String ofToken(String name) {
        return "token:" + name;
    }
}
