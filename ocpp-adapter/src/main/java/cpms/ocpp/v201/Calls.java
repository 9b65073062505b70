package cpms.ocpp.v201;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The payloads of the calls that we make, and of the answers that we read, with only the fields in use. */
final class Calls {
    private Calls() {}

    record SetChargingProfile(int evseId, ChargingProfile chargingProfile) {}

    record ChargingProfile(
            int id,
            int stackLevel,
            String chargingProfilePurpose,
            String chargingProfileKind,
            @Nullable String transactionId,
            List<ChargingSchedule> chargingSchedule) {}

    record ChargingSchedule(
            int id,
            @Nullable ZonedDateTime startSchedule,
            String chargingRateUnit,
            List<SchedulePeriod> chargingSchedulePeriod) {}

    record SchedulePeriod(
            int startPeriod, double limit, @Nullable Integer numberPhases) {}

    record ClearChargingProfile(Criteria chargingProfileCriteria) {}

    record Criteria(
            String chargingProfilePurpose,
            @Nullable Integer evseId,
            @Nullable Integer stackLevel) {}

    record RequestStartTransaction(int evseId, int remoteStartId, IdToken idToken) {}

    record TriggerMessage(String requestedMessage, Evse evse) {}

    record GetVariables(List<Variable> getVariableData) {}

    record GetVariablesResponse(@Nullable List<Variable> getVariableResult) {}

    record SetVariables(List<Variable> setVariableData) {}

    /** A variable as it is asked for, reported or set. */
    record Variable(
            @Nullable Name component,
            @Nullable Name variable,
            @Nullable String attributeStatus,
            @Nullable String attributeValue) {

        static Variable named(String component, String variable) {
            return new Variable(new Name(component), new Name(variable), null, null);
        }

        Variable withValue(String value) {
            return new Variable(component, variable, null, value);
        }

        boolean isSameAs(Variable other) {
            return Name.match(component, other.component) && Name.match(variable, other.variable);
        }
    }

    record Name(@Nullable String name) {
        static boolean match(@Nullable Name a, @Nullable Name b) {
            return a != null && b != null && a.name != null && a.name.equalsIgnoreCase(b.name);
        }
    }
}
