package cpms.core.settings;

import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Sites that share one limit.
 *
 * @param limitW the limit wherever no limit profile says otherwise
 * @param isLone whether it only stands in for a site that is in no group
 */
public record GroupSettings(long limitW, Shares shares, LinkGraph links, boolean isLone) {

    public GroupSettings {
        if (!shares.parts().keySet().equals(links.members())) {
            throw new IllegalArgumentException("shares and links must name the same members");
        }
    }

    public GroupSettings(long limitW, Shares shares, LinkGraph links) {
        this(limitW, shares, links, false);
    }

    /** A lone site is a group of one that owns the whole of its limit. */
    public static GroupSettings lone(SiteSettings site) {
        return new GroupSettings(
                site.limitW(),
                Shares.equal(List.of(site.name())),
                new LinkGraph(Map.of(site.name(), List.<String>of())),
                true);
    }

    /** A digest of all that members must have in common before they trade. */
    public String fingerprint(Rules rules) {
        String common = String.join(
                "\n",
                "limit " + limitW,
                "shares " + shares.parts() + " of " + shares.whole(),
                "links " + links,
                "slot " + rules.slot().toSeconds(),
                "settle " + rules.settle().toSeconds(),
                "policy " + rules.policy().name(),
                "consensus " + rules.consensus().name());
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(common.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
