package eegedge.pipeline.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A thread that does tasks in order. After one has failed it does no more, and its giver gets the failure. */
final class Worker implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread made = new Thread(task, "pipeline");
        made.setDaemon(true);
        return made;
    });
    private final Semaphore room = new Semaphore(Crew.MOST_WAITING);
    private volatile @Nullable Throwable failure;

    void give(Runnable task) {
        room.acquireUninterruptibly();
        thread.execute(() -> {
            try {
                if (failure == null) {
                    task.run();
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                room.release();
            }
        });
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

    private void awaitIdle() {
        room.acquireUninterruptibly(Crew.MOST_WAITING);
        room.release(Crew.MOST_WAITING);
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
