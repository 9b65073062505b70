package cpms.simulator.chargers;

import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads a charging profile as either version of OCPP writes it. */
final class ProfileReader {
    private static final int DEFAULT_PHASES = 3;

    static final Map<String, Profile.Purpose> PURPOSES_16 = Map.of(
            "ChargePointMaxProfile", Profile.Purpose.MAXIMUM,
            "TxDefaultProfile", Profile.Purpose.DEFAULT,
            "TxProfile", Profile.Purpose.TRANSACTION);

    static final Map<String, Profile.Purpose> PURPOSES_201 = Map.of(
            "ChargingStationExternalConstraints", Profile.Purpose.EXTERNAL,
            "ChargingStationMaxProfile", Profile.Purpose.MAXIMUM,
            "TxDefaultProfile", Profile.Purpose.DEFAULT,
            "TxProfile", Profile.Purpose.TRANSACTION);

    private ProfileReader() {}

    static Profile read16(Fields profile, int outlet) {
        return read(
                profile,
                profile.integer("chargingProfileId"),
                outlet,
                PURPOSES_16,
                profile.optional("transactionId", profile::integer).map(String::valueOf),
                profile.object("chargingSchedule"));
    }

    static Profile read201(Fields profile, int outlet) {
        List<Fields> schedules = profile.objects("chargingSchedule");
        if (schedules.size() != 1) {
            throw new RpcException(
                    ErrorCode.OCCURRENCE_CONSTRAINT, "chargingSchedule must hold one schedule, as no car can choose");
        }
        return read(
                profile,
                profile.integer("id"),
                outlet,
                PURPOSES_201,
                profile.optional("transactionId", profile::text),
                schedules.get(0));
    }

    /** The profiles that a ClearChargingProfile names by their outlet, purpose and level. What it omits matches all. */
    static Predicate<Profile> criteria(Fields criteria, String outletField, Map<String, Profile.Purpose> purposes) {
        Optional<Integer> outlet = criteria.optional(outletField, criteria::integer);
        Optional<Integer> level = criteria.optional("stackLevel", criteria::integer);
        Optional<Profile.Purpose> purpose =
                criteria.optional("chargingProfilePurpose", name -> criteria.choice(name, purposes));
        return profile -> outlet.orElse(profile.outlet()) == profile.outlet()
                && level.orElse(profile.stackLevel()) == profile.stackLevel()
                && purpose.orElse(profile.purpose()) == profile.purpose();
    }

    private static Profile read(
            Fields profile,
            int id,
            int outlet,
            Map<String, Profile.Purpose> purposes,
            Optional<String> transactionId,
            Fields schedule) {
        return new Profile(
                id,
                outlet,
                profile.choice("chargingProfilePurpose", purposes),
                profile.integer("stackLevel"),
                transactionId.orElse(null),
                profile.optional("validFrom", profile::time).orElse(Instant.MIN),
                profile.optional("validTo", profile::time).orElse(Instant.MAX),
                schedule(schedule, kind(profile)));
    }

    private static Schedule.Kind kind(Fields profile) {
        Supplier<Schedule.Kind> recurring = () ->
                profile.choice("recurrencyKind", Map.of("Daily", Schedule.Kind.DAILY, "Weekly", Schedule.Kind.WEEKLY));
        Map<String, Supplier<Schedule.Kind>> kinds = Map.of(
                "Absolute", () -> Schedule.Kind.ABSOLUTE,
                "Relative", () -> Schedule.Kind.RELATIVE,
                "Recurring", recurring);
        return profile.choice("chargingProfileKind", kinds).get();
    }

    private static Schedule schedule(Fields schedule, Schedule.Kind kind) {
        return new Schedule(
                kind,
                schedule.optional("startSchedule", schedule::time).orElse(null),
                schedule.optional("duration", schedule::integer)
                        .map(Duration::ofSeconds)
                        .orElse(null),
                schedule.choice("chargingRateUnit", Map.of("W", ChargerSpec.Unit.W, "A", ChargerSpec.Unit.A)),
                schedule.objects("chargingSchedulePeriod").stream()
                        .map(period -> new Schedule.Period(
                                period.integer("startPeriod"),
                                period.number("limit"),
                                period.optional("numberPhases", period::integer).orElse(DEFAULT_PHASES)))
                        .toList());
    }
}
