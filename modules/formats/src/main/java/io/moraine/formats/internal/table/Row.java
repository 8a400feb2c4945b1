package io.moraine.formats.internal.table;

import io.moraine.layer.support.NumberText;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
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

    /** Makes a row of cells that are already trimmed. */
    static Row trimmed(long line, List<String> cells, int untrimmedWidth) {
        return new Row(line, cells, UNTYPED, untrimmedWidth);
    }

    /** Whether a character is white space, including non-breaking and zero-width spaces. */
    static boolean isMargin(char c) {
        return c < 0x7F
                ? c == ' ' || (c >= '\t' && c <= '\r')
                : c == '\u200B' || c == '\u180E' || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isMargin(cell.charAt(from))) {
            from++;
        }
        while (from < to && isMargin(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    static Row of(long line, List<String> raw) {
        return of(line, raw, UNTYPED);
    }

    static Row of(long line, List<String> raw, BitSet typed) {
        List<String> cells = new ArrayList<>(raw.stream().map(Row::trim).toList());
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

    /** Returns this row with its cell in a column taken from another row, if that cell is empty. */
    Row filledFrom(Row other, int column) {
        if (!cell(column).isEmpty()) {
            return this;
        }
        var filled = (BitSet) typed.clone();
        filled.set(column, other.typed.get(column));
        return of(
                line,
                IntStream.range(0, Math.max(cells.size(), column + 1))
                        .mapToObj(c -> (c == column ? other : this).cell(c))
                        .toList(),
                filled);
    }

    /** The number of empty cells at the start of the row. */
    int indent() {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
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
