package cpms.server.console.chargers;

import cpms.core.agent.SiteView;
import cpms.core.chargers.Trust;
import cpms.core.settings.Control;
import cpms.server.api.operations.OperationRoutes;
import cpms.server.console.frame.Frame;
import cpms.server.web.Json;
import java.util.List;
import java.util.stream.Stream;

/** What an operator can ask of a charger. Most are named as in the API. Their fields are in {@code chargers/dialogs}. */
public enum Operation {
    START(Topic.CHARGING, "Start a session", "As if a tag had been shown. The car then waits for its turn."),
    STOP(
            Topic.CHARGING,
            "Stop the session",
            "Ends the session at an outlet.",
            "The car stops charging, and cpms does not start it again."),
    UNLOCK(Topic.CHARGING, "Unlock the cable", "Frees a cable that is stuck.", "This may end a session at the outlet."),
    SET_AVAILABILITY(
            Topic.CHARGING,
            "Set availability",
            "Takes an outlet, or all of them, out of use or back into it.",
            "No car can charge at an outlet that is out of use."),
    RESERVE(Topic.CHARGING, "Reserve", "Holds an outlet for one tag, for up to 30 days. It reserves no power."),
    CANCEL_RESERVATION(Topic.CHARGING, "Cancel a reservation", "Frees the outlet for everybody."),

    CHECK(
            Topic.DIAGNOSIS,
            "Check that it obeys",
            "Switches a plugged-in car on and off, and says what to set if that fails.",
            "The car is switched on and off, within the limit. This can take two minutes."),
    GET_SCHEDULE(Topic.DIAGNOSIS, "Read its schedule", "The limits that it says it will keep to."),
    TRIGGER(Topic.DIAGNOSIS, "Ask for a report", "Has it send its status or readings now."),
    GET_LOG(Topic.DIAGNOSIS, "Fetch diagnostics", "Has it upload a log to a server of yours."),
    RESET(Topic.DIAGNOSIS, "Reset", "Restarts it.", "Sessions may end, and it is offline until it has restarted."),

    GET_CONFIGURATION(Topic.UPKEEP, "Read configuration", "The settings in the charger itself."),
    SET_CONFIGURATION(
            Topic.UPKEEP,
            "Change configuration",
            "Writes one of them.",
            "A wrong value can stop it from working. What could get round the limit is refused."),
    UPDATE_FIRMWARE(
            Topic.UPKEEP,
            "Update its firmware",
            "Has it fetch an image from a server of yours.",
            "It restarts, and a bad image can leave it dead. Check that it still obeys afterwards."),
    CLEAR_CACHE(Topic.UPKEEP, "Forget seen tags", "Clears its cache. The list of tags that cpms sends it stays."),
    GET_LIST_VERSION(Topic.UPKEEP, "Ask about its tag list", "The version of the list that it goes by while offline."),

    LIST_CERTIFICATES(Topic.ADVANCED, "List root certificates", "The authorities that it trusts."),
    INSTALL_CERTIFICATE(
            Topic.ADVANCED,
            "Install a root",
            "Adds the certificate of an authority.",
            "It will trust whatever this authority signs."),
    DELETE_CERTIFICATE(
            Topic.ADVANCED,
            "Delete a root",
            "Removes one, named as in that list.",
            "Without the root of cpms's own certificate, it cannot connect over TLS."),
    RETURN_CERTIFICATE(
            Topic.ADVANCED,
            "Send its certificate",
            "Answers its request for one, which is among its notices.",
            "It will log in with this certificate from now on."),
    TRANSFER_DATA(
            Topic.ADVANCED,
            "Send vendor data",
            "A message that its maker has defined.",
            "cpms cannot know what this makes the charger do."),
    CALL(
            Topic.ADVANCED,
            "Send any OCPP call",
            "In the charger's own version.",
            "It is sent as you write it. What could get round the limit is refused.");

    /** The cards of the page. */
    public enum Topic {
        CHARGING,
        DIAGNOSIS,
        UPKEEP,
        ADVANCED;

        public List<Operation> offeredIn(Frame frame) {
            return Stream.of(Operation.values())
                    .filter(operation -> operation.topic == this && operation.isOfferedIn(frame))
                    .toList();
        }
    }

    private final Topic topic;
    private final String title;
    private final String summary;
    private final String warning;

    Operation(Topic topic, String title, String summary) {
        this(topic, title, summary, "");
    }

    Operation(Topic topic, String title, String summary, String warning) {
        this.topic = topic;
        this.title = title;
        this.summary = summary;
        this.warning = warning;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    /** Empty for one that does no harm. */
    public String warning() {
        return warning;
    }

    /** The id of its dialog. */
    public String word() {
        return Json.word(this);
    }

    public boolean isOfferedIn(Frame frame) {
        return frame.caller() != null && frame.caller().role().covers(OperationRoutes.roleFor(word()));
    }

    public String api(ShownCharger charger) {
        return "POST " + charger.path()
                + (this == CALL || this == GET_LIST_VERSION ? "/calls" : "/operations/" + word());
    }

    /** Why the API would refuse it now, or empty. */
    public String obstacle(ShownCharger charger) {
        SiteView.ChargerView view = charger.view();
        boolean isDistrusted = view.trust().compareTo(Trust.FOLLOWS_COMMANDS) > 0;
        if (!view.online()) {
            return "It is offline.";
        } else if ((this == START || this == CHECK) && isDistrusted) {
            return "Not at its present trust. Raise that in its settings first.";
        } else if (this == START && view.settings().control().strategy() == Control.Strategy.START_STOP) {
            return "It is switched by starts and stops, so only cpms may start it.";
        } else if (this == START && !view.adopted()) {
            return "It is not adopted yet, so nothing would hold the car off.";
        } else if ((this == STOP || this == CHECK) && charger.cars() == 0) {
            return "It needs a car with a session.";
        }
        return "";
    }
}
