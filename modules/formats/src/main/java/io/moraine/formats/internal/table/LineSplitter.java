package io.moraine.formats.internal.table;

import io.moraine.support.IntList;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;

/**
 * Splits well-formed delimited text without copying it: a row keeps only where its cells lie. It gives up on anything
 * that a lenient parser must judge, such as text after a closing quote.
 */
final class LineSplitter {
    private final String text;
    private final char separator;

    /** The start and end offset of each cell. The start of a quoted cell is complemented ({@code ~start}). */
    private final IntList bounds = new IntList();

    /**
     * For each row that is not empty: its line, its first cell, and its width with and without empty cells at the end.
     */
    private final IntList rows = new IntList();

    private int at;
    private int line = 1;

    private LineSplitter(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /**
     * Returns the rows that are not empty, or nothing if the text needs a lenient parser. Rows are created on demand,
     * since millions of objects would slow the garbage collector.
     */
    static Optional<List<Row>> split(String text, char separator) {
        var splitter = new LineSplitter(text, separator);

        while (splitter.at < text.length()) {
            if (!splitter.row()) {
                return Optional.empty();
            }
        }
        return Optional.of(splitter.new Rows());
    }

    private boolean row() {
        int first = bounds.size() / 2;
        do {
            if (!cell()) {
                return false;
            }
        } while (peek(at++) == separator);
        int width = bounds.size() / 2 - first;
        int filled = width;
        while (filled > 0 && isEmpty(first + filled - 1)) {
            filled--;
        }
        if (filled > 0) {
            rows.add(line);
            rows.add(first);
            rows.add(width);
            rows.add(filled);
        }
        at += peek(at - 1) == '\r' && peek(at) == '\n' ? 1 : 0;
        line++;
        return true;
    }

    private int peek(int index) {
        return index < text.length() ? text.charAt(index) : -1;
    }

    private boolean ends(int c) {
        return c == separator || c == '\n' || c == '\r' || c < 0;
    }

    private boolean cell() {
        while (!ends(peek(at)) && Character.isWhitespace(peek(at))) {
            at++;
        }
        if (peek(at) == '"') {
            return quoted();
        }
        bounds.add(at);
        int end = at;
        while (!ends(peek(end))) {
            end++;
        }
        bounds.add(end);
        at = end;
        return true;
    }

    private boolean quoted() {
        bounds.add(~++at);
        for (int c = peek(at); c != '"' || peek(at + 1) == '"'; c = peek(at)) {
            if (c < 0) {
                return false;
            }
            line += c == '\r' || (c == '\n' && peek(at - 1) != '\r') ? 1 : 0;
            at += c == '"' ? 2 : 1;
        }
        bounds.add(at++);
        return ends(peek(at));
    }

    private boolean isEmpty(int cell) {
        int start = bounds.get(2 * cell);
        return (start < 0 || start == bounds.get(2 * cell + 1) || Row.isMargin(text.charAt(start)))
                && text(cell).isEmpty();
    }

    private String text(int cell) {
        int start = bounds.get(2 * cell);
        int end = bounds.get(2 * cell + 1);
        return Row.trim(
                start < 0
                        ? text.substring(~start, end).replace("\"\"", "\"")
                        : text.substring(start, end).stripTrailing());
    }

    private final class Rows extends AbstractList<Row> implements RandomAccess {
        @Override
        public Row get(int row) {
            int k = 4 * Objects.checkIndex(row, size());
            return Row.trimmed(rows.get(k), new Span(rows.get(k + 1), rows.get(k + 3)), rows.get(k + 2));
        }

        @Override
        public int size() {
            return rows.size() / 4;
        }
    }

    private final class Span extends AbstractList<String> {
        private final int first;
        private final int size;

        Span(int first, int size) {
            this.first = first;
            this.size = size;
        }

        @Override
        public String get(int column) {
            return text(first + Objects.checkIndex(column, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
