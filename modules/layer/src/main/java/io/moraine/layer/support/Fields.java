package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the field that a user means, and reads it as numbers. */
public final class Fields {
    /** Larger values are not measurements but the extremes of a double, and their products overflow. */
    private static final double LARGEST = 1e305;

    private Fields() {}

    /**
     * Finds a field: the one of exactly that name, else the only one that differs just in case and spaces, else the
     * first with that alias, else the feature ids.
     */
    public static Optional<Column> find(Layer layer, String name) {
        return findExactly(layer, name)
                .or(() -> {
                    String wanted = Keys.loose(name);
                    List<Column> loose = layer.columns().stream()
                            .filter(column -> Keys.loose(column.name()).equals(wanted))
                            .toList();
                    return loose.size() == 1
                            ? Optional.of(loose.get(0))
                            : layer.columns().stream()
                                    .filter(column -> column.aliases().stream()
                                            .map(Keys::loose)
                                            .anyMatch(wanted::equals))
                                    .findFirst();
                })
                .or(() -> Optional.ofNullable(layer.ids())
                        .filter(ids -> ids.name().equalsIgnoreCase(name)));
    }

    /**
     * Finds the field of exactly that name, or the one that had it in its file and was renamed because another differs
     * only in case.
     */
    public static Optional<Column> findExactly(Layer layer, String name) {
        return layer.columns().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .or(() -> layer.columns().stream()
                        .filter(column -> column.originalName().equals(name))
                        .findFirst());
    }

    /** Returns the name to show the user: the column's name in its file, provided that this name finds it. */
    public static String spelling(Layer layer, Column column) {
        String original = column.originalName();
        return !original.equals(column.name())
                        && findExactly(layer, original)
                                .filter(found -> found.name().equals(column.name()))
                                .isPresent()
                ? original
                : column.name();
    }

    public static Column require(Layer layer, String name) {
        return find(layer, name)
                .orElseThrow(() -> unknown(layer, name, listing(layer, "Its fields are", column -> true)));
    }

    private static InputException unknown(Layer layer, String name, String listing) {
        List<String> all = layer.columns().stream().map(Column::name).toList();
        return new InputException(layer.name() + " has no field '" + name + "'."
                + Keys.nearest(name, all)
                        .map(near -> " Did you mean " + near + "?")
                        .orElse("") + " " + listing);
    }

    public static InputException unknownNumeric(Layer layer, String name) {
        return unknown(layer, name, numeric(layer));
    }

    /**
     * Whether a column is meant to hold numbers, even if a stray cell does not. Such a column then gives an error that
     * names the cell, rather than being skipped.
     */
    public static boolean holdsNumbers(Column column, int rows) {
        return column.isNumeric()
                || 2
                                * IntStream.range(0, Math.min(rows, 200))
                                        .mapToObj(column::text)
                                        .filter(cell -> cell != null && NumberText.isNumber(cell))
                                        .count()
                        > IntStream.range(0, Math.min(rows, 200))
                                .mapToObj(column::text)
                                .filter(cell -> !NumberText.isMissing(cell))
                                .count();
    }

    private static String listing(Layer layer, String heading, Predicate<Column> listed) {
        List<String> names =
                layer.columns().stream().filter(listed).map(Column::name).toList();
        return heading + ": "
                + (names.isEmpty() ? "none" : String.join(", ", names.subList(0, Math.min(60, names.size()))))
                + (names.size() > 60 ? " and more." : ".");
    }

    /** Returns a sentence for error messages, such as "Its numeric fields are: GDP, POP." */
    public static String numeric(Layer layer) {
        return listing(layer, "Its numeric fields are", column -> isReadable(column, layer.size()));
    }

    private static boolean isReadable(Column column, int rows) {
        List<String> cells = IntStream.range(0, Math.min(rows, 200))
                .mapToObj(column::text)
                .filter(cell -> !NumberText.isMissing(cell))
                .toList();
        return column.isNumeric() || (!cells.isEmpty() && cells.stream().allMatch(NumberText::isNumber));
    }

    public static double[] numbers(Layer layer, String name) {
        return numbers(layer, name, MissingCodes.NONE);
    }

    /** The values of a field, with NaN where one is missing. Text is read if all of it is numbers. */
    public static double[] numbers(Layer layer, String name, MissingCodes missing) {
        Column column = find(layer, name).orElseThrow(() -> unknownNumeric(layer, name));
        column.requireAgreement();
        double[] values;
        if (column.isNumeric()) {
            values = Vectors.of(layer.size(), column::number);
        } else if (isLogical(column, layer.size())) {
            values = Vectors.of(
                    layer.size(),
                    row -> NumberText.isMissing(column.text(row))
                            ? Double.NaN
                            : Boolean.parseBoolean(column.text(row)) ? 1 : 0);
        } else {
            values = parse(layer, column, missing);
        }
        missing.erase(values);
        missing.fillZeros(values, column);
        for (int row = 0; row < values.length; row++) {
            if (Math.abs(values[row]) > LARGEST) {
                String value = Formatting.number(values[row], 4);
                throw new InputException(title(layer, column)
                        + (Double.isInfinite(values[row])
                                ? " is infinite"
                                : " has " + value + ", too large to compute with,")
                        + " in " + place(column, row) + ". Correct the value, or if it means no data give {--missing "
                        + (Double.isInfinite(values[row]) ? values[row] : value) + "}.");
            }
        }
        return values;
    }

