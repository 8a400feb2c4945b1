package io.moraine.formats.internal.table;

import io.moraine.layer.spi.NumberText;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cells without surrounding space, up to the last that is not empty.
 *
 * @param typed the cells that a sheet stores as numbers, dates or truth values. Their text is in plain or ISO form.
 */
record Row(long line, List<String> cells, BitSet typed, int untrimmedWidth) {
    private static final BitSet UNTYPED = new BitSet();
    private static final Pattern MARGINS = Pattern.compile("^[\\s\\h\u200B]+|[\\s\\h\u200B]+$");

    static Row of(long line, List<String> raw) {
        return of(line, raw, UNTYPED);
    }

    static Row of(long line, List<String> raw, BitSet typed) {
        List<String> cells = new ArrayList<>(raw.stream()
                .map(cell -> cell.isEmpty() ? cell : MARGINS.matcher(cell).replaceAll(""))
                .toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells, typed, raw.size());
    }

    static Row sparse(long line, int width, Map<Integer, String> filled, BitSet typed) {
        if (4 * filled.size() >= width) {
            return of(
                    line,
                    IntStream.range(0, width)
                            .mapToObj(c -> filled.getOrDefault(c, ""))
                            .toList(),
                    typed);
        }
        List<String> cells = new AbstractList<>() {
            @Override
            public String get(int column) {
                return filled.getOrDefault(column, "").strip();
            }

            @Override
            public int size() {
                return width;
            }
        };
        return new Row(line, cells, typed, width);
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The value of a cell that is stored as a number, or NaN. */
    double typedNumber(int column) {
        return typed.get(column) && NumberText.isPlain(cell(column)) ? Double.parseDouble(cell(column)) : Double.NaN;
    }

    /** The text of a cell that is left to be parsed; null for a stored number. */
    @Nullable
    String untyped(int column) {
        return Double.isNaN(typedNumber(column)) ? cell(column) : null;
    }

    double number(int column, char mark) {
        return untyped(column) == null ? typedNumber(column) : NumberText.parse(cell(column), mark);
    }

    Row after(String label) {
        var moved = new BitSet();
        typed.stream().forEach(column -> moved.set(column + 1));
        return new Row(line, Stream.concat(Stream.of(label), cells.stream()).toList(), moved, untrimmedWidth + 1);
    }

    Row from(int margin) {
        return margin == 0
                ? this
                : new Row(
                        line,
                        cells.subList(margin, cells.size()),
                        typed.get(margin, Math.max(margin, cells.size())),
                        untrimmedWidth - margin);
    }
}
