package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Outcome;
import cpms.ocpp.commands.Profile.Filter;
import cpms.ocpp.commands.Profile.Purpose;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of making a charger ours: the zero default, and nothing of anyone else's above it.
 *
 * <p>Profiles are cleared from the lowest rank up, so that none uncovers a more generous one, and those that cap a
 * running transaction only once our default is there to take over.
 */
final class Adoption {
    private static final Filter TRANSACTIONS = new Filter(Purpose.TRANSACTION, null, null);
    private static final Filter MAXIMUMS = new Filter(Purpose.CHARGER_MAXIMUM, null, null);
    private static final Filter OUR_PLACE = defaultsAt(0);

    private final Profiles profiles;
    private boolean heldAtZero;
    private boolean mayHaveRemoved;
    private boolean mayHaveChanged;
    private boolean mayHaveMissedOne;
    private boolean lostTouch;

    Adoption(Profiles profiles) {
        this.profiles = profiles;
    }

    CompletableFuture<Outcome> run() {
        return setDefault()
                .thenCompose(done -> takeOurPlace())
                .thenCompose(done -> clear(foreignDefaults()))
                .thenCompose(done -> when(!heldAtZero, this::setDefault))
                .thenCompose(done -> takeOurPlace())
                .thenCompose(done -> when(heldAtZero, () -> clear(List.of(TRANSACTIONS))))
                .thenCompose(done -> when(heldAtZero, () -> clear(List.of(MAXIMUMS))))
                .thenCompose(done -> when(heldAtZero && mayHaveRemoved, this::setDefault))
                .thenApply(done -> outcome());
    }

    private List<Filter> foreignDefaults() {
        List<Integer> notOurs = profiles.defaultsArePerOutlet() ? List.of(0) : profiles.outlets();
        return Stream.concat(
                        notOurs.stream().map(outlet -> new Filter(Purpose.DEFAULT, outlet, null)),
                        IntStream.rangeClosed(1, profiles.abilities().highestStackLevel())
                                .mapToObj(Adoption::defaultsAt))
                .toList();
    }

    /**
     * In 2.0.1 any other default at our level keeps ours out, even one of our own from other settings. That level is
     * cleared only under cover of a second zero default, one level up.
     */
    private CompletableFuture<Void> takeOurPlace() {
        if (heldAtZero || lostTouch || profiles.dialect().replacesByLevel()) {
            return completedFuture(null);
        }
        return profiles.setZeroDefault(Profiles.STAND_IN_LEVEL).thenCompose(standIn -> {
            note(standIn);
            return when(
                    standIn.isAccepted(),
                    () -> clear(List.of(OUR_PLACE))
                            .thenCompose(done -> when(true, this::setDefault))
                            .thenCompose(done ->
                                    when(heldAtZero, () -> clear(List.of(defaultsAt(Profiles.STAND_IN_LEVEL))))));
        });
    }

    private CompletableFuture<Void> setDefault() {
        return profiles.setZeroDefault(0).thenAccept(reply -> {
            note(reply);
            heldAtZero = reply.isAccepted();
            mayHaveRemoved = false;
        });
    }

    private CompletableFuture<Void> clear(List<Filter> filters) {
        return when(
                !filters.isEmpty(),
                () -> profiles.caller()
                        .call(profiles.dialect().clear(filters.get(0)))
                        .thenCompose(reply -> {
                            if (!reply.foundNothing()) {
                                note(reply);
                                mayHaveRemoved |= reply.outcome() != Outcome.REFUSED;
                                mayHaveMissedOne |= reply.outcome() == Outcome.UNKNOWN;
                            }
                            // It may have taken ours: EVerest keeps a default for connector 0 as a copy on each
                            // connector.
                            return when(heldAtZero && reply.isAccepted(), this::setDefault)
                                    .thenCompose(done -> clear(filters.subList(1, filters.size())));
                        }));
    }

    private void note(Reply reply) {
        mayHaveChanged |= reply.outcome() != Outcome.REFUSED;
        lostTouch |= !reply.wasHeard();
    }

    private CompletableFuture<Void> when(boolean needed, Supplier<CompletableFuture<Void>> step) {
        return needed && !lostTouch ? step.get() : completedFuture(null);
    }

    private Outcome outcome() {
        if (heldAtZero && !mayHaveMissedOne && !lostTouch) {
            return Outcome.ACCEPTED;
        }
        return mayHaveChanged ? Outcome.UNKNOWN : Outcome.REFUSED;
    }

    private static Filter defaultsAt(int stackLevel) {
        return new Filter(Purpose.DEFAULT, null, stackLevel);
    }
}
