package cpms.ocpp;

import cpms.ocpp.rpc.Lane;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs one connection's outgoing work, a job at a time: commands in order, and chores when no command waits. */
final class Agenda {
    private static final int MAX_WAITING = 1000;

    private final Lane lane;
    private final Queue<Runnable> commands = new ArrayDeque<>();
    private final Queue<Runnable> chores = new ArrayDeque<>();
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
        Queue<Runnable> queue = commands.isEmpty() ? chores : commands;
        if (!busy && !queue.isEmpty()) {
            busy = true;
            queue.remove().run();
        }
    }
}
