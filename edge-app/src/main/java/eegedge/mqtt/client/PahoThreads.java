package eegedge.mqtt.client;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The threads of one Paho client. They never keep the program alive, and none dies unheard. */
final class PahoThreads extends ScheduledThreadPoolExecutor {
    /** A reader, a writer, one for callbacks, and one that connects, pings and disconnects. */
    private static final int COUNT = 4;

    private final Consumer<Throwable> died;

    PahoThreads(Consumer<Throwable> died) {
        super(COUNT, work -> Daemons.create("mqtt-paho", work), new DiscardPolicy());
        this.died = died;
        setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** Paho's reader lets an unchecked exception end it, as at some malformed packets. */
    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable unused) {
        if (task instanceof Future<?> outcome && outcome.isDone() && !outcome.isCancelled()) {
            try {
                outcome.get();
            } catch (ExecutionException e) {
                died.accept(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
