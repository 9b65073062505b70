package cpms.core.agent;

import cpms.core.effects.Reason;
import cpms.core.settings.Control;
import java.time.Duration;
import java.util.stream.Stream;

/** One site with room for one of its two chargers. */
abstract class Depot {

    static final Duration SOON = Duration.ofHours(1);
    static final Duration TOMORROW = Duration.ofHours(20);

    final World world = new World(1, 7000).site("depot", 1, 7000);
    final Bay first = world.bay("depot", 6600);
    final Bay second = world.bay("depot", 6600);

    void bothPluggedInWithTheFirstOn() {
        world.start();
        first.plugIn(50).needs(20, TOMORROW);
        world.runSeconds(1);
        second.plugIn(50).needs(20, TOMORROW);
        world.runSeconds(1);
    }

    static void use(Control.Strategy strategy, Bay... bays) {
        Stream.of(bays).forEach(bay -> bay.control = new Control(strategy, null, false, false, false));
    }

    void tell(Event event) {
        world.deliver("depot", event);
    }

    SiteView.ChargerView charger(Bay bay) {
        return world.view("depot").chargers().get(world.bays.indexOf(bay));
    }

    SiteView.CarView car(Bay bay) {
        return charger(bay).outlets().get(0).car();
    }

    Reason reason(Bay bay) {
        return car(bay).reason();
    }
}
