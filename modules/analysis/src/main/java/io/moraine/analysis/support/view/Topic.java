package io.moraine.analysis.support.view;

import io.moraine.support.text.Message;
import java.util.Locale;

/** What a {@link Convention} is about. A figure chooses those for its caption by this. */
public enum Topic {
    FEATURES,
    WEIGHTS,
    LINKS,
    ADDED_LINKS,
    NORMALISATION,
    FAR_FIELD,
    GEOMETRY,
    RATE,
    CHANGE,
    DEVIATION,
    STANDARDISED,
    TEST,
    GLOBAL_TEST,
    LOCAL_DRAWS,
    LOCAL_STATISTIC,
    LOCAL_COUNTS,
    CLUSTERS,
    TOGETHER_OR_APART,
    VARIANT,
    ENVELOPE,
    NEIGHBOURHOOD,
    PATTERNS,
    BREAKS,
    CLASSES,
    DEPENDENCE,
    SHUFFLE_OF_ONE_FIELD,
    LAG_MODEL,
    INITIAL_MEAN;

    /** The name as a heading, such as "Global test". */
    public Message heading() {
        return Message.of(
                name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' '));
    }
}
