package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Outcome;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Takes profiles off a charger that is to have none. */
record Clearance(Profiles profiles) {

    CompletableFuture<Outcome> ofOurs() {
        return clear(profiles.ids().stream().map(profiles.dialect()::clear).toList(), false);
    }

    CompletableFuture<Outcome> ofAll() {
        return clear(
                Stream.of(Profile.Purpose.values())
                        .map(purpose -> profiles.dialect().clear(new Profile.Filter(purpose, null, null)))
                        .toList(),
                false);
    }

    /** It stops at the first failure, so that what comes last is not removed from under what comes before it. */
    private CompletableFuture<Outcome> clear(List<Request> requests, boolean hasRemoved) {
        if (requests.isEmpty()) {
            return completedFuture(Outcome.ACCEPTED);
        }
        return profiles.caller().call(requests.get(0)).thenCompose(reply -> {
            // One that needs starts and stops may know nothing of profiles, and say so in any way.
            if (reply.isAccepted()
                    || reply.foundNothing()
                    || (reply.wasHeard() && profiles.isSwitchedWithoutProfiles())) {
                return clear(requests.subList(1, requests.size()), hasRemoved || reply.isAccepted());
            }
            return completedFuture(hasRemoved ? Outcome.UNKNOWN : reply.outcome());
        });
    }
}
