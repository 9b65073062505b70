package cpms.ocpp.access;

import cpms.core.chargers.Outcome;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.OcppVersion;
import java.util.Set;

/** The call that gives a charger a new password. */
public final class PasswordChange {
    private static final Variable PASSWORD =
            new Variable("AuthorizationKey", "SecurityCtrlr", "BasicAuthPassword", "Actual");
    private static final Set<String> NO_SUCH_SETTING =
            Set.of("UnknownComponent", "UnknownVariable", "NotSupportedAttributeType");

    private PasswordChange() {}

    /** The password must be hexadecimal, which is all that 1.6 takes. */
    public static Request request(OcppVersion version, String password) {
        return PASSWORD.write(version, password);
    }

    /** Whether the charger is certain not to have taken it. */
    public static boolean wasRefused(Reply reply) {
        return reply.outcome() == Outcome.REFUSED || NO_SUCH_SETTING.contains(reply.status());
    }
}
