package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.stream.Collectors.joining;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.Sample;
import cpms.ocpp.inbound.MeterValue;
import cpms.ocpp.rpc.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The calls that we make of our own accord when a charger comes. All are optional, and a failure stops nothing else. */
public final class Setup {
    private static final List<Setting> TUNED = List.of(
            Setting.SAMPLE_INTERVAL,
            Setting.SAMPLED_MEASURANDS,
            Setting.TRANSACTION_START_POINT,
            Setting.TRANSACTION_STOP_POINT,
            Setting.END_SAMPLE_INTERVAL,
            Setting.END_ALIGNED_INTERVAL);

    /** The longest value of a setting in 1.6. */
    private static final int LONGEST_VALUE = 500;

    private static final String ENERGY_TRANSFER = "EnergyTransfer";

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

    /** Abilities change with new firmware, which a boot follows. A setting that is known to do harm may be mended sooner. */
    public CompletableFuture<Void> learn(boolean booted) {
        boolean isKnown = abilities.haveBeenAsked() && !booted;
        if (isKnown && !abilities.ignoresDefaultOffline()) {
            return completedFuture(null);
        }
        return questions.read(Abilities.SETTINGS).thenAccept(values -> values.ifPresent(abilities::learn));
    }

    /** Writes the settings that are known to differ from what we need, and no others: some writes call for a reboot. */
    public CompletableFuture<Void> tune() {
        return questions.read(TUNED).thenCompose(answers -> {
            Values values = answers.orElse(Values.NONE);
            return write(Setting.TRANSACTION_START_POINT, startPoints(values))
                    .thenCompose(done -> write(Setting.TRANSACTION_STOP_POINT, stopPoints(values)))
                    .thenCompose(done -> write(Setting.SAMPLE_INTERVAL, intervals(values)))
                    .thenCompose(done -> write(Setting.SAMPLED_MEASURANDS, measurands(values)))
                    .thenCompose(done -> keepNoSamples(Setting.END_SAMPLE_INTERVAL, values))
                    .thenCompose(done -> keepNoSamples(Setting.END_ALIGNED_INTERVAL, values));
        });
    }

    public CompletableFuture<Void> askForStatus(int outlets) {
        return trigger(Dialect.Trigger.STATUS, outlets);
    }

    /** One may be running whose start is not in the database. */
    public CompletableFuture<Void> askForTransactions(int outlets) {
        return trigger(Dialect.Trigger.TRANSACTION, outlets);
    }

    /** Some reject a trigger that names no outlet, and an idle outlet may reject its own. */
    private CompletableFuture<Void> trigger(Dialect.Trigger trigger, int outlets) {
        List<Request> each = IntStream.rangeClosed(1, outlets)
                .mapToObj(outlet -> dialect.trigger(trigger, outlet))
                .toList();
        Supplier<CompletableFuture<Void>> singly =
                () -> callWhile(reply -> reply.isAccepted() || isRejection(reply), each);
        return dialect.triggerAll(trigger)
                .map(all -> caller.call(all)
                        .thenCompose(reply -> isRejection(reply) ? singly.get() : completedFuture(null)))
                .orElseGet(singly);
    }

    /** Whether the charger knows the action, and will not take this call of it. */
    private static boolean isRejection(Reply reply) {
        return reply.status().equals("Rejected")
                || (reply.answer() instanceof Answer.Failure && reply.outcome() == Outcome.UNKNOWN);
    }

    /** A transaction that waits for energy never starts, since the zero default withholds it. */
    private static List<String> startPoints(Values values) {
        boolean waitsForEnergy = values.lacks(
                Setting.TRANSACTION_START_POINT, "ParkingBayOccupancy", "EVConnected", "Authorized", "PowerPathClosed");
        return waitsForEnergy ? List.of("PowerPathClosed", "EVConnected") : List.of();
    }

    /** A transaction that ends with the flow of energy would end at every pause. */
    private static List<String> stopPoints(Values values) {
        if (!values.lists(Setting.TRANSACTION_STOP_POINT, ENERGY_TRANSFER)) {
            return List.of();
        }
        String others = values.items(Setting.TRANSACTION_STOP_POINT).stream()
                .filter(point -> !point.equalsIgnoreCase(ENERGY_TRANSFER))
                .collect(joining(","));
        return Stream.of(others, "EVConnected,Authorized", "EVConnected")
                .filter(points -> !points.isEmpty())
                .distinct()
                .toList();
    }

    /** The samples have all been sent as they were taken, and those of a long stay would make its last message huge. */
    private CompletableFuture<Void> keepNoSamples(Setting interval, Values values) {
        return write(interval, values.number(interval).orElse(0) > 0 ? List.of("0") : List.of());
    }

    private static List<String> intervals(Values values) {
        long wanted = Sample.INTERVAL.toSeconds();
        return values.number(Setting.SAMPLE_INTERVAL)
                .filter(seconds -> seconds == 0 || seconds > wanted)
                .map(seconds -> List.of(String.valueOf(wanted)))
                .orElse(List.of());
    }

    /** What is missing is added to the list. Only a charger that rejects that gets a list of just what we use. */
    private static List<String> measurands(Values values) {
        List<String> listed = values.items(Setting.SAMPLED_MEASURANDS);
        List<String> used =
                listed.stream().filter(MeterValue.CHARGE::equalsIgnoreCase).toList();
        Predicate<String> lacks = measurand -> values.lacks(Setting.SAMPLED_MEASURANDS, measurand);
        List<String> choices = new ArrayList<>();
        for (List<String> kept : List.of(listed, used)) {
            if (lacks.test(MeterValue.ENERGY) || lacks.test(MeterValue.POWER)) {
                choices.add(adding(kept, MeterValue.ENERGY, MeterValue.POWER));
            }
            if (lacks.test(MeterValue.ENERGY) || (lacks.test(MeterValue.POWER) && lacks.test(MeterValue.CURRENT))) {
                choices.add(adding(kept, MeterValue.ENERGY, MeterValue.CURRENT));
            }
        }
        if (lacks.test(MeterValue.ENERGY)) {
            choices.addAll(List.of(adding(listed, MeterValue.ENERGY), MeterValue.ENERGY));
        }
        return choices.stream()
                .filter(choice -> choice.length() <= LONGEST_VALUE)
                .distinct()
                .toList();
    }

    private static String adding(List<String> kept, String... wanted) {
        Stream<String> missing = Stream.of(wanted).filter(one -> kept.stream().noneMatch(one::equalsIgnoreCase));
        return Stream.concat(kept.stream(), missing).collect(joining(","));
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
