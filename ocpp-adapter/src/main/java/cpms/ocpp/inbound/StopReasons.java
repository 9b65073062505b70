package cpms.ocpp.inbound;

import cpms.core.chargers.Report.Stopped.Cause;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the reason for a transaction's end, in either version, says of starting another for the same car. */
public final class StopReasons {
    /** Somebody meant it to end, the car has what it wanted, or it is not safe to go on. */
    private static final Set<String> FINAL = Set.of("""
            DeAuthorized EVDisconnected EmergencyStop EnergyLimitReached GroundFault LocalOutOfCredit MasterPass
            OvercurrentFault SOCLimitReached TimeLimitReached UnlockCommand
            """.split("\\s"));

    private static final Set<String> RESTARTS =
            Set.of("HardReset", "ImmediateReset", "PowerLoss", "Reboot", "SoftReset");

    private StopReasons() {}

    /** OCPP lets a charger leave the reason out when it is {@code Local}. */
    public static Cause cause(@Nullable String reason) {
        if (reason == null || reason.equals("Local")) {
            return Cause.LOCAL;
        }
        if (RESTARTS.contains(reason)) {
            return Cause.RESTART;
        }
        return FINAL.contains(reason) ? Cause.FINAL : Cause.OTHER;
    }
}
