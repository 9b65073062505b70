package cpms.simulator.faults;

import org.jspecify.annotations.Nullable;

/**
 * What all models of one trial share.
 *
 * @param without the safeguard that the hosts break, if any
 */
record World(Scenario scenario, @Nullable Safeguard without, Agenda agenda, Dice dice, Weather weather, Diary diary) {
    static World of(Scenario scenario, @Nullable Safeguard without, Dice dice) {
        Agenda agenda = new Agenda();
        Weather weather = new Weather(agenda, dice.fork(), scenario.rates());
        return new World(scenario, without, agenda, dice, weather, new Diary(agenda));
    }

    long now() {
        return agenda.now();
    }

    /** How long a message takes when nothing is wrong. */
    long latency() {
        return dice.between(1, 10);
    }

    /** How far a clock is ahead of true time. */
    long clockError() {
        return dice.edgy(-scenario.clockError(), scenario.clockError());
    }
}
