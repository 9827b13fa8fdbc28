package eegedge.hub.page.internal;

import java.util.concurrent.atomic.LongAdder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How this process is doing. Any thread may use it. */
public final class Vitals {
    private static final Logger LOG = LoggerFactory.getLogger(Vitals.class);

    public final LongAdder stored = new LongAdder();
    public final LongAdder duplicates = new LongAdder();
    public final LongAdder malformed = new LongAdder();
    public final LongAdder commits = new LongAdder();
    public final LongAdder commitNanos = new LongAdder();

    private String brokerProblem = "the broker has not answered yet";
    private String storeProblem = "";
    private String retentionProblem = "";

    /** Empty if all is well. */
    public synchronized String problem() {
        return !storeProblem.isEmpty() ? storeProblem : brokerProblem.isEmpty() ? retentionProblem : brokerProblem;
    }

    /** Empty once subscribed. */
    public synchronized void broker(String problem) {
        // A failure of the store ends the connection, and has been told.
        if (!problem.equals(brokerProblem) && storeProblem.isEmpty()) {
            if (problem.isEmpty()) {
                LOG.info("Receiving from the broker");
            } else {
                LOG.warn("Not receiving: {}", problem);
            }
        }
        brokerProblem = problem;
    }

    /** Empty once the store works. */
    public synchronized void store(String problem) {
        if (problem.isEmpty() && !storeProblem.isEmpty()) {
            LOG.info("Storing again");
        } else if (!problem.equals(storeProblem)) {
            LOG.warn("Not storing, so the broker keeps the messages: {}", problem);
        }
        storeProblem = problem;
    }

    /** Empty once old data is deleted again. */
    public synchronized void retention(String problem) {
        retentionProblem = problem;
    }

    public boolean isReceiving() {
        return isConnected() && isStoring();
    }

    synchronized boolean isConnected() {
        return brokerProblem.isEmpty();
    }

    synchronized boolean isStoring() {
        return storeProblem.isEmpty();
    }
}
