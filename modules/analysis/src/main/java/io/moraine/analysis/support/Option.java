package io.moraine.analysis.support;

import io.moraine.InputException;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.OptionSpelling;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One option of a method. Its text is parsed once, at the front end; from there on it is a checked value.
 *
 * @param label the placeholder in help; empty for a flag
 * @param fallback the default, if it does not depend on the data or the method
 * @param parser throws {@link IllegalArgumentException} with the rule that the text breaks, as {@code checker} does for
 *     a value
 */
public record Option<T>(
        String name,
        Kind kind,
        Group group,
        String label,
        String description,
        @Nullable Fallback<T> fallback,
        List<String> choices,
        boolean repeatable,
        Function<String, T> parser,
        Consumer<T> checker,
        NoEffect noEffect) {

    /** What a front end should ask for. */
    public enum Kind {
        FLAG,
        NUMBER,
        TEXT,
        /** The name of a field. */
        FIELD,
        /** A table, which the command line reads from a file. */
        TABLE,
        /** A table of from, to and value, which the command line reads from a file of weights or distances. */
        PAIRS,
        /** A layer for a figure, which only the command line reads. */
        FILE,
        /** A file to write. */
        OUTPUT
    }

    /** The headings of help, in order. */
    public enum Group {
        ANALYSIS,
        WEIGHTS,
        TESTS,
        INPUT,
        OUTPUT,
        FIGURES,
        GENERAL
    }

    public record Fallback<T>(String text, T value) {}

    /** Says when an option that was chosen can have no effect, as in "without a table". */
    @FunctionalInterface
    public interface NoEffect {
        Optional<String> when(Layer layer, Request request);
    }

    /** A value that names files, which only a front end can open. */
    @FunctionalInterface
    public interface NamesFiles {
        List<String> paths();
    }

    private static <T> Option<T> of(
            String name, Kind kind, String label, String description, Function<String, T> parser) {
        NoEffect never = (layer, request) -> Optional.empty();
        return new Option<>(
                name, kind, Group.ANALYSIS, label, description, null, List.of(), false, parser, value -> {}, never);
    }

    public static <T> Option<T> of(String name, String label, Function<String, T> parser, String description) {
        return of(name, Kind.TEXT, label, description, parser);
    }

    public static Option<String> text(String name, Kind kind, String label, String description) {
        return of(name, kind, label, description, text -> text);
    }

    public static Option<String> text(String name, String label, String description) {
        return text(name, Kind.TEXT, label, description);
    }

    public static Option<String> field(String name, String description) {
        return text(name, Kind.FIELD, "FIELD", description);
    }

    public static Option<Layer> table(String name, Kind kind, String description) {
        Function<String, Layer> refuse = text -> {
            throw new IllegalArgumentException("it must be a table of features, and cannot name a file or a URL");
        };
        return of(name, kind, "FILE", description, refuse);
    }

    public static Option<Boolean> flag(String name, String description) {
        return of(name, Kind.FLAG, "", description, text -> choose(text, List.of("false", "true")) == 1)
                .byDefault("false");
    }

    public static <E extends Enum<E>> Option<E> choice(String name, E[] values, String description) {
        List<String> choices = Arrays.stream(values).map(Formatting::option).toList();
        return of(name, "CHOICE", text -> values[choose(text, choices)], description)
                .among(choices, value -> {});
    }

    public static Option<String> choice(String name, List<String> choices, String description) {
        return of(name, "CHOICE", text -> choices.get(choose(text, choices)), description)
                .among(choices, value -> {});
    }

    public static Option<Long> whole(String name, long least, long most, String description) {
        return of(name, Kind.NUMBER, "N", description, text -> parseWhole(text, least, most))
                .among(List.of(), value -> require(value >= least && value <= most, wholeRule(least, most)));
    }

    public static Option<Double> number(String name, DoublePredicate valid, String rule, String description) {
        return of(name, Kind.NUMBER, "X", description, text -> NumberText.require(text, valid, rule))
                .among(List.of(), value -> require(valid.test(value), rule));
    }

    /** With the choices that a front end offers, and a check of values that come already typed. */
    private Option<T> among(List<String> offered, Consumer<T> check) {
        return new Option<>(
                name, kind, group, label, description, fallback, offered, repeatable, parser, check, noEffect);
    }

    public Option<T> in(Group other) {
        return new Option<>(
                name, kind, other, label, description, fallback, choices, repeatable, parser, checker, noEffect);
    }

    public Option<T> describedAs(String other) {
        return new Option<>(name, kind, group, label, other, fallback, choices, repeatable, parser, checker, noEffect);
    }

    public Option<T> byDefault(String text) {
        var other = new Fallback<>(text, parse(text));
        return new Option<>(
                name, kind, group, label, description, other, choices, repeatable, parser, checker, noEffect);
    }

    public Option<T> repeated() {
        return new Option<>(name, kind, group, label, description, fallback, choices, true, parser, checker, noEffect);
    }

    public Option<T> ignored(NoEffect rule) {
        return new Option<>(
                name, kind, group, label, description, fallback, choices, repeatable, parser, checker, rule);
    }

    public Option<T> ignoredIf(Predicate<Request> condition, String when) {
        return ignored((layer, request) -> condition.test(request) ? Optional.of(when) : Optional.empty());
    }

    /** Whether its value is a table, which no text can give. */
    public boolean isTable() {
        return kind == Kind.TABLE || kind == Kind.PAIRS;
    }

    /** The description with the choices, which is all that a front end shows besides the default. */
    public String help() {
        return description + (choices.isEmpty() ? "" : " One of " + String.join(", ", choices) + ".");
    }

    public T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw refusal(text, e);
        }
    }

    T checked(T value) {
        try {
            checker.accept(Objects.requireNonNull(value));
            return value;
        } catch (IllegalArgumentException e) {
            throw refusal(String.valueOf(value), e);
        }
    }

    private InputException refusal(String text, IllegalArgumentException rule) {
        return new InputException(
                "Cannot use '" + text + "' for " + OptionSpelling.mark(name) + ": " + rule.getMessage() + ".", rule);
    }

    public static int choose(String text, List<String> choices) {
        int index = choices.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        require(index >= 0, "choose one of " + String.join(", ", choices));
        return index;
    }

    public static long parseWhole(String text, long least, long most) {
        DoublePredicate valid = value -> value >= (double) least && value <= (double) most && value == Math.rint(value);
        NumberText.require(text, valid, wholeRule(least, most));
        return new BigDecimal(text.strip()).longValue();
    }

    private static String wholeRule(long least, long most) {
        return "it must be a whole number"
                + (least == Long.MIN_VALUE ? "" : " from " + least + " to " + Formatting.count(most));
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
