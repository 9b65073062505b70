package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Offers one profile in each form that a charger may want, the best first, until it accepts one.
 *
 * @param hasAmpereLimit whether a limit on the current in each phase covers the charger
 */
record Offers(Caller caller, Dialect dialect, Abilities abilities, ChargerSettings charger, boolean hasAmpereLimit) {

    /** The levels and the schedules are alternatives, in the order of trying. */
    CompletableFuture<Reply> make(
            int id, int outlet, List<Integer> levels, @Nullable String transactionId, List<Schedule> schedules) {
        List<Profile> forms = new ArrayList<>();
        for (Schedule schedule : schedules) {
            for (boolean namesPhases : abilities.phasesToTry(outlet)) {
                for (int level : levels) {
                    for (Unit unit : units(namesPhases)) {
                        forms.add(new Profile(
                                id,
                                outlet,
                                level,
                                transactionId,
                                schedule.start(),
                                unit,
                                namesPhases ? charger.phases() : null,
                                schedule.periods(unit.rating(charger))));
                    }
                }
            }
        }
        return forms.isEmpty() ? completedFuture(Reply.NOT_SENT) : offerInTurn(forms);
    }

    private List<Unit> units(boolean namesPhases) {
        // Given watts, a car on one phase may take them all there, which is three times the current that is counted.
        // A DC charger takes amperes to mean the direct current.
        boolean needsAmperes =
                hasAmpereLimit && namesPhases && charger.phases() > 1 && charger.ratedW() <= ChargerSettings.MOST_AC_W;
        Control.Unit chosen = charger.control().unit();
        List<Unit> units = chosen != null
                ? List.of(Unit.valueOf(chosen.name()))
                : abilities.unitsToTry(needsAmperes ? Unit.A : Unit.W);
        if (namesPhases) {
            return units;
        }
        // With no number of phases, amperes may count for three or as direct current, and only watts are sure.
        return Stream.of(Unit.W, Unit.A)
                .filter(unit -> units.contains(unit) && (unit == Unit.W || charger.phases() == Phase.values().length))
                .toList();
    }

    private CompletableFuture<Reply> offerInTurn(List<Profile> forms) {
        return caller.call(dialect.set(forms.get(0))).thenCompose(reply -> {
            if (reply.isAccepted()) {
                abilities.accepted(forms.get(0));
            }
            return !reply.isTurnedDown() || forms.size() == 1
                    ? completedFuture(reply)
                    : offerInTurn(forms.subList(1, forms.size())).thenApply(next -> next.after(reply));
        });
    }
}
