package eegedge.pi.internal;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import eegedge.error.DeviceException;
import java.util.function.Consumer;

/** Opens the header's GPIO chip and its pins through Pi4J. Each failure is a DeviceException with its cure. */
public final class Header {
    public static final String CONSUMER = "eeg-edge";

    private Header() {}

    public static GpioDContext open() {
        PiModel.introduceToPi4j(PiModel.FILE);
        GpioDContext context = new GpioDContext();
        try {
            context.initialize();
        } catch (GpioDException | IllegalStateException e) {
            throw new DeviceException(
                    "cannot open the header's GPIO chip (" + e.getMessage() + "); " + joinGroup("gpio"), e);
        }
        return context;
    }

    /** If it fails, it closes the context. */
    public static GpioLine claim(GpioDContext context, int pin, Consumer<GpioLine> request) {
        try {
            GpioLine line = context.getOrOpenLine(pin);
            request.accept(line);
            return line;
        } catch (GpioDException e) {
            context.close();
            throw new DeviceException(
                    "cannot claim BCM " + pin + " (" + e.getMessage() + "); stop the program that has it, such as the"
                            + " eeg-edge service (gpioinfo names it)",
                    e);
        }
    }

    public static DeviceException failure(GpioDException cause) {
        return new DeviceException(
                "the GPIO chip has failed (" + cause.getMessage() + "); see dmesg, and reboot if it lasts", cause);
    }

    public static String joinGroup(String group) {
        return "run sudo usermod -aG " + group + " " + System.getProperty("user.name") + " and log in again";
    }
}
