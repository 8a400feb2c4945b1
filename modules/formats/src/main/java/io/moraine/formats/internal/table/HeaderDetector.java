package io.moraine.formats.internal.table;

import io.moraine.InputException;
import io.moraine.layer.support.NumberText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the rows that name a table's columns, below any titles. The first guess is the first row as wide as most are.
 * It is then moved, or extended by the rows next to it, only where it fails to name the columns of numbers.
 */
final class HeaderDetector {
    private static final int SAMPLE = 30;
    private static final int DEEPEST = 6;
    private static final Pattern YEAR_OR_MONTH = Pattern.compile("(1[89]|20)\\d\\d(0[1-9]|1[0-2])?");

    private final CellGrid grid;
    private final List<Row> rows;

    HeaderDetector(CellGrid grid) {
        this.grid = grid;
        rows = grid.rows();
    }

    /** Returns the header that starts at the row with the index {@code first}. */
    Header at(int first, int depth) {
        if (first + depth > rows.size()) {
            throw new InputException(grid.file() + " has fewer rows than its header should. Check {--header-rows}.");
        }
        return new Header(grid, first, depth, numericColumns(first + depth));
    }

    /** Finds the header. If {@code depth} is 0, its number of rows is detected too. */
    Header detect(int depth) {
        int guess = firstFullRow();
        BitSet numeric = numericColumns(guess + 1);
        var header = new Header(grid, corrected(guess, numeric), 1, numeric);
        while (header.depth() < Math.max(depth, DEEPEST) && header.depth() != depth && startsEarlier(header)) {
            header = new Header(grid, header.first() - 1, header.depth() + 1, numeric);
        }
        while (header.depth() < DEEPEST && depth == 0 && continues(header)) {
            header = new Header(grid, header.first(), header.depth() + 1, numeric);
        }
        return depth == 0 ? header : at(header.first(), depth);
    }

