package eegedge.output;

/**
 * How delivery to the hub is going.
 *
 * @param problem why it is not delivering, or empty
 * @param waitingSeconds about how much signal the broker has yet to acknowledge
 */
public record LinkStatus(
        boolean connected, String problem, long waitingMessages, long waitingBytes, double waitingSeconds) {}
