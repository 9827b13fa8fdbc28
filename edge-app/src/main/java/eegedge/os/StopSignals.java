package eegedge.os;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Turns SIGTERM, SIGINT and SIGHUP into a request to stop; a second SIGTERM or SIGINT ends the process at once.
 *
 * <p>A shutdown hook would race with jSerialComm's own, and could not exit with 0. sun.misc.Signal is supported
 * for this purpose, but naming it draws a compiler warning that cannot be silenced; hence the reflection.
 */
public final class StopSignals implements AutoCloseable {
    private static final List<String> NAMES = List.of("TERM", "INT", "HUP");

    private final AtomicBoolean received = new AtomicBoolean();
    private final List<Object> formerHandlers = new ArrayList<>();
    private volatile Runnable stop;

    /** Only notes a signal, until {@link #onStop} says what to do. */
    public StopSignals() {
        this(() -> {});
    }

    public StopSignals(Runnable onStop) {
        stop = onStop;
        try {
            for (String name : NAMES) {
                formerHandlers.add(install(name, handler(() -> receive(name))));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Java runtime lacks the module jdk.unsupported", e);
        }
    }

    /** Runs this on a signal, or at once if one has come. It must bear being run twice. */
    public void onStop(Runnable action) {
        stop = action;
        if (received.get()) {
            action.run();
        }
    }

    public boolean received() {
        return received.get();
    }

    @Override
    public void close() {
        try {
            for (int i = 0; i < NAMES.size(); i++) {
                install(NAMES.get(i), formerHandlers.get(i));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the signal handlers cannot be put back", e);
        }
    }

    private void receive(String name) {
        // A closing terminal sends SIGHUP twice: from the kernel and from the shell.
        if (received.getAndSet(true) && !name.equals("HUP")) {
            Runtime.getRuntime().halt(1);
        }
        stop.run();
    }

    private static Object handler(Runnable action) throws ReflectiveOperationException {
        return MethodHandleProxies.asInterfaceInstance(
                Class.forName("sun.misc.SignalHandler"),
                MethodHandles.dropArguments(
                        MethodHandles.lookup()
                                .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                                .bindTo(action),
                        0,
                        Object.class));
    }

    private static Object install(String name, Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
                .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }
}
