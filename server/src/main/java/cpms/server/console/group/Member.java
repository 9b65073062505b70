package cpms.server.console.group;

import cpms.server.api.sites.GroupResource;

/**
 * A site of the group.
 *
 * @param isHere whether the settings of this process run it, so that it has a page
 */
public record Member(String name, long shareW, long budgetW, Condition condition, boolean isHere) {

    /** How it stands with the group's limit, as far as is known here. */
    public enum Condition {
        FITS("Within the limit", "good"),
        NOT_FITTING("Does not fit yet", "warn"),
        OUT_OF_REACH("Out of reach", "bad"),
        MISSED_LIMIT("May be over the limit", "bad");

        private final String label;
        private final String tone;

        Condition(String label, String tone) {
            this.label = label;
            this.tone = tone;
        }

        public String label() {
            return label;
        }

        /** A CSS class. */
        public String tone() {
            return tone;
        }
    }

    static Member of(GroupResource.MemberItem item, boolean isHere) {
        Condition inReach = item.fits() ? Condition.FITS : Condition.NOT_FITTING;
        Condition usual = item.reachable() ? inReach : Condition.OUT_OF_REACH;
        return new Member(
                item.id(), item.shareW(), item.budgetW(), item.missedLimit() ? Condition.MISSED_LIMIT : usual, isHere);
    }

    public boolean isInReach() {
        return condition == Condition.FITS || condition == Condition.NOT_FITTING;
    }

    public boolean isInTrouble() {
        return condition != Condition.FITS;
    }
}
