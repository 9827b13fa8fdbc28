package eegedge.pi.internal;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import eegedge.error.DeviceException;
import org.jspecify.annotations.Nullable;

/** The panel on the header. The button joins its pin to ground, and the light and the buzzer are on while theirs are high. */
public final class PiPanelPins implements PanelPins {
    private final GpioDContext context = Header.open();
    private final @Nullable GpioLine button;
    private final @Nullable GpioLine light;
    private final @Nullable GpioLine buzzer;
    private boolean lit;
    private boolean sounding;

    private PiPanelPins(int buttonPin, int lightPin, int buzzerPin) {
        button = buttonPin == NONE
                ? null
                : Header.claim(
                        context,
                        buttonPin,
                        line -> line.requestInputFlags(Header.CONSUMER, LineRequestFlag.BIAS_PULL_UP.getVal()));
        light = output(lightPin);
        buzzer = output(buzzerPin);
    }

    /** Takes BCM numbers. */
    public static PanelPins open(int buttonPin, int lightPin, int buzzerPin) {
        String architecture = System.getProperty("os.arch");
        if (!architecture.equals("aarch64")) {
            throw new DeviceException(
                    "this computer is " + architecture + ", not a 64-bit Raspberry Pi; leave the panel's pins unset");
        }
        try {
            return new PiPanelPins(buttonPin, lightPin, buzzerPin);
        } catch (LinkageError e) {
            throw new DeviceException(
                    "cannot load Pi4J's native library; point java.io.tmpdir at a folder that is not mounted noexec",
                    e);
        }
    }

    @Override
    public boolean isPressed() {
        try {
            return button != null && button.getValue() == 0;
        } catch (GpioDException e) {
            throw Header.failure(e);
        }
    }

    @Override
    public void show(boolean lightOn, boolean buzzerOn) {
        try {
            if (light != null && lightOn != lit) {
                light.setValue(lightOn ? 1 : 0);
            }
            if (buzzer != null && buzzerOn != sounding) {
                buzzer.setValue(buzzerOn ? 1 : 0);
            }
        } catch (GpioDException e) {
            throw Header.failure(e);
        }
        lit = lightOn;
        sounding = buzzerOn;
    }

    /** A pin keeps its level once it is let go. */
    @Override
    public void close() {
        try {
            show(false, false);
        } finally {
            context.close();
        }
    }

    private @Nullable GpioLine output(int pin) {
        return pin == NONE ? null : Header.claim(context, pin, line -> line.requestOutput(Header.CONSUMER, 0));
    }
}
