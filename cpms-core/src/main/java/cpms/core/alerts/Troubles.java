package cpms.core.alerts;

import cpms.core.chargers.Quirk;
import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.gossip.Accord;
import cpms.core.limits.MeterLimit;
import cpms.core.meter.Headroom;
import cpms.core.outlets.Charger;
import cpms.core.outlets.Outlet;
import cpms.core.planning.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What is wrong at a site at one moment, each with its cure. */
final class Troubles {

    /** Long enough for a reboot, or for a neighbour's restart. */
    private static final Duration ABSENCE = Duration.ofMinutes(2);

    /** Long enough for members that start together to confirm their shares. */
    private static final Duration CONFIRMING = Duration.ofSeconds(10);

    /** Long enough for a charger that has ended a transaction to say that the car has gone. */
    private static final Duration UNPLUGGING = Duration.ofSeconds(10);

    /** Long enough for a slow answer or a second try, where no limit hangs on it. */
    private static final Duration ANSWERING = Duration.ofSeconds(10);

    private final Site site;
    private final boolean fits;
    private final Instant now;
    private final List<Trouble> found = new ArrayList<>();

    private Troubles(Site site, boolean fits, Instant now) {
        this.site = site;
        this.fits = fits;
        this.now = now;
    }

    static List<Trouble> at(Site site, boolean fits, boolean isDiskLow, Optional<String> clockFault, Instant now) {
        Troubles troubles = new Troubles(site, fits, now);
        if (!fits) {
            // A lowered limit takes an answer and one settle to fit.
            troubles.add(
                    Alert.Kind.OVER_LIMIT,
                    site.name(),
                    site.rules().settle().multipliedBy(2),
                    () -> "chargers that cannot be stopped may take the site past a limit or its budget, now or"
                            + " later; see its other alerts");
        }
        if (isDiskLow) {
            troubles.add(
                    Alert.Kind.DISK_LOW,
                    site.name(),
                    Duration.ZERO,
                    () ->
                            "the disk of the database is nearly full, and new cars will wait once it is; free some space, or shorten `retention`");
        }
        clockFault.ifPresentOrElse(
                fault -> troubles.add(Alert.Kind.SERVER_CLOCK_OFF, site.name(), Duration.ZERO, () -> fault),
                () -> site.chargers().all().forEach(troubles::inspectClock));
        site.chargers().all().forEach(troubles::inspect);
        troubles.inspectGroup();
        site.limits().headroom().ifPresent(troubles::inspect);
        return troubles.found;
    }

    private void inspectClock(Charger charger) {
        Duration ahead = charger.clockAhead();
        // If it is this server's clock that is wrong, the other chargers may be about to show it.
        boolean othersMayAgree = ahead.abs().compareTo(ABSENCE) > 0
                && site.chargers().all().stream().noneMatch(Charger::hasOurTime)
                && site.chargers().all().stream()
                        .anyMatch(other ->
                                !other.equals(charger) && !other.outlets().isEmpty());
        if (!ahead.isZero()) {
            add(
                    Alert.Kind.CLOCK_OFF,
                    charger.settings().id(),
                    othersMayAgree ? ABSENCE : Duration.ZERO,
                    () ->
                            "its clock is about %s %s this server's, which costs its cars time; set whichever is wrong, in UTC"
                                    .formatted(ServerClock.words(ahead), ahead.isNegative() ? "behind" : "ahead of"));
        }
    }

    private void inspect(Charger charger) {
        String id = charger.settings().id();
        Trust trust = charger.trust();
        if (trust == Trust.FOLLOWS_COMMANDS || trust == Trust.UNCONTROLLED) {
            add(
                    Alert.Kind.TRUST_LOWERED,
                    id,
                    Duration.ZERO,
                    () -> "it is not trusted to follow its plan, so power is held back for it; raise its trust once"
                            + " it is mended");
        }

        if (!charger.isListed()) {
            add(
                    Alert.Kind.CHARGER_UNLISTED,
                    id,
                    Duration.ZERO,
                    () ->
                            "the settings no longer list it, and it counts by what it may still be doing; list it again, or switch it off and mark it out of service");
        } else if (!charger.isOnline() && !charger.outlets().isEmpty() && trust != Trust.OUT_OF_SERVICE) {
            add(
                    Alert.Kind.CHARGER_OFFLINE,
                    id,
                    ABSENCE,
                    () -> "it is offline, and counts by what it may still be doing; reconnect it, or switch it off"
                            + " and mark it out of service");
        }
        if (charger.isOnline()
                && !site.ledger().gauges().room(site.limits().ceilingW()).fits(charger.load())) {
            add(
                    Alert.Kind.NEVER_FITS,
                    id,
                    Duration.ZERO,
                    () ->
                            "it takes %d W, which is more than its site or one of its circuits allows, so its cars never charge; correct its kw and phases, or the limit"
                                    .formatted(charger.load().powerW()));
        }
        if (charger.has(Quirk.IGNORES_DEFAULT_OFFLINE) && charger.isAdopted()) {
            add(
                    Alert.Kind.IGNORES_PROFILES_OFFLINE,
                    id,
                    Duration.ZERO,
                    () -> "it gives full power whenever it is offline; set its IgnoredProfilePurposesOffline to"
                            + " nothing, and reset it");
        }
        if (charger.isLooping(now)) {
            add(
                    Alert.Kind.CHARGER_LOOPING,
                    id,
                    Duration.ZERO,
                    () -> "it connects, boots or starts transactions over and over, so it is answered slowly; see"
                            + " its messages, and that no other charger has its id");
        }
        if (charger.spurnsDefault()) {
            add(
                    Alert.Kind.PROFILE_NOT_ACCEPTED,
                    id,
                    Duration.ZERO,
                    () -> "it refuses or ignores the default profile of 0; turn smart charging on in its settings");
        }
        for (Outlet outlet : charger.outlets()) {
            inspect(outlet, charger.isAdopted() && trust != Trust.UNCONTROLLED);
        }
    }

