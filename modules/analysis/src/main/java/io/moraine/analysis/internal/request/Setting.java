package io.moraine.analysis.internal.request;

import io.moraine.InputException;
import io.moraine.layer.spi.NumberText;
import io.moraine.spi.text.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One option, as text in and a checked value out.
 *
 * @param label the placeholder in help; empty for a flag
 * @param type what a host should ask for: Boolean, Double or String
 * @param fallback the default, if it does not depend on the data or the method
 */
public record Setting<T>(
        String name,
        String label,
        String description,
        Class<?> type,
        @Nullable String fallback,
        List<String> choices,
        boolean repeatable,
        Function<String, T> parser) {
    static <T> Setting<T> of(String name, String label, Function<String, T> parser, String description) {
        return new Setting<>(name, label, description, String.class, null, List.of(), false, parser);
    }

    static Setting<String> text(String name, String label, String description) {
        return of(name, label, text -> text, description);
    }

    static Setting<Boolean> flag(String name, String description) {
        return new Setting<>(
                name,
                "",
                description,
                Boolean.class,
                "false",
                List.of(),
                false,
                text -> choose(text, List.of("false", "true")) == 1);
    }

    public static <E extends Enum<E>> Setting<E> choice(String name, E[] values, String description) {
        List<String> choices = Arrays.stream(values).map(Words::option).toList();
        return new Setting<>(
                name,
                String.join("|", choices),
                description,
                String.class,
                null,
                choices,
                false,
                text -> values[choose(text, choices)]);
    }

    /** A host is asked for a Double, because one that expects an Integer silently cuts 2.7 to 2. */
    static Setting<Long> whole(String name, long least, long most, String description) {
        return new Setting<>(
                name, "N", description, Double.class, null, List.of(), false, text -> whole(text, least, most));
    }

    static Setting<Double> number(String name, DoublePredicate valid, String rule, String description) {
        return new Setting<>(
                name,
                "X",
                description,
                Double.class,
                null,
                List.of(),
                false,
                text -> NumberText.require(text, valid, rule));
    }

    Setting<T> byDefault(String text) {
        return new Setting<>(name, label, description, type, text, choices, repeatable, parser);
    }

    Setting<T> repeated() {
        return new Setting<>(name, label, description, type, fallback, choices, true, parser);
    }

    public T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new InputException("Cannot use '" + text + "' for --" + name + ": " + e.getMessage() + ".", e);
        }
    }

    static int choose(String text, List<String> choices) {
        int index = choices.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new IllegalArgumentException("choose one of " + String.join(", ", choices));
        }
        return index;
    }

    static long whole(String text, long least, long most) {
        String rule = "it must be a whole number"
                + (least == Long.MIN_VALUE ? "" : " from " + least + " to " + Words.count(most));
        NumberText.require(
                text, value -> value >= (double) least && value <= (double) most && value == Math.rint(value), rule);
        return new BigDecimal(text.strip()).longValue();
    }
}
