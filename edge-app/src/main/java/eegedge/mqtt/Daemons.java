package eegedge.mqtt;

/** Threads that never keep the program alive. */
final class Daemons {
    private Daemons() {}

    static Thread create(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    static void start(String name, Runnable work) {
        create(name, work).start();
    }
}
