package eegedge.error;

/** Bad arguments, configuration or input. The message names the cause and the cure; the program exits with 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
