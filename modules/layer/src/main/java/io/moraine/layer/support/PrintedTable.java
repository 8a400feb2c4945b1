package io.moraine.layer.support;

import io.moraine.support.text.Formatting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A table as a journal prints it. Its cells are text, and all but those of the first column are right-aligned. A number
 * may end in stars.
 *
 * @param spans headings over groups of columns, from the first column on; empty for none
 */
public record PrintedTable(
        String caption, List<Span> spans, List<String> header, List<List<String>> rows, String note) {
    public record Span(String title, int width) {}

    /** The details of a layer that brings its own printed layout. */
    public interface Source extends Layer.Details {
        List<PrintedTable> printed();
    }

    /** Returns the printed layouts that a table brings with it, if any. */
    public static List<PrintedTable> own(Layer table) {
        return table.origin().details() instanceof Source source ? source.printed() : List.of();
    }

    /** Returns the printed layouts that a table brings with it, or else a plain one of its columns. */
    public static List<PrintedTable> of(Layer table) {
        List<PrintedTable> own = own(table);
        return !own.isEmpty()
                ? own
                : List.of(new PrintedTable(
                        table.name(),
                        List.of(),
                        table.columns().stream().map(Column::name).toList(),
                        IntStream.range(0, table.size())
                                .mapToObj(row -> table.columns().stream()
                                        .map(column -> cell(column, row))
                                        .toList())
                                .toList(),
                        ""));
    }

    private static String cell(Column column, int row) {
        return column.get(row) instanceof Double number && Double.isFinite(number)
                ? Formatting.number(number)
                : Objects.requireNonNullElse(column.text(row), "");
    }

    /** Formats a number with a fixed number of decimals, and no minus sign on a zero. NaN gives an empty text. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    /** Returns a one-row header for formats without spanning cells: each group's title goes into its first heading. */
    public List<String> flatHeader() {
        List<String> flat = new ArrayList<>(header);
        int column = 0;
        for (Span span : spans) {
            flat.set(column, span.title().isEmpty() ? flat.get(column) : span.title() + ": " + flat.get(column));
            column += span.width();
        }
        return flat;
    }
}