    /** The first row that is as wide as most rows are, and has more than a title in it. */
    private int firstFullRow() {
        int[] counts =
                new int[rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0) + 1];
        rows.forEach(row -> counts[row.cells().size()]++);
        int usual = IntStream.range(2, counts.length)
                .reduce((a, b) -> counts[b] >= counts[a] ? b : a)
                .orElse(1);
        return IntStream.range(0, rows.size())
                .filter(r -> isFull(r, usual))
                .findFirst()
                .orElse(0);
    }

    /**
     * Whether a row is wide enough to be the header. A header may be short, where its last columns have no name or R
     * leaves out the corner of a matrix. Unlike a title, it is then followed by data, and not by a row of years.
     */
    private boolean isFull(int r, int usual) {
        List<String> cells = rows.get(r).cells();
        if (cells.size() >= usual) {
            return cells.stream().filter(cell -> !cell.isEmpty()).count() >= Math.min(2, usual - 1);
        }
        if (cells.size() < 2 || 2 * cells.size() < usual || cells.contains("") || r + 1 == rows.size()) {
            return false;
        }
        List<String> numbers =
                rows.get(r + 1).cells().stream().filter(NumberText::isNumber).toList();
        return !numbers.isEmpty()
                && (cells.size() == usual - 1 || !numbers.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d")));
    }

    /** Returns the columns that hold mostly numbers, in the rows from {@code start} on. */
    private BitSet numericColumns(int start) {
        Map<Integer, Integer> lead = new HashMap<>();
        var numeric = new BitSet();
        for (Row row : rows.subList(start, Math.min(rows.size(), start + SAMPLE))) {
            for (int c = 0; row.cells().size() > 1 && c < row.cells().size(); c++) {
                if (NumberText.isNumber(row.cell(c))) {
                    numeric.set(c);
                    lead.merge(c, 1, Integer::sum);
                } else if (!NumberText.isMissing(row.cell(c))) {
                    lead.merge(c, -1, Integer::sum);
                }
            }
        }
        lead.forEach((column, margin) -> numeric.set(column, numeric.get(column) && margin >= 0));
        return numeric;
    }

    private static boolean isPeriod(String cell) {
        return YEAR_OR_MONTH.matcher(cell).matches();
    }

    /** Whether a row has a number that could not be a heading. */
    static boolean holdsValues(Row row, BitSet numeric) {
        return numeric.stream().mapToObj(row::cell).anyMatch(cell -> NumberText.isNumber(cell) && !isPeriod(cell));
    }

    private static boolean allPeriods(Row row, BitSet numeric) {
        return !numeric.isEmpty() && numeric.stream().mapToObj(row::cell).allMatch(HeaderDetector::isPeriod);
    }

    private boolean couldBeHeader(int r, BitSet numeric) {
        return !numeric.isEmpty()
                && !holdsValues(rows.get(r), numeric)
                && new Header(grid, r, 1, numeric).namesEveryNumber();
    }

    private boolean followsDirectly(int r) {
        return rows.get(r).line() == rows.get(r - 1).line() + 1;
    }

    /**
     * Corrects the guessed header row, which may be a row of data that a column of flags has widened, or a title as
     * wide as the table.
     */
    private int corrected(int guess, BitSet numeric) {
        if (holdsValues(rows.get(guess), numeric)) {
            return IntStream.iterate(guess - 1, r -> r >= Math.max(0, guess - SAMPLE), r -> r - 1)
                    .filter(r ->
                            couldBeHeader(r, numeric) && rows.get(r).cells().size() > 1)
                    .findFirst()
                    .orElse(guess);
        }
        var guessed = new Header(grid, guess, 1, numeric);
        if (guess + 2 < rows.size()
                && !guessed.namesEveryNumber()
                && !guessed.hasGroups()
                && couldBeHeader(guess + 1, numeric)
                && !startsBlank(guess + 1)
                && hasHeadings(guess + 1, guessed)) {
            return guess + 1;
        }
        // A row of years after an empty line is the header, whatever the notes above it look like.
        return IntStream.range(guess + 1, Math.min(rows.size() - 1, guess + SAMPLE))
                .takeWhile(r -> !holdsValues(rows.get(r), numeric))
                .filter(r -> r > guess + 1
                        && !followsDirectly(r)
                        && allPeriods(rows.get(r), numeric)
                        && !allPeriods(rows.get(r - 1), numeric)
                        && !allPeriods(rows.get(r + 1), numeric))
                .findFirst()
                .orElse(guess);
    }

    /** Whether a row has no text of its own in the table's first column, as when it continues the header row above. */
    private boolean startsBlank(int r) {
        int first = rows.subList(r - 1, Math.min(rows.size(), r + SAMPLE)).stream()
                .mapToInt(Row::indent)
                .min()
                .orElse(0);
        return rows.get(r).cell(first).isEmpty()
                || rows.get(r).cell(first).equals(rows.get(r - 1).cell(first));
    }

    /** Whether a row has words over the numeric columns, or years in columns that the header leaves unnamed. */
    private boolean hasHeadings(int r, Header header) {
        List<String> cells =
                header.numeric().stream().mapToObj(rows.get(r)::cell).toList();
        return cells.stream().anyMatch(cell -> !NumberText.isNumber(cell) && !NumberText.isMissing(cell))
                || (!header.namesEveryNumber()
                        && (startsBlank(r) || !header.lacksOneName())
                        && holdsYears(r, header.numeric()));
    }

    /**
     * Whether a row holds years as headings, rather than values that look like years. The rows below must hold no years
     * in the same columns, and the years must be close together, unless the row has no key and so cannot be data.
     */
    private boolean holdsYears(int r, BitSet numeric) {
        Row row = rows.get(r);
        int[] columns = numeric.stream().filter(c -> isPeriod(row.cell(c))).toArray();
        List<Row> below = rows.subList(r + 1, Math.min(rows.size(), r + 4));
        IntUnaryOperator year = k -> Integer.parseInt(row.cell(columns[k]).substring(0, 4));
        return columns.length > 1
                && !allPeriods(rows.get(r + 1), numeric)
                && (startsBlank(r)
                        || (Arrays.stream(columns)
                                        .noneMatch(c -> below.stream().allMatch(next -> isPeriod(next.cell(c))))
                                && IntStream.range(1, columns.length)
                                        .anyMatch(k -> Math.abs(year.applyAsInt(k) - year.applyAsInt(k - 1)) <= 10)));
    }

    private boolean startsEarlier(Header header) {
        int r = header.first() - 1;
        if (r < 0 || !followsDirectly(r + 1) || holdsValues(rows.get(r), header.numeric())) {
            return false;
        }
        Row above = rows.get(r);
        boolean overNumbers =
                header.numeric().stream().anyMatch(c -> c > 0 && !above.cell(c).isEmpty());
        return overNumbers
                && (!header.namesEveryNumber()
                        || new Header(grid, r, 1, header.numeric()).hasGroups()
                        || header.names().indent() > above.indent());
    }

    private boolean continues(Header header) {
        int r = header.end();
        if (r + 1 >= rows.size()) {
            return false;
        }
        Row next = rows.get(r);
        long top = rows.get(header.first()).line();
        if (grid.layout().merged().stream()
                .anyMatch(range -> range.firstLine() >= top
                        && range.firstLine() < next.line()
                        && range.lastLine() >= next.line())) {
            return true;
        }
        if (header.numeric().isEmpty() || holdsValues(next, header.numeric())) {
            return false;
        }
        if (hasHeadings(r, header)) {
            return startsBlank(r) || !header.namesEveryNumber();
        }
        // pandas and Eurostat name the columns of keys in a row of their own.
        return (grid.delimiter() == 0 || header.depth() > 1)
                && IntStream.range(0, next.cells().size())
                        .allMatch(c ->
                                next.cell(c).isEmpty() || (!header.numeric().get(c) && !header.isNamed(c)));
    }
}
