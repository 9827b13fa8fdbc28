package eegedge.panel.internal;

/** Turns a button's level into presses. It bears a contact that bounces, a hand that shakes and a button that sticks. */
final class Button {
    private static final long STEADY_MILLIS = 40;
    private static final long LONG_MILLIS = 3000;

    /** A second press this soon would undo the first. */
    private static final long DEAF_MILLIS = 2000;

    enum Press {
        NONE,
        SHORT,
        LONG
    }

    private boolean level = true;
    private long levelSince;

    /** It starts as if held and already answered, so that it must be seen up first. */
    private boolean down = true;

    private boolean answered = true;
    private long downSince;
    private long lastShort = -DEAF_MILLIS;

    /** A short press counts when it is let go, and a long one while it is still held. */
    Press follow(boolean pressed, long millis) {
        levelSince = pressed == level ? levelSince : millis;
        level = pressed;
        if (level != down && millis - levelSince >= STEADY_MILLIS) {
            down = level;
            if (down) {
                downSince = levelSince;
                answered = false;
            } else if (!answered && downSince - lastShort >= DEAF_MILLIS) {
                lastShort = millis;
                return Press.SHORT;
            }
        }
        if (down && !answered && millis - downSince >= LONG_MILLIS) {
            answered = true;
            return Press.LONG;
        }
        return Press.NONE;
    }
}
