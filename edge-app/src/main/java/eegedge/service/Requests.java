package eegedge.service;

import eegedge.output.Controls;
import eegedge.summary.internal.Summariser;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Queues commands from any thread for the acquisition thread. */
final class Requests implements Controls {
    enum Kind {
        START,
        STOP,
        MARKER,
        IMPEDANCE
    }

    record Request(Kind kind, String text, CompletableFuture<Map<String, Object>> reply) {
        void refuse(String reason) {
            reply.completeExceptionally(new IllegalStateException(reason));
        }
    }

    private static final int MOST_WAITING = 64;
    private static final String CLOSED = "the service is shutting down";

    private final Queue<Request> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    /** Lets the acquisition thread look without taking the queue's lock. */
    private volatile boolean any;

    private boolean closed;
    private final Summariser summariser;
    private final Mailbox mailbox;

    /** A rest needs nothing of the front end, so its commands go straight to the summariser. */
    Requests(Summariser summariser, Mailbox mailbox) {
        this.mailbox = mailbox;
        this.summariser = summariser;
    }

    @Override
    public CompletableFuture<Map<String, Object>> start() {
        return add(Kind.START, "");
    }

    @Override
    public CompletableFuture<Map<String, Object>> stop() {
        return add(Kind.STOP, "");
    }

    @Override
    public CompletableFuture<Map<String, Object>> marker(String text) {
        return add(Kind.MARKER, text);
    }

    @Override
    public CompletableFuture<Map<String, Object>> measureImpedance() {
        return add(Kind.IMPEDANCE, "");
    }

    @Override
    public CompletableFuture<Map<String, Object>> rest() {
        return promptly(summariser.startRest());
    }

    @Override
    public CompletableFuture<Map<String, Object>> cancelRest() {
        return promptly(summariser.cancelRest());
    }

    /** The processing thread may be gathering a long batch. */
    private CompletableFuture<Map<String, Object>> promptly(CompletableFuture<Map<String, Object>> answer) {
        mailbox.wake();
        return answer;
    }

    @Nullable
    Request poll() {
        return any ? take() : null;
    }

    synchronized void close() {
        closed = true;
        for (Request request = take(); request != null; request = take()) {
            request.refuse(CLOSED);
        }
    }

    private synchronized @Nullable Request take() {
        Request request = waiting.poll();
        any = !waiting.isEmpty();
        return request;
    }

    private synchronized CompletableFuture<Map<String, Object>> add(Kind kind, String text) {
        Request request = new Request(kind, text, new CompletableFuture<>());
        if (closed || !waiting.offer(request)) {
            request.refuse(closed ? CLOSED : "too many commands are waiting");
        }
        any = !waiting.isEmpty();
        return request.reply();
    }
}