    /** Whether a column holds only the words true and false, which is how a text table stores booleans. */
    private static boolean isLogical(Column column, int rows) {
        return column.type() == Boolean.class
                || IntStream.range(0, rows)
                        .mapToObj(column::text)
                        .allMatch(cell -> NumberText.isMissing(cell)
                                || "true".equalsIgnoreCase(cell)
                                || "false".equalsIgnoreCase(cell));
    }

    private static double[] parse(Layer layer, Column column, MissingCodes missing) {
        IntFunction<@Nullable String> texts = row -> !Double.isNaN(column.typedNumber(row))
                        || missing.hasText(column.text(row))
                        || missing.isZero(column.text(row))
                ? null
                : column.text(row);
        var mixed = new MixedCells(column, layer.size(), texts);
        NumberText.Reading reading = NumberText.judge(layer.size(), texts, mixed.decimalHint());
        if (reading.mark() == 0) {
            throw unreadable(layer, column, reading);
        }
        mixed.conflict(reading).ifPresent(conflict -> {
            throw new InputException(
                    title(layer, column) + " may mix units: " + place(column, conflict.textRow()) + " has the text '"
                            + column.text(conflict.textRow()) + "', and " + place(column, conflict.storedRow())
                            + " stores the number "
                            + column.text(conflict.storedRow()) + ". Store them all as numbers, in one unit.");
        });
        return Vectors.of(
                layer.size(),
                row -> texts.apply(row) == null
                        ? column.typedNumber(row)
                        : NumberText.parse(texts.apply(row), reading.mark()));
    }

    private static String title(Layer layer, Column column) {
        return "Field " + column.name() + " of " + Objects.requireNonNullElse(column.joinedTable(), layer.name());
    }

    private static String place(Column column, int row) {
        return Objects.requireNonNullElse(column.place(row), "row " + (row + 1));
    }

    private static InputException unreadable(Layer layer, Column column, NumberText.Reading reading) {
        String cell = String.valueOf(column.text(reading.offender()));
        String shown = cell.substring(0, Math.min(60, cell.length()));
        String found = place(column, reading.offender()) + " has '" + shown + "'";
        String asMissing = "{--missing '" + shown.replaceAll("[{}']", "?") + "'}";
        String problem;
        if (NumberText.isBound(cell)) {
            problem = " has a bound in place of a value: " + found
                    + ". Replace it by a number, or leave such features out with " + asMissing + ".";
        } else if (NumberText.isNumber(cell) && !NumberText.sign(cell).equals(reading.sign())) {
            problem =
                    " mixes units: " + found + ", and other cells have " + reading.sign() + ". Write them all one way.";
        } else if (NumberText.isNumber(cell)) {
            problem = " does not show which mark is its decimal mark: " + found
                    + ". Write every number one way, without thousands separators, or give {--decimal}.";
        } else if (IntStream.range(0, Math.min(200, layer.size()))
                .anyMatch(row -> NumberText.isNumber(String.valueOf(column.text(row))))) {
            return notANumber(
                    title(layer, column) + " holds text among its numbers: " + found
                            + ". Write it as a plain number, or if it means no data give " + asMissing + ".",
                    cell);
        } else {
            return notANumber(
                    title(layer, column) + " holds text, not numbers: " + found + ". " + numeric(layer), cell);
        }
        return new InputException(title(layer, column) + problem);
    }

    /** Its cause tells a caller that the field holds text, and not numbers in a doubtful notation. */
    private static InputException notANumber(String message, String cell) {
        return new InputException(message, new NumberFormatException(cell));
    }

    /** The field that best names a feature to a reader: a text field called NAME or the like, else the first. */
    public static Optional<Column> label(Layer layer) {
        List<Column> texts = layer.columns().stream()
                .filter(column -> column.type() == String.class && hasDistinctValues(column, layer.size()))
                .toList();
        return texts.stream()
                .filter(column -> column.name().toLowerCase(Locale.ROOT).contains("name"))
                .findFirst()
                .or(() -> texts.stream().findFirst());
    }

    /**
     * Whether a column has enough distinct values to label features. One of a few classes, such as an earlier run's
     * clusters, does not.
     */
    private static boolean hasDistinctValues(Column column, int rows) {
        int sample = Math.min(rows, 200);
        return 2 * IntStream.range(0, sample).mapToObj(column::text).distinct().count() >= sample;
    }
}
