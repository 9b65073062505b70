package cpms.core.outlook;

import cpms.core.ledger.Room;
import cpms.core.ledger.Rooms;
import java.util.ArrayList;
import java.util.List;

/** Runs the site's policy on through the slots ahead, as if no car came or left early. */
final class Forecast {

    private record Ranked(double score, Claim.Progress progress) {}

    private Forecast() {}

    /** Sets each claim's ideal turns. Together they fit the rooms, and tied cars go in the order of the list. */
    static void run(List<Claim> claims, Rooms rooms) {
        List<Claim.Progress> waiting = new ArrayList<>();
        for (Claim claim : claims) {
            Claim.Progress progress = claim.new Progress();
            claim.ideal = progress.used();
            waiting.add(progress);
        }
        for (int slot = 0; slot < rooms.slots() && !waiting.isEmpty(); slot++) {
            serve(waiting, slot, rooms.in(slot));
        }
    }

    private static void serve(List<Claim.Progress> unfinished, int slot, Room whole) {
        unfinished.removeIf(progress -> progress.isOver(slot));
        List<Claim.Progress> waiting = new ArrayList<>(unfinished.size());
        Room trial = whole.copy();
        for (Claim.Progress progress : unfinished) {
            if (progress.canUse(slot)) {
                waiting.add(progress);
                trial.take(progress.claim().load());
            }
        }
        if (!trial.isOver()) {
            waiting.forEach(progress -> progress.use(slot));
            return;
        }
        List<Ranked> ranking = new ArrayList<>(waiting.size());
        waiting.forEach(progress -> ranking.add(new Ranked(progress.score(slot), progress)));
        ranking.sort((a, b) -> Double.compare(b.score(), a.score()));
        Room room = whole.copy();
        for (Ranked ranked : ranking) {
            if (room.offer(ranked.progress().claim().load())) {
                ranked.progress().use(slot);
            }
        }
    }
}
