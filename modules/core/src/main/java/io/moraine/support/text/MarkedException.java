package io.moraine.support.text;

import java.util.ArrayList;

/**
 * A failure whose texts keep their marked options. It shows them only through {@link MarkedTexts}, so they are no API
 * of a subclass.
 */
public abstract class MarkedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final ArrayList<String> warnings = new ArrayList<>();

    protected MarkedException(String message) {
        super(message);
    }

    protected MarkedException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Names options as a Java program gives them. */
    @Override
    public String getMessage() {
        return OptionSpelling.JAVA.of(marked());
    }

    String marked() {
        return String.valueOf(super.getMessage());
    }
}
