package cpms.server.console.driver;

import cpms.core.effects.Reason;
import cpms.core.sessions.Need;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.cars.Prospect;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Words;
import cpms.server.web.Json;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A car as its driver is told of it, and the choices that they are offered. */
public record OwnCar(ParkedCar parked) {
    private static final long FASTEST_AC_W = 22_200;
    private static final List<Integer> AC_KWH = List.of(10, 20, 40, 60);
    private static final List<Integer> DC_KWH = List.of(25, 50, 100, 200);
    private static final List<Integer> SHORT_STAY_HOURS = List.of(1, 2, 4);
    private static final List<LocalTime> USUAL_DEPARTURES =
            List.of(LocalTime.of(7, 0), LocalTime.of(12, 0), LocalTime.of(17, 0));

    /** A button that puts its value in a field. */
    public record Choice(String label, String value) {}

    public String headline() {
        return switch (parked.prospect().verdict()) {
            // Nobody knows that what was only assumed is enough.
            case READY -> isAssumed() && !parked.isFull() ? "Has got " + Words.kwh(parked.energyWh()) : "Ready";
            case ON_TIME -> parked.outlook();
            case UNPLANNED -> "Ready by " + departure() + ", if it gets its turns";
            case AT_RISK ->
                parked.need().departure().isAfter(times().now()) && !parked.hasStoppedEarly()
                        ? shortfall()
                        : "Has got " + parked.progress();
        };
    }

    public boolean isForecast() {
        return parked.prospect().verdict() != Prospect.Verdict.READY;
    }

    public boolean isAssumed() {
        return parked.need().source() == Need.Source.USUAL;
    }

    /** What becomes of the amount that the driver asks for. */
    public String stopping() {
        if (parked.view().reason() != Reason.OUT_OF_CONTROL) {
            return "Charging stops there.";
        }
        return parked.bay().charger().online()
                ? "The charger takes no new plan just now, so it may give more or less than this."
                : "The charger is offline. Until it is back it keeps its old plan, and may give more or less than this.";
    }

    /** Why it will be short, unless that is why it waits. */
    public Optional<String> risk() {
        return Optional.of(parked.risk()).filter(risk -> parked.isAtRisk() && !risk.equals(parked.why()));
    }

    /** By this a driver can tell their own car from a later one at the same outlet. */
    public String arrival() {
        String moment = times().moment(parked.view().session().startedAt());
        return "Plugged in " + (moment.contains(" ") ? "" : "at ") + moment;
    }

    public String departure() {
        return times().moment(parked.need().departure());
    }

    public LocalTimes times() {
        return parked.bay().times();
    }

    public String energyField() {
        return Json.kilo(Math.round(parked.need().energyWh() / 100.0) * 100).toPlainString();
    }

    public List<Choice> energies() {
        return (parked.bay().charger().settings().ratedW() > FASTEST_AC_W ? DC_KWH : AC_KWH)
                .stream().map(kwh -> new Choice(kwh + " kWh", kwh.toString())).toList();
    }

    public List<Choice> departures() {
        ZonedDateTime now = times().now().atZone(times().zone());
        Stream<Choice> soon = SHORT_STAY_HOURS.stream()
                .map(hours -> new Choice(
                        "In " + hours + " h", times().field(now.plusHours(hours).toInstant())));
        Stream<Choice> usual = USUAL_DEPARTURES.stream()
                .map(clock -> (now.with(clock).isAfter(now) ? now : now.plusDays(1))
                        .with(clock)
                        .toInstant())
                .sorted()
                .map(time -> new Choice(times().moment(time).replace("tomorrow", "Tomorrow"), times().field(time)));
        return Stream.concat(soon, usual).toList();
    }

    /** Its booked turns are only the least that a car gets where it can also charge on loans. */
    private String shortfall() {
        long needWh = parked.need().energyWh();
        String least = roughly(needWh - parked.prospect().shortWh());
        String most = roughly(needWh - parked.leastShortWh());
        return "Will get " + (least.equals(most) ? "about " : least + " to ") + most + " of " + Words.kwh(needWh);
    }

    /** Rounded down, so that a car that will be short never seems to get it all. */
    private static String roughly(long energyWh) {
        return Words.kilo(Math.max(0, energyWh - energyWh % (energyWh < 10_000 ? 100 : 1000)));
    }
}
