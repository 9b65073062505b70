package cpms.simulator.chargers;

import cpms.core.time.Timekeeper;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcSession;
import cpms.simulator.measure.Trace;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A charger with one outlet, and the cars that use it. It follows its profiles whether or not it is online, and does
 * nothing between one change and the next. Thread-safe.
 */
public final class SimulatedCharger {
    private static final int PROFILES_KEPT = 1000;

    /** The most that OCPP 1.6 allows. */
    private static final int LONGEST_TAG = 20;

    private static final long LARGEST_ROOM_WH = 2_000_000;

    private final ChargerSpec spec;
    private final Turns turns;
    private final Turns.Timer changeTimer;
    private final Outlet outlet;
    private final Uplink uplink;
    private final Registration registration;
    private final Charging charging;
    private final Commands commands;
    private final Deque<String> profilesReceived = new ArrayDeque<>();

    SimulatedCharger(ChargerSpec spec, Timekeeper time, Function<RpcHandler, CompletableFuture<RpcSession>> dialler) {
        boolean v16 = spec.version() == OcppVersion.V16;
        ProfileStore profiles = new ProfileStore(spec);
        Configuration configuration = new Configuration(spec);
        Messages messages = v16 ? new Messages16() : new Messages201(spec.id(), this::isOnline);
        this.spec = spec;
        outlet = new Outlet(profiles, time.now());
        turns = new Turns(time, () -> outlet.advanceTo(time.now()), this::followUp);
        // Every turn brings the outlet up to date and reports on it, so the timer has only to cause one.
        changeTimer = turns.timer(() -> {});
        uplink = new Uplink(spec.id(), turns, dialler, new Listener());
        charging = new Charging(turns, spec, outlet, messages, configuration, this::sendIfAccepted);
        registration = new Registration(turns, messages, configuration, uplink::send, charging::reportStatus);
        Controls controls = new Controls(outlet, profiles, configuration, registration, charging);
        commands = v16 ? new Commands16(controls) : new Commands201(controls);
    }

    public ChargerSpec spec() {
        return spec;
    }

    /**
     * A car arrives and shows its tag. Its transaction begins once the backend admits the tag, or at once if the
     * charger is offline, but never before the charger's first boot is accepted.
     *
     * @param roomWh the energy after which the car is full
     * @throws IllegalStateException if a car is there already
     */
    public void plugIn(String tag, long roomWh) {
        if (tag.length() > LONGEST_TAG || roomWh < 0 || roomWh > LARGEST_ROOM_WH) {
            throw new IllegalArgumentException("a car takes a tag of at most %d characters, and 0 to %d Wh"
                    .formatted(LONGEST_TAG, LARGEST_ROOM_WH));
        }
        turns.take(() -> {
            if (hasCar()) {
                throw new IllegalStateException(spec.id() + " has a car already; unplug that first");
            }
            charging.plugIn(tag, roomWh);
        });
    }

    /** The car leaves, if there is one. */
    public void unplug() {
        turns.take(charging::unplug);
    }

    /** Whether the socket is open and the boot has been accepted. */
    public boolean isConnected() {
        return turns.look(() -> !turns.isClosed() && isOnline());
    }

    public boolean hasCar() {
        return turns.look(() -> outlet.state() != Outlet.State.EMPTY);
    }

    /** The id of the running transaction. In OCPP 1.6 it has none until the backend has answered its start. */
    public Optional<String> transactionId() {
        return turns.look(
                () -> charging.transaction().map(Transaction::id).filter(id -> !id.equals(Transaction.UNNUMBERED)));
    }

    /** The true draw at this moment. */
    public long powerW() {
        return turns.look(outlet::powerW);
    }

    /** The energy given to the present car, or else the last. */
    public double deliveredWh() {
        return turns.look(outlet::deliveredWh);
    }

    /** The JSON payloads of the last 1,000 SetChargingProfile calls, accepted or not, oldest first. */
    public List<String> profilesReceived() {
        return turns.look(() -> List.copyOf(profilesReceived));
    }

    /** The true draw until now, since the charger was added or {@link #takeTrace} was last called. */
    public Trace trace() {
        return turns.look(() -> outlet.recorder().until(outlet.now()));
    }

    /**
     * Hands over the trace until a time that is not in the future, and forgets it. A long run takes all its chargers'
     * traces at one time, and folds them into its totals.
     */
    public Trace takeTrace(Instant until) {
        return turns.look(() -> {
            if (until.isAfter(outlet.now())) {
                throw new IllegalArgumentException("a trace cannot end in the future: " + until);
            }
            return outlet.recorder().takeUntil(until);
        });
    }

    void switchOn() {
        turns.take(uplink::dial);
    }

    void close() {
        turns.close();
    }

    private boolean isOnline() {
        return uplink.isOpen() && registration.isAccepted();
    }

    /** Until its boot is accepted a charger must keep quiet. It reports its status then. */
    private void sendIfAccepted(Message message) {
        if (registration.isAccepted()) {
            uplink.send(message);
        }
    }

    private void followUp() {
        if (registration.isAccepted()) {
            charging.authorize();
        }
        charging.reportChange();
        changeTimer.setFor(outlet.nextChange());
    }

    private final class Listener implements Uplink.Listener {
        @Override
        public void opened() {
            registration.connected();
        }

        @Override
        public Payload called(String action, Fields request) {
            if (action.equals("SetChargingProfile")) {
                profilesReceived.add(request.json().toString());
                if (profilesReceived.size() > PROFILES_KEPT) {
                    profilesReceived.remove();
                }
            }
            return commands.answer(action, request);
        }
    }
}
