package cpms.core.outlets;

import cpms.core.chargers.Report;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a car needs: as stated, else as the car says, else as its tag or its site usually does. */
final class Want {

    /** A state of charge comes in whole percent with every sample, and a new need rewrites plans. */
    private static final double NEWS_OF_A_BATTERY = 0.05;

    private final SiteSettings.Defaults defaults;
    private final Instant cameAt;
    private Need usual;
    private int priority;

    /** What it got in earlier sessions of this stay. */
    private long earlierWh;

    Want(SiteSettings.Defaults defaults, Instant cameAt) {
        this.defaults = defaults;
        this.cameAt = cameAt;
        usual = usual(Optional.empty());
    }

    Need of(Session session) {
        Need own = session.need();
        return own != null ? own : usual;
    }

    int priority() {
        return priority;
    }

    /** Says whether that changes anything. */
    boolean setTag(Optional<Tag> tag) {
        List<Object> before = List.of(usual, priority);
        usual = usual(tag);
        priority = tag.map(Tag::priority).orElse(0);
        return !before.equals(List.of(usual, priority));
    }

    void carryOver(long deliveredWh) {
        earlierWh += deliveredWh;
        usual = usual.after(deliveredWh);
    }

    /** The need that follows from what the car says, unless the session has a better one or nearly the same. */
    Optional<Need> heed(Report.CarNeeds said, Session session) {
        long batteryWh = Objects.requireNonNullElse(said.batteryWh(), defaults.batteryWh());
        Long wantedWh = said.wantedWh();
        Integer percentFull = said.percentFull();
        Need known = of(session);
        Instant departure = Objects.requireNonNullElse(said.departure(), known.departure());
        long soFarWh = session.meter().energyWh();
        // A car that names its battery or its departure says so once, and later samples should not undo it.
        Need.Source source = said.isRequest() ? Need.Source.CAR : Need.Source.STATE_OF_CHARGE;
        long energyWh = known.energyWh();
        if (wantedWh != null) {
            energyWh = soFarWh + wantedWh;
        } else if (percentFull != null) {
            energyWh = soFarWh + batteryWh * Math.max(0, 100 - percentFull) / 100;
        } else if (said.departure() == null) {
            return Optional.empty();
        }
        boolean isOldNews = source == Need.Source.STATE_OF_CHARGE
                && known.source() == source
                && Math.abs(energyWh - known.energyWh()) < NEWS_OF_A_BATTERY * batteryWh;
        return source.compareTo(known.source()) > 0 || isOldNews
                ? Optional.empty()
                : Optional.of(new Need(energyWh, departure, source, known.chargeNow()));
    }

    private Need usual(Optional<Tag> tag) {
        long energyWh = tag.map(Tag::usualWh).orElse(defaults.energyWh());
        Duration stay = tag.map(Tag::usualStay).orElse(defaults.stay());
        return new Need(energyWh, cameAt.plus(stay), Need.Source.USUAL).after(earlierWh);
    }
}
