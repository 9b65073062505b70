package cpms.ocpp.v201;

import org.jspecify.annotations.Nullable;

/** An outlet, and perhaps one of its connectors. */
record Evse(@Nullable Integer id, @Nullable Integer connectorId) {}
