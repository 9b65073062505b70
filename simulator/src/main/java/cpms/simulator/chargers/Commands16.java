package cpms.simulator.chargers;

import cpms.simulator.chargers.Configuration.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Answers the backend's calls in OCPP 1.6. */
record Commands16(Controls controls) implements Commands {

    @Override
    public Payload answer(String action, Fields request) {
        return switch (action) {
            case "GetConfiguration" -> getConfiguration(request);
            case "ChangeConfiguration" -> changeConfiguration(request.text("key"), request.text("value"));
            case "SetChargingProfile" -> setProfile(request);
            case "ClearChargingProfile" -> controls.clearProfiles(toClear(request));
            case "RemoteStartTransaction" -> remoteStart(request);
            case "RemoteStopTransaction" -> controls.remoteStop(String.valueOf(request.integer("transactionId")));
            case "TriggerMessage" -> controls.trigger(request.text("requestedMessage"), connector(request));
            default -> throw Commands.unknown();
        };
    }

    private Payload getConfiguration(Fields request) {
        List<String> keys = request.optional("key", request::texts).orElse(List.of());
        Stream<Setting> settings = keys.isEmpty()
                ? Arrays.stream(Setting.values()).filter(setting -> !setting.key.isEmpty())
                : keys.stream().flatMap(key -> Setting.withKey(key).stream());
        List<Payload> known = settings.map(setting -> Payload.of("key", setting.key)
                        .with("readonly", !setting.isWritable())
                        .with("value", controls.configuration().get(setting)))
                .toList();
        List<String> unknown =
                keys.stream().filter(key -> Setting.withKey(key).isEmpty()).toList();
        return Payload.of("configurationKey", known).with("unknownKey", unknown);
    }

    private Payload changeConfiguration(String key, String value) {
        return Setting.withKey(key)
                .map(setting -> Payload.verdict(controls.configure(setting, value)))
                .orElseGet(() -> Payload.of("status", "NotSupported"));
    }

    private Payload setProfile(Fields request) {
        Profile profile = ProfileReader.read16(request.object("csChargingProfiles"), request.integer("connectorId"));
        return Payload.verdict(controls.setProfile(profile).isEmpty());
    }

    private static Predicate<Profile> toClear(Fields request) {
        if (request.has("id")) {
            int id = request.integer("id");
            return profile -> profile.id() == id;
        }
        return ProfileReader.criteria(request, "connectorId", ProfileReader.PURPOSES_16);
    }

    private Payload remoteStart(Fields request) {
        return controls.remoteStart(
                connector(request),
                new Transaction(request.text("idTag"), null),
                request.optional("chargingProfile", name -> ProfileReader.read16(request.object(name), Outlet.NUMBER)));
    }

    private static Optional<Integer> connector(Fields request) {
        return request.optional("connectorId", request::integer);
    }
}
