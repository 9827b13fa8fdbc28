package eegedge.pi.internal;

/** A button, a light and a buzzer, which one thread uses. Failures are DeviceExceptions. */
public interface PanelPins extends AutoCloseable {
    /** The number of a part that is not fitted. */
    int NONE = -1;

    /** For a device without any. */
    PanelPins ABSENT = new PanelPins() {
        @Override
        public boolean isPressed() {
            return false;
        }

        @Override
        public void show(boolean light, boolean buzzer) {}
    };

    boolean isPressed();

    void show(boolean light, boolean buzzer);

    @Override
    default void close() {}
}
