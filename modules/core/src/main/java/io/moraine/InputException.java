package io.moraine;

import io.moraine.support.access.Internals;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.OptionSpelling;
import java.util.List;
import java.util.Objects;

/**
 * Thrown for data or options that cannot be used. The message names the cause and, where there is one, the remedy, with
 * options spelled as a Java program gives them.
 *
 * <pre>{@code
 * try {
 *     Moraine.moran(features, "INCOME");
 * } catch (InputException e) {
 *     System.err.println(e.getMessage());
 *     e.warnings().forEach(System.err::println);
 * }
 * }</pre>
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    static {
        Internals.register(InputException.class, failure -> failure.texts);
    }

    /** The message and the warnings, before their options are spelled. */
    private final MarkedTexts texts;

    /**
     * Makes an exception without a cause.
     *
     * @param message what is wrong, and what to do about it
     */
    public InputException(String message) {
        super(Objects.requireNonNull(message, "message"));
        texts = new MarkedTexts(message);
    }

    /**
     * Makes an exception that explains another failure.
     *
     * @param message what is wrong, and what to do about it
     * @param cause the failure that revealed it
     */
    public InputException(String message, Throwable cause) {
        super(Objects.requireNonNull(message, "message"), Objects.requireNonNull(cause, "cause"));
        texts = new MarkedTexts(message);
    }

    /** {@return what is wrong and, where there is a remedy, what to do about it; never null} */
    @Override
    public String getMessage() {
        return OptionSpelling.JAVA.of(MarkedTexts.message(this));
    }

    /** {@return the warnings that had been raised before the failure, which often hold its cause; possibly none} */
    public List<String> warnings() {
        return MarkedTexts.warnings(this).stream().map(OptionSpelling.JAVA::of).toList();
    }
}
