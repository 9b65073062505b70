package cpms.server.peers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.core.consensus.Vote;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.loans.Loan;
import cpms.core.peers.PeerMessage;
import cpms.core.peers.Stance;
import cpms.core.selection.Histogram;
import cpms.core.time.Slot;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The agents' messages as JSON. Other releases read this format, so every name is spelled out here and none follows
 * from a Java name. Fields and types may be added; any other change needs a new {@link Handshake#PROTOCOL}.
 */
final class MessageCodec {
    private MessageCodec() {}

    static ObjectNode encode(PeerMessage message) {
        if (message instanceof PeerMessage.Ballot ballot) {
            ObjectNode json = encode(ballot.vote());
            write(json.putObject("slot"), ballot.slot());
            return json;
        }
        if (message instanceof PeerMessage.Presence presence) {
            ObjectNode json = Json.message("presence")
                    .put("site", presence.site())
                    .put("serial", presence.serial())
                    .put("fits", presence.fits());
            presence.links().forEach(json.putArray("links")::add);
            LimitCodec.write(json.putObject("profile"), presence.limit().profile());
            LimitCodec.write(json, presence.limit().restrictions());
            write(json.putObject("stance"), presence.stance());
            return json;
        }
        if (message instanceof PeerMessage.Standing standing) {
            ObjectNode json = Json.message("standing")
                    .put("site", standing.site())
                    .put("serial", standing.serial())
                    .put("keptW", standing.keptW());
            write(json.putObject("slot"), standing.slot());
            write(json.putObject("waiting"), standing.waiting());
            writeAll(json.putArray("loans"), standing.loans(), MessageCodec::write);
            return json;
        }
        if (message instanceof PeerMessage.Restricted restricted) {
            ObjectNode json = Json.message("restrictions");
            LimitCodec.write(json, restricted.restrictions());
            return json;
        }
        GroupProfile profile = ((PeerMessage.Limit) message).profile();
        ObjectNode json = Json.message("limit");
        LimitCodec.write(json.putObject("version"), profile.version());
        writeAll(json.putArray("points"), profile.profile().points(), MessageCodec::write);
        return json;
    }

    private static ObjectNode encode(Vote vote) {
        if (vote instanceof Vote.Sums sums) {
            ObjectNode json = Json.message("sums").put("site", sums.site()).put("pinnedW", sums.pinnedW());
            write(json.putObject("histogram"), sums.histogram());
            return json;
        }
        Vote.Estimate estimate = (Vote.Estimate) vote;
        ObjectNode json = Json.message("estimate").put("step", estimate.step());
        estimate.meansW().forEach(json.putArray("meansW")::add);
        return json;
    }

    /**
     * Empty for a type that this release does not know.
     *
     * @throws IllegalArgumentException if the content is malformed
     */
    static Optional<PeerMessage> decode(Fields json) {
        return Optional.ofNullable(
                switch (json.type()) {
                    case "sums" ->
                        new PeerMessage.Ballot(
                                slot(json.object("slot")),
                                new Vote.Sums(
                                        json.text("site"), histogram(json.object("histogram")), json.int64("pinnedW")));
                    case "estimate" ->
                        new PeerMessage.Ballot(
                                slot(json.object("slot")),
                                new Vote.Estimate(json.int32("step"), json.numbers("meansW")));
                    case "presence" ->
                        new PeerMessage.Presence(
                                json.text("site"),
                                json.int64("serial"),
                                json.texts("links"),
                                new LimitVersion(LimitCodec.version(json.object("profile")), LimitCodec.edition(json)),
                                json.flag("fits"),
                                stance(json.object("stance")));
                    case "standing" ->
                        new PeerMessage.Standing(
                                json.text("site"),
                                json.int64("serial"),
                                slot(json.object("slot")),
                                json.int64("keptW"),
                                histogram(json.object("waiting")),
                                json.objects("loans", MessageCodec::loan));
                    case "limit" ->
                        new PeerMessage.Limit(new GroupProfile(
                                LimitCodec.version(json.object("version")),
                                new LimitProfile(json.objects("points", MessageCodec::point))));
                    case "restrictions" -> new PeerMessage.Restricted(LimitCodec.restrictions(json));
                    default -> null;
                });
    }

    private static void write(ObjectNode json, Slot slot) {
        json.put("start", slot.start().toString()).put("end", slot.end().toString());
    }

    private static void write(ObjectNode json, Histogram histogram) {
        json.put("roomW", histogram.roomW());
        writeAll(json.putArray("bins"), histogram.bins(), MessageCodec::write);
    }

    private static void write(ObjectNode json, Histogram.Bin bin) {
        json.put("level", bin.level()).put("ratedW", bin.ratedW()).put("sumW", bin.sumW());
    }

    private static void write(ObjectNode json, Loan loan) {
        write(json.putObject("slot"), loan.slot());
        json.put("lender", loan.lender())
                .put("number", loan.number())
                .put("borrower", loan.borrower())
                .put("amountW", loan.amountW())
                .put("namedLimitW", loan.namedLimitW());
    }

    private static void write(ObjectNode json, Stance stance) {
        String stage = switch (stance.stage()) {
            case ADJUSTING -> "adjusting";
            case CONFIRMED -> "confirmed";
            case TRADING -> "trading";
        };
        json.put("fingerprint", stance.fingerprint()).put("stage", stage);
        stance.excused().forEach(json.putArray("excused")::add);
    }

    private static void write(ObjectNode json, LimitProfile.Point point) {
        json.put("start", point.start().toString()).put("limitW", point.limitW());
    }

    private static <T> void writeAll(ArrayNode json, List<T> items, BiConsumer<ObjectNode, T> writer) {
        items.forEach(item -> writer.accept(json.addObject(), item));
    }

    private static Slot slot(Fields json) {
        Slot slot = new Slot(json.time("start"), json.time("end"));
        if (!slot.start().isBefore(slot.end())) {
            throw new IllegalArgumentException("a slot must end after its start");
        }
        return slot;
    }

    private static Histogram histogram(Fields json) {
        return new Histogram(json.int64("roomW"), json.objects("bins", MessageCodec::bin));
    }

    private static Histogram.Bin bin(Fields json) {
        return new Histogram.Bin(json.int32("level"), json.int64("ratedW"), json.int64("sumW"));
    }

    private static Loan loan(Fields json) {
        return new Loan(
                slot(json.object("slot")),
                json.text("lender"),
                json.int64("number"),
                json.text("borrower"),
                json.int64("amountW"),
                json.int64("namedLimitW"));
    }

    /** A stage that this release does not know confirms nothing. */
    private static Stance stance(Fields json) {
        Stance.Stage stage = switch (json.text("stage")) {
            case "confirmed" -> Stance.Stage.CONFIRMED;
            case "trading" -> Stance.Stage.TRADING;
            default -> Stance.Stage.ADJUSTING;
        };
        return new Stance(json.text("fingerprint"), stage, json.texts("excused"));
    }

    private static LimitProfile.Point point(Fields json) {
        return new LimitProfile.Point(json.time("start"), json.int64("limitW"));
    }
}
