package eegedge.pipeline.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A thread that does tasks in order. After one has failed it does no more, and its giver gets the failure. */
final class Worker implements AutoCloseable {
    /** Waking a thread is costly, so it is given so many tasks at once. */
    private static final int BATCH = 3;

    /** One more is being gathered. */
    private static final int MOST_BATCHES = Crew.MOST_WAITING / BATCH - 1;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread made = new Thread(task, "pipeline");
        made.setDaemon(true);
        return made;
    });
    private final Semaphore room = new Semaphore(MOST_BATCHES);
    private final List<Runnable> gathered = new ArrayList<>();
    private volatile @Nullable Throwable failure;

    /** One thread gives at a time. */
    void give(Runnable task) {
        gathered.add(task);
        if (gathered.size() == BATCH) {
            passOn();
        }
        rethrow();
    }

    /** Waits until all that was given has been done. */
    void finish() {
        awaitIdle();
        rethrow();
    }

    @Override
    public void close() {
        awaitIdle();
        thread.shutdown();
    }

    private void passOn() {
        List<Runnable> batch = List.copyOf(gathered);
        gathered.clear();
        room.acquireUninterruptibly();
        thread.execute(() -> {
            try {
                if (failure == null) {
                    batch.forEach(Runnable::run);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                room.release();
            }
        });
    }

    private void awaitIdle() {
        passOn();
        room.acquireUninterruptibly(MOST_BATCHES);
        room.release(MOST_BATCHES);
    }

    private void rethrow() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
