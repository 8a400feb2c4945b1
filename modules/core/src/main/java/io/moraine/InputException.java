package io.moraine;

import io.moraine.support.text.MarkedException;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.OptionSpelling;
import java.util.List;

/** Bad data or bad options. The message names the cause and, where there is one, the remedy. */
public final class InputException extends MarkedException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** What had been noticed before the failure, which often holds its cause. */
    public List<String> warnings() {
        return MarkedTexts.warnings(this).stream().map(OptionSpelling.JAVA::of).toList();
    }
}