    private void inspect(Outlet outlet, boolean shouldObey) {
        if (outlet.drawsOffPlan(now) && shouldObey) {
            add(
                    Alert.Kind.DRAWS_AGAINST_PROFILE,
                    outlet.id().toString(),
                    Duration.ZERO,
                    () -> "it draws while its profile says 0, so other cars give way; look for a local override");
        }
        if (outlet.entry().overdraws()) {
            add(
                    Alert.Kind.DRAWS_OVER_RATING,
                    outlet.id().toString(),
                    Duration.ZERO,
                    () ->
                            "it draws more than its rating, and counts at %d W until the car leaves; correct its kw and phases"
                                    .formatted(outlet.entry().load().powerW()));
        }
        if (outlet.endedAtZero()) {
            add(
                    Alert.Kind.ENDS_WHEN_PAUSED,
                    outlet.id().toString(),
                    UNPLUGGING,
                    () ->
                            "it ended a transaction while its profile said 0, so the car is started again at its turn; if it always does, set"
                                    + " `control: { strategy: start-stop }`");
        }
        if (outlet.spurnsPlans(now)) {
            add(
                    Alert.Kind.PROFILE_NOT_ACCEPTED,
                    outlet.id().toString(),
                    fits ? ANSWERING : Duration.ZERO,
                    () ->
                            "it refuses or ignores its plan, and counts by the one before; its commands show the answers");
        }
    }

    private void inspect(Headroom headroom) {
        MeterLimit limit = headroom.limit();
        if (limit.isStale()) {
            add(
                    Alert.Kind.METER_STALE,
                    site.name(),
                    limit.reading() == null ? headroom.settings().staleAfter() : Duration.ZERO,
                    () ->
                            "its building's meter gives no readings, so charging keeps within the safe value of %d W; check the meter and its link"
                                    .formatted(limit.safeW()));
        }
    }

    private void inspectGroup() {
        Set<String> reachable = site.roll().reachable().members();
        for (String member : site.shares().parts().keySet()) {
            if (!reachable.contains(member) && site.roll().borders(member)) {
                add(
                        Alert.Kind.MEMBER_UNREACHABLE,
                        member,
                        ABSENCE,
                        () -> "it is out of reach, so each side keeps to its own shares; the group's links say why");
            }
        }
        for (String member : site.limits().unassured(site.rules().slotAt(now))) {
            add(
                    Alert.Kind.LIMIT_NOT_ASSURED,
                    member,
                    Duration.ZERO,
                    () ->
                            "the group's limit is not assured, because it is out of reach and may follow a former, higher one; the members in reach make what room they can, so bring it back, or lower its power on the spot");
        }
        Accord accord = site.accord();
        if (accord.isPaused(now)) {
            add(
                    Alert.Kind.SHARE_WITHHELD,
                    site.name(),
                    Duration.ZERO,
                    () ->
                            "it may have made loans that it cannot account for, so it uses none of the group's power until "
                                    + accord.terms().pausedUntil());
        } else if (!accord.isTrading(now)) {
            add(
                    Alert.Kind.SHARE_WITHHELD,
                    site.name(),
                    CONFIRMING,
                    () -> "it keeps its former share, if any, until the group's settings are confirmed by "
                            + String.join(", ", accord.awaited())
                            + "; start them with the same settings, or confirm for them");
        }
    }

    private void add(Alert.Kind kind, String subject, Duration grace, Supplier<String> message) {
        found.add(new Trouble(kind, subject, grace, message));
    }
}
