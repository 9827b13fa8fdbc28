package eegedge.pipeline.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;

/**
 * Threads that each run a stretch of one pipeline, which makes a long file faster. The results and their order stay
 * the same, but the listener is called on the last thread.
 */
public final class Crew implements AutoCloseable {
    /** The blocks that each thread may have been given. It evens out their cost, and is little memory. */
    public static final int MOST_WAITING = 9;

    /** In the order of the chain. */
    private final Deque<Worker> workers = new ArrayDeque<>();

    private Executor toListener = Runnable::run;

    /** Adds a thread ahead of those that there are, since a chain is built from its end. */
    public Executor hireFirst() {
        Worker worker = new Worker();
        workers.addFirst(worker);
        Executor onward = toListener;
        toListener = task -> worker.give(() -> onward.execute(task));
        return worker::give;
    }

    /** Runs a task on the listener's thread, after the listener has heard of all samples so far. */
    public void inTurn(Runnable task) {
        toListener.execute(task);
    }

    /** Waits until the listener has heard everything, and throws what any thread has thrown. */
    public void finish() {
        workers.forEach(Worker::finish);
    }

    @Override
    public void close() {
        workers.forEach(Worker::close);
    }
}
