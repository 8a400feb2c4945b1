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

    /** The details of a layer that has a layout of its own for readers. */
    public interface Source extends Layer.Details {
        List<PrintedTable> printed();
    }

    /** The table's own layouts, if it has any. */
    public static List<PrintedTable> own(Layer table) {
        return table.origin().details() instanceof Source source ? source.printed() : List.of();
    }

    /** Likewise, or else its columns as they are. */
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

    /** With so many decimals, and no sign on a zero. NaN is blank. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    /** For a medium without spans: the first heading of each group takes its title. */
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
