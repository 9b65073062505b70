package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.END;
import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.START;

import cpms.core.scoring.Demand;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.core.settings.SiteSettings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A day under {@link BareRound}: cars are switched on each boundary and at no other time, and stop at once. */
final class BareDay {
    private static final class Car {
        final long ratedW;
        final Scenario.Stay stay;

        /** The time for which it still has to charge. */
        long left;

        Car(long ratedW, Scenario.Stay stay) {
            this.ratedW = ratedW;
            this.stay = stay;
            left = stay.roomWh() * HOUR / ratedW;
        }
    }

    private final Scenario scenario;
    private final BareRound round;
    private final Agenda agenda = new Agenda();
    private final Gauge gauge;
    private final List<Car> cars = new ArrayList<>();
    private final List<List<Integer>> carsBySite = new ArrayList<>();

    BareDay(Scenario scenario, double loss, Dice dice) {
        this.scenario = scenario;
        round = new BareRound(scenario.group().links(), loss, dice);
        gauge = new Gauge(agenda, scenario);
        for (Scenario.Site site : scenario.sites()) {
            int first = cars.size();
            for (Scenario.Charger charger : site.chargers()) {
                charger.stays().forEach(stays -> stays.forEach(stay -> cars.add(new Car(charger.ratedW(), stay))));
            }
            carsBySite.add(IntStream.range(first, cars.size()).boxed().toList());
        }
    }

    LossyDay.Score play() {
        for (long boundary = START; boundary < END; boundary += scenario.slot()) {
            agenda.at(boundary, this::switchCars);
        }
        agenda.runToEnd();
        return gauge.score();
    }

    private void switchCars() {
        List<Ranking> sites = carsBySite.stream()
                .map(ids -> Ranking.of(ids.stream()
                        .filter(this::wantsPower)
                        .map(this::candidate)
                        .toList()))
                .toList();
        for (Candidate chosen : round.choose(
                sites, scenario.group().limitW(), scenario.rules().policy().topScore())) {
            Car car = cars.get(Math.toIntExact(chosen.id()));
            long on = Math.min(scenario.slot(), Math.min(car.left, car.stay.departure() - agenda.now()));
            car.left -= on;
            gauge.draw(car.ratedW);
            agenda.after(on, () -> gauge.draw(-car.ratedW));
        }
    }

    private boolean wantsPower(int id) {
        Car car = cars.get(id);
        return car.left > 0 && car.stay.arrival() <= agenda.now() && agenda.now() < car.stay.departure();
    }

    private Candidate candidate(int id) {
        Car car = cars.get(id);
        long slotsLeft = (car.stay.departure() - agenda.now()) / scenario.slot();
        Demand demand = new Demand(
                car.ratedW,
                car.left * car.ratedW / HOUR,
                car.stay.roomWh(),
                SiteSettings.Defaults.USUAL.batteryWh(),
                slotsLeft,
                scenario.rules().slot(),
                false);
        return new Candidate(
                id, car.ratedW, scenario.rules().policy().score(demand), Instant.ofEpochMilli(car.stay.arrival()));
    }
}
