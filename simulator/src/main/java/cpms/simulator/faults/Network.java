package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.agent.Event;
import cpms.core.peers.PeerMessage;
import cpms.core.settings.GroupSettings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The links between sites, which work only between equal settings and clocks. A message that is late reaches whichever process owns
 * its site by then.
 */
final class Network {
    /** One direction of a link. */
    private static final class Way {
        final ModelSite from;
        final ModelSite to;
        int cuts;
        int silences;
        long sent;
        long latestHeard;
        long lastArrival;

        Way(ModelSite from, ModelSite to) {
            this.from = from;
            this.to = to;
        }
    }

    private final World world;
    private final List<Way> ways = new ArrayList<>();

    Network(World world) {
        this.world = world;
    }

    void link(List<ModelSite> sites) {
        for (ModelSite from : sites) {
            Set<String> neighbours = world.scenario().group().links().neighbours(from.name());
            sites.stream().filter(to -> neighbours.contains(to.name())).forEach(to -> ways.add(new Way(from, to)));
        }
    }

    void send(String from, GroupSettings settings, String to, PeerMessage message) {
        for (Way way : ways) {
            if (way.from.name().equals(from) && way.to.name().equals(to) && way.cuts + way.silences == 0) {
                send(way, settings, message);
            }
        }
    }

    /** A site has gained or lost its owner. */
    void changed(String site) {
        for (Way way : ways) {
            if (way.from.name().equals(site) || way.to.name().equals(site)) {
                tellState(way);
            }
        }
    }

    /** Cuts some sites off from the others. Neither side learns of a silent cut, nor of its end. */
    void split(Set<String> side, long duration, boolean silently) {
        for (Way way : ways) {
            if (side.contains(way.from.name()) != side.contains(way.to.name())) {
                way.to.note(
                        (silently ? "SILENTLY " : "") + "LOSES " + way.from.name() + " until",
                        Instant.ofEpochMilli(world.now() + duration));
                cut(way, silently, 1);
                world.agenda().after(duration, () -> cut(way, silently, -1));
            }
        }
    }

    private void cut(Way way, boolean silently, int change) {
        if (silently) {
            way.silences += change;
        } else {
            way.cuts += change;
            tellState(way);
        }
    }

    /** Each end finds out in its own time. */
    private void tellState(Way way) {
        world.agenda().after(world.dice().spread(5, 5 * SECOND), () -> {
            Host host = way.to.owner();
            if (host != null) {
                Host other = way.from.owner();
                boolean up = way.cuts == 0
                        && other != null
                        && other.group().equals(host.group())
                        && way.from.clockJump() == way.to.clockJump();
                host.post(new Event.LinkChanged(way.from.name(), up));
            }
        });
    }

    private void send(Way way, GroupSettings settings, PeerMessage message) {
        Weather weather = world.weather();
        long number = ++way.sent;
        if (weather.strikes(Fault.MESSAGE_LOST)) {
            return;
        }
        Runnable arrive = () -> deliver(way, number, settings, message);
        if (weather.strikes(Fault.MESSAGE_DELAYED)) {
            world.agenda().after(lateness(), arrive);
        } else {
            way.lastArrival = Math.max(way.lastArrival, world.now() + world.latency());
            world.agenda().at(way.lastArrival, arrive);
        }
        if (weather.strikes(Fault.MESSAGE_DUPLICATED)) {
            world.agenda().after(lateness(), arrive);
        }
    }

    private long lateness() {
        return world.weather().lasting(50, 2 * world.scenario().slot());
    }

    private void deliver(Way way, long number, GroupSettings settings, PeerMessage message) {
        Host host = way.to.owner();
        if (host != null && host.group().equals(settings) && way.from.clockJump() == way.to.clockJump()) {
            if (number < way.latestHeard) {
                world.weather().count(Fault.MESSAGE_REORDERED);
            }
            way.latestHeard = Math.max(way.latestHeard, number);
            host.post(new Event.Heard(way.from.name(), message));
        }
    }
}
