package io.moraine;

import io.moraine.spi.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Bad data or bad options. The message names the cause and, where there is one, the remedy. */
public final class InputException extends RuntimeException implements Spelling.Marked {
    private static final long serialVersionUID = 1;

    private final ArrayList<String> warnings = new ArrayList<>();

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** What had been noticed before the failure, which often holds its cause. */
    public List<String> warnings() {
        return warnings.stream().map(Spelling.JAVA::of).toList();
    }

    /** Notes warnings that came before this failure, and returns it. */
    public InputException after(List<String> earlier) {
        warnings.removeAll(earlier);
        warnings.addAll(0, earlier.stream().distinct().toList());
        return this;
    }

    /** For Moraine's own command line and plugin. */
    @Override
    public List<String> markedWarnings() {
        return List.copyOf(warnings);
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
