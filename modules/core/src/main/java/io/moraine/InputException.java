package io.moraine;

import io.moraine.spi.text.Spelling;

/** Bad data or bad options. The message names the cause and, where there is one, the remedy. */
public final class InputException extends RuntimeException implements Spelling.Marked {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Names options as a Java program gives them. */
    @Override
    public String getMessage() {
        return Spelling.JAVA.of(markedMessage());
    }

    /** For Moraine's own command line and plugin, which name options their own way. */
    @Override
    public String markedMessage() {
        return String.valueOf(super.getMessage());
    }
}
