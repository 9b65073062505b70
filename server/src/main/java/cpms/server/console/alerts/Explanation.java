package cpms.server.console.alerts;

import cpms.core.effects.Alert;

/**
 * A kind of alert, in the words of someone who runs a depot.
 *
 * @param advice what to do, in the console or at the charger
 */
public record Explanation(Severity severity, String title, String advice, About about) {
    /** The worst comes first. */
    public enum Severity {
        /** A limit may be passed, or a site is not being run. */
        BAD,
        /** Cars may get less power than they could. */
        WARN
    }

    /** What the subject of such an alert names. */
    public enum About {
        CHARGER,
        SITE,
        MEMBER
    }

    public static Explanation of(Alert.Kind kind) {
        return switch (kind) {
            case OVER_LIMIT ->
                new Explanation(
                        Severity.BAD,
                        "The limit is not assured",
                        "Mend the chargers in the site's other alerts. If the supply is at risk, switch them off at the fuse board.",
                        About.SITE);
            case LIMIT_NOT_ASSURED ->
                new Explanation(
                        Severity.BAD,
                        "The group's limit is not assured",
                        "Start cpms at that site, or mend its link. If the supply is at risk, switch its chargers off at the fuse board. The sites in reach make what room they can.",
                        About.MEMBER);
            case SITE_DOWN ->
                new Explanation(
                        Severity.BAD,
                        "A site cannot store anything",
                        "See that PostgreSQL is running, and that its disk has room. cpms takes the site up again by itself.",
                        About.SITE);
            case DRAWS_AGAINST_PROFILE ->
                new Explanation(
                        Severity.BAD,
                        "A charger draws when it should not",
                        "Look for a boost button, an app or a schedule in the charger that overrides cpms, and turn it off.",
                        About.CHARGER);
            case DRAWS_OVER_RATING ->
                new Explanation(
                        Severity.BAD,
                        "A charger draws more than its rating",
                        "Give it its true power and number of phases, on its page or in the settings file.",
                        About.CHARGER);
            case PROFILE_NOT_ACCEPTED ->
                new Explanation(
                        Severity.WARN,
                        "A charger does not accept its plan",
                        "Turn smart charging on in the charger's own settings. The commands on its page show what it answered.",
                        About.CHARGER);
            case CHARGER_OFFLINE ->
                new Explanation(
                        Severity.WARN,
                        "A charger is offline",
                        "Check its power and its network. If it is to stay off, mark it out of service on its page, which frees the power held for it.",
                        About.CHARGER);
            case CHARGER_UNLISTED ->
                new Explanation(
                        Severity.WARN,
                        "A charger has left the settings, and may still draw",
                        "List it again. If it is gone for good, switch it off and mark it out of service on its page, which frees the power held for it.",
                        About.CHARGER);
            case NEVER_FITS ->
                new Explanation(
                        Severity.WARN,
                        "A charger takes more than its supply allows",
                        "Give it its true power and number of phases, on its page or in the settings file, or correct the limit.",
                        About.CHARGER);
            case TRUST_LOWERED ->
                new Explanation(
                        Severity.WARN,
                        "A charger is not trusted",
                        "Mend it, raise its trust in its settings, and then run the commissioning check.",
                        About.CHARGER);
            case IGNORES_PROFILES_OFFLINE ->
                new Explanation(
                        Severity.BAD,
                        "A charger gives full power when it is offline",
                        "Among its operations, set IgnoredProfilePurposesOffline to nothing, and then reset it.",
                        About.CHARGER);
            case CHARGER_LOOPING ->
                new Explanation(
                        Severity.WARN,
                        "A charger starts or reconnects over and over",
                        "See that no other charger has its id, and check its cable and its network. Its messages show what it repeats.",
                        About.CHARGER);
            case ENDS_WHEN_PAUSED ->
                new Explanation(
                        Severity.WARN,
                        "A charger ends the session at a pause",
                        "If it does so every time, set its control strategy to start-stop.",
                        About.CHARGER);
            case CLOCK_OFF ->
                new Explanation(
                        Severity.WARN,
                        "A charger's clock is wrong",
                        "Set its clock in UTC, or give it a time server, in the charger's own settings.",
                        About.CHARGER);
            case DISK_LOW ->
                new Explanation(
                        Severity.WARN,
                        "The disk is nearly full",
                        "Free some space on the disk of the data folder, or make it larger. A shorter retention in the settings slows its growth.",
                        About.SITE);
            case SERVER_CLOCK_OFF ->
                new Explanation(
                        Severity.WARN,
                        "This server's clock is wrong, or has jumped",
                        "See that the machine which runs cpms has the right time and a time service. The chargers follow by themselves.",
                        About.SITE);
            case METER_STALE ->
                new Explanation(
                        Severity.WARN,
                        "The building's meter is silent",
                        "Check the meter and its network. The limit follows it again by itself once readings come.",
                        About.SITE);
            case MEMBER_UNREACHABLE ->
                new Explanation(
                        Severity.WARN,
                        "A site of the group is out of reach",
                        "See that cpms runs there, and check the network between the sites. The group's page says what is wrong with each link.",
                        About.MEMBER);
            case SHARE_WITHHELD ->
                new Explanation(
                        Severity.WARN,
                        "A site holds back its share",
                        "After a restore, wait: it ends by itself. After a change of the group, start every member with the same settings, or confirm for those that are gone.",
                        About.MEMBER);
        };
    }
}
