package cpms.db.chargers;

import org.jspecify.annotations.Nullable;

/** What a charger says of itself when it boots. */
public record ChargerModel(
        String ocppVersion,
        String vendor,
        String model,
        @Nullable String serial,
        @Nullable String firmware) {}
