package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Sample;
import cpms.ocpp.inbound.MeterValue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The calls that we make of our own accord when a charger comes. All are optional, and a failure stops nothing else. */
public final class Setup {
    private static final List<Setting> TUNED =
            List.of(Setting.SAMPLE_INTERVAL, Setting.SAMPLED_MEASURANDS, Setting.TRANSACTION_START_POINT);

    private final Caller caller;
    private final Dialect dialect;
    private final Abilities abilities;
    private final Questions questions;

    public Setup(Caller caller, Dialect dialect, Abilities abilities) {
        this.abilities = abilities;
        this.caller = caller;
        this.dialect = dialect;
        questions = new Questions(caller, dialect, abilities);
    }

    /** Only a boot can have changed the abilities, since it follows new firmware. */
    public CompletableFuture<Void> learn(boolean booted) {
        if (abilities.haveBeenAsked() && !booted) {
            return completedFuture(null);
        }
        return questions.read(Abilities.SETTINGS).thenAccept(values -> values.ifPresent(abilities::learn));
    }

    /** Writes the settings that are known to differ from what we need, and no others: some writes call for a reboot. */
    public CompletableFuture<Void> tune() {
        return questions.read(TUNED).thenCompose(answers -> {
            Values values = answers.orElse(Values.NONE);
            return write(Setting.TRANSACTION_START_POINT, startPoints(values))
                    .thenCompose(done -> write(Setting.SAMPLE_INTERVAL, intervals(values)))
                    .thenCompose(done -> write(Setting.SAMPLED_MEASURANDS, measurands(values)));
        });
    }

    public CompletableFuture<Void> askForStatus(int outlets) {
        return callWhile(Reply::isAccepted, dialect.askForStatus(outlets));
    }

    /** One may be running whose start is not in the database. An idle outlet rejects the question. */
    public CompletableFuture<Void> askForTransactions(int outlets) {
        return callWhile(
                reply -> reply.isAccepted() || reply.status().equals("Rejected"), dialect.askForTransactions(outlets));
    }

    /** A transaction that waits for energy never starts, since the zero default withholds it. */
    private static List<String> startPoints(Values values) {
        boolean waitsForEnergy = values.lacks(
                Setting.TRANSACTION_START_POINT, "ParkingBayOccupancy", "EVConnected", "Authorized", "PowerPathClosed");
        return waitsForEnergy ? List.of("PowerPathClosed", "EVConnected") : List.of();
    }

    private static List<String> intervals(Values values) {
        long wanted = Sample.INTERVAL.toSeconds();
        return values.number(Setting.SAMPLE_INTERVAL)
                .filter(seconds -> seconds == 0 || seconds > wanted)
                .map(seconds -> List.of(String.valueOf(wanted)))
                .orElse(List.of());
    }

    private static List<String> measurands(Values values) {
        List<String> choices = new ArrayList<>();
        if (Stream.of(MeterValue.ENERGY, MeterValue.POWER)
                .anyMatch(measurand -> values.lacks(Setting.SAMPLED_MEASURANDS, measurand))) {
            choices.add(MeterValue.ENERGY + "," + MeterValue.POWER);
        }
        if (values.lacks(Setting.SAMPLED_MEASURANDS, MeterValue.ENERGY)
                || values.lacks(Setting.SAMPLED_MEASURANDS, MeterValue.POWER, MeterValue.CURRENT)) {
            choices.add(MeterValue.ENERGY + "," + MeterValue.CURRENT);
        }
        if (values.lacks(Setting.SAMPLED_MEASURANDS, MeterValue.ENERGY)) {
            choices.add(MeterValue.ENERGY);
        }
        return choices;
    }

    /** Offers the choices in turn, for as long as they are rejected. */
    private CompletableFuture<Void> write(Setting setting, List<String> choices) {
        return callWhile(
                reply -> reply.status().equals("Rejected"),
                choices.stream().map(value -> dialect.write(setting, value)).toList());
    }

    private CompletableFuture<Void> callWhile(Predicate<Reply> goOn, List<Request> requests) {
        if (requests.isEmpty()) {
            return completedFuture(null);
        }
        return caller.call(requests.get(0))
                .thenCompose(
                        reply -> callWhile(goOn, goOn.test(reply) ? requests.subList(1, requests.size()) : List.of()));
    }
}
