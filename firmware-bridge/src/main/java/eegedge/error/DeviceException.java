package eegedge.error;

/** A failure of hardware, disk or network. The message names the cause and the cure; the program exits with 1. */
public class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DeviceException(String message) {
        super(message);
    }

    public DeviceException(String message, Throwable cause) {
        super(message, cause);
    }
}
