package io.moraine.layer.spi;

import io.moraine.InputException;
import io.moraine.spi.Vectors;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the field that a user means, and reads it as numbers. */
public final class Fields {
    private Fields() {}

    /** The field of that name, or the only one that differs from it in case and spaces alone, or the feature ids. */
    public static Optional<Column> find(Layer layer, String name) {
        List<Column> loose = layer.columns().stream()
                .filter(column -> Keys.loose(column.name()).equals(Keys.loose(name)))
                .toList();
        return layer.columns().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .or(() -> loose.size() == 1 ? Optional.of(loose.get(0)) : Optional.empty())
                .or(() -> Optional.ofNullable(layer.ids())
                        .filter(ids -> ids.name().equalsIgnoreCase(name)));
    }

    public static Column require(Layer layer, String name) {
        return find(layer, name).orElseThrow(() -> unknown(layer, name, "Its fields are", column -> true));
    }

    private static InputException unknown(Layer layer, String name, String heading, Predicate<Column> listed) {
        List<String> all = layer.columns().stream().map(Column::name).toList();
        return new InputException(layer.name() + " has no field '" + name + "'."
                + Keys.nearest(name, all)
                        .map(near -> " Did you mean " + near + "?")
                        .orElse("") + " " + listing(layer, heading, listed));
    }

    private static String listing(Layer layer, String heading, Predicate<Column> listed) {
        List<String> names =
                layer.columns().stream().filter(listed).map(Column::name).toList();
        return heading + ": "
                + (names.isEmpty() ? "none" : String.join(", ", names.subList(0, Math.min(60, names.size()))))
                + (names.size() > 60 ? " and more." : ".");
    }

    /** The values of a field, with NaN where one is missing. Text is read if all of it is numbers. */
    public static double[] numbers(Layer layer, String name) {
        Column column =
                find(layer, name).orElseThrow(() -> unknown(layer, name, "Its numeric fields are", Column::isNumeric));
        double[] values;
        if (column.isNumeric()) {
            values = Vectors.of(layer.size(), column::number);
        } else if (column.type() == Boolean.class) {
            values = Vectors.of(
                    layer.size(), row -> column.get(row) instanceof Boolean flag ? (flag ? 1 : 0) : Double.NaN);
        } else {
            NumberText.Reading reading = NumberText.judge(layer.size(), column::text, column.decimalMark());
            if (reading.mark() == 0) {
                throw unreadable(layer, column, reading.offender());
            }
            values = Vectors.of(layer.size(), row -> NumberText.parse(column.text(row), reading.mark()));
        }
        for (int row = 0; row < values.length; row++) {
            if (Double.isInfinite(values[row])) {
                throw new InputException("Field " + column.name() + " of " + layer.name() + " is infinite in row "
                        + (row + 1) + ". Correct the value or leave it empty.");
            }
        }
        return values;
    }

    private static InputException unreadable(Layer layer, Column column, int row) {
        String cell = String.valueOf(column.text(row));
        String place = "Field " + column.name() + " of " + layer.name();
        String found = "row " + (row + 1) + " has '" + cell.substring(0, Math.min(60, cell.length())) + "'";
        return new InputException(
                NumberText.isNumber(cell)
                        ? place + " does not show which mark is its decimal mark: " + found
                                + ". Write every number one way, without thousands separators, or give {--decimal}."
                        : place + " holds text, not numbers: " + found + ". "
                                + listing(layer, "Its numeric fields are", Column::isNumeric));
    }

    /** The field that best names a feature to a reader: a text field called NAME or the like, else the first. */
    public static Optional<Column> label(Layer layer) {
        List<Column> texts = layer.columns().stream()
                .filter(column -> column.type() == String.class && tellsApart(column, layer.size()))
                .toList();
        return texts.stream()
                .filter(column -> column.name().toLowerCase(Locale.ROOT).contains("name"))
                .findFirst()
                .or(() -> texts.stream().findFirst());
    }

    /** A field of a few classes, such as an earlier run's clusters, names nothing. */
    private static boolean tellsApart(Column column, int rows) {
        int sample = Math.min(rows, 200);
        return 2 * IntStream.range(0, sample).mapToObj(column::text).distinct().count() >= sample;
    }
}
