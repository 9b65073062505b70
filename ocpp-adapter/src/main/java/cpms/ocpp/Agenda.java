package cpms.ocpp;

import cpms.ocpp.rpc.Lane;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Runs one connection's outgoing work, a job at a time: commands in order, chores when no command waits, and an
 * operator's errands when nothing else does.
 */
final class Agenda {
    private static final int MAX_WAITING = 1000;

    /** Few, since somebody is waiting for each. */
    private static final int MAX_ERRANDS = 16;

    private final Lane lane;
    private final Queue<Runnable> commands = new ArrayDeque<>();
    private final Queue<Runnable> chores = new ArrayDeque<>();
    private final Queue<Runnable> errands = new ArrayDeque<>();
    private boolean busy;

    Agenda(Lane lane) {
        this.lane = lane;
    }

    <T> CompletableFuture<T> command(Supplier<CompletableFuture<T>> job, T ifNoRoom) {
        return add(commands, job, ifNoRoom);
    }

    <T> CompletableFuture<T> chore(Supplier<CompletableFuture<T>> job, T ifNoRoom) {
        return add(chores, job, ifNoRoom);
    }

    <T> CompletableFuture<T> errand(Supplier<CompletableFuture<T>> job, T ifNoRoom) {
        return errands.size() == MAX_ERRANDS
                ? CompletableFuture.completedFuture(ifNoRoom)
                : add(errands, job, ifNoRoom);
    }

    private <T> CompletableFuture<T> add(Queue<Runnable> queue, Supplier<CompletableFuture<T>> job, T ifNoRoom) {
        if (queue.size() == MAX_WAITING) {
            return CompletableFuture.completedFuture(ifNoRoom);
        }
        CompletableFuture<Void> turn = new CompletableFuture<>();
        CompletableFuture<T> result = turn.thenCompose(begun -> lane.follow(job))
                .whenComplete((value, failure) -> {
                    busy = false;
                    next();
                });
        queue.add(() -> turn.complete(null));
        next();
        return result;
    }

    private void next() {
        Queue<Runnable> queue = commands.isEmpty() ? (chores.isEmpty() ? errands : chores) : commands;
        if (!busy && !queue.isEmpty()) {
            busy = true;
            queue.remove().run();
        }
    }
}
