package io.moraine.support.text;

import io.moraine.support.access.Internals;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The message and the warnings of an InputException, before a front end has {@linkplain OptionSpelling spelled} their
 * options.
 */
public final class MarkedTexts implements Serializable {
    private static final long serialVersionUID = 1;

    private final String message;
    private final ArrayList<String> warnings = new ArrayList<>();

    public MarkedTexts(String message) {
        this.message = String.valueOf(message);
    }

    public static String message(RuntimeException refusal) {
        return Internals.of(refusal, MarkedTexts.class).message;
    }

    public static List<String> warnings(RuntimeException refusal) {
        return List.copyOf(Internals.of(refusal, MarkedTexts.class).warnings);
    }

    /** Attaches the warnings that were raised before an InputException to it, and returns the exception. */
    public static <E extends RuntimeException> E after(List<String> earlier, E refusal) {
        List<String> warnings = Internals.of(refusal, MarkedTexts.class).warnings;
        warnings.removeAll(earlier);
        warnings.addAll(0, earlier.stream().distinct().toList());
        return refusal;
    }
}
