package io.moraine.support.text;

import java.util.List;

/** The texts of a failure before a front end has {@linkplain OptionSpelling spelled} their options. */
public final class MarkedTexts {
    private MarkedTexts() {}

    public static String message(MarkedException failure) {
        return failure.marked();
    }

    public static List<String> warnings(MarkedException failure) {
        return List.copyOf(failure.warnings);
    }

    /** Notes warnings that came before a failure, and returns it. */
    public static <E extends MarkedException> E after(List<String> earlier, E failure) {
        List<String> warnings = ((MarkedException) failure).warnings;
        warnings.removeAll(earlier);
        warnings.addAll(0, earlier.stream().distinct().toList());
        return failure;
    }
}
