package cpms.ocpp.repair;

import com.google.gson.JsonObject;

/**
 * Mends what only a charger's other messages can: it fills gaps from what is known, and keeps a message that is late
 * from undoing a newer one. A message that is read here may not be stored, so reading it twice must do no harm.
 */
interface Sequence {
    /**
     * Changes a message that its form has mended.
     *
     * @param written the payload as it came
     */
    void mend(String action, JsonObject message, JsonObject written, Mending mending);

    default void answered(String action, JsonObject message, JsonObject answer) {}
}
