package cpms.server.tags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import cpms.ocpp.access.ListEntry;
import cpms.ocpp.inbound.TagInfo;
import cpms.server.logins.Digest;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The local list that a site's chargers should hold. The entries that matter most come first, for a charger that has no
 * room for all.
 *
 * @param until when the next of them expires
 */
record Edition(Tags tags, Instant until, List<ListEntry> entries, String digest) {
    static Edition of(Tags tags, SiteSettings.Access access, Instant now) {
        // Where anyone may charge, the news is who may not. Elsewhere it is who may.
        Comparator<ListEntry> byWeight = Comparator.comparing((ListEntry entry) -> isAccepted(entry) == access.anyone())
                .thenComparing(
                        entry -> -tags.find(entry.id()).map(Tag::priority).orElse(0))
                .thenComparing(ListEntry::id);
        List<ListEntry> entries = Stream.concat(
                        tags.all().stream().map(Tag::id),
                        access.tags().stream().filter(id -> tags.find(id).isEmpty()))
                .map(id -> new ListEntry(id, TagInfo.of(id, tags, access, now)))
                .sorted(byWeight)
                .toList();
        Instant until = tags.all().stream()
                .flatMap(tag -> Stream.ofNullable(tag.expiresAt()))
                .filter(now::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
        return new Edition(
                tags,
                until,
                entries,
                Digest.of(entries.toString().getBytes(UTF_8)).hex());
    }

    private static boolean isAccepted(ListEntry entry) {
        return requireNonNull(entry.info()).verdict() == Tag.Verdict.ACCEPTED;
    }
}
