package io.moraine.formats.internal.table;

import io.moraine.layer.spi.time.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The rows that head a table, and the one name that they give each column.
 *
 * <p>Where the top row tells the columns apart, those below it are units or translations. Otherwise a column has its
 * lowest label, and where that is not enough, all its labels joined by underscores, as in GDP_2019.
 */
final class Header {
    private final int first;
    private final List<Row> rows;
    private final List<MergedCells> merged;
    private final BitSet numeric;
    private final int width;

    /** Of the rows from an index on. {@code numeric} has the columns that hold numbers. */
    Header(Grid grid, int first, int depth, BitSet numeric) {
        this.first = first;
        this.numeric = numeric;
        rows = List.copyOf(grid.rows().subList(first, first + depth));
        merged = grid.layout().merged().stream()
                .filter(range -> range.firstLine() >= rows.get(0).line()
                        && range.firstLine() <= rows.get(depth - 1).line())
                .toList();
        width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    }

    int first() {
        return first;
    }

    int depth() {
        return rows.size();
    }

    /** The index of the first row of data. */
    int end() {
        return first + rows.size();
    }

    BitSet numeric() {
        return numeric;
    }

    /** Whether a merged cell heads several columns. One from the first column on is a title. */
    boolean hasGroups() {
        return merged.stream().anyMatch(range -> range.firstColumn() > 0 && range.lastColumn() > range.firstColumn());
    }

    boolean namesEveryNumber() {
        return areDistinct(names());
    }

    private boolean areDistinct(Row names) {
        return numeric.stream()
                        .mapToObj(names::cell)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                == numeric.cardinality();
    }

    /** Whether a column has a name that no other has. */
    boolean isNamed(int column) {
        Row names = names();
        return !names.cell(column).isEmpty() && Collections.frequency(names.cells(), names.cell(column)) == 1;
    }

    /** For each column its label in each row, with the headings of groups spread over their columns. */
    private List<List<String>> labels() {
        List<List<String>> columns = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            List<String> labels = new ArrayList<>();
            for (int r = 0; r < rows.size(); r++) {
                labels.add(
                        inherits(r, c) ? columns.get(c - 1).get(r) : rows.get(r).cell(c));
            }
            columns.add(labels);
        }
        return columns;
    }

    /** Without merged cells, as in a sheet that was saved as text, a heading is followed by blanks. */
    private boolean inherits(int r, int c) {
        long line = rows.get(r).line();
        if (c == 0
                || !rows.get(r).cell(c).isEmpty()
                || rows.stream().skip(r + 1L).allMatch(row -> row.cell(c).isEmpty())) {
            return false;
        }
        return hasGroups()
                ? merged.stream().anyMatch(range -> range.covers(line, c) && range.covers(line, c - 1))
                : numeric.get(c)
                        && rows.stream().limit(r).allMatch(row -> row.cell(c).isEmpty())
                        && rows.stream()
                                .skip(r + 1L)
                                .anyMatch(row -> !row.cell(c - 1).isEmpty()
                                        && !row.cell(c - 1).equals(rows.get(r).cell(c - 1)));
    }

    private static List<String> distinct(List<String> labels) {
        return labels.stream().filter(label -> !label.isEmpty()).distinct().toList();
    }

    /** As {@link #labels}, less the rows that say the same of every column of numbers, such as "Year" or a unit. */
    private List<List<String>> tellingLabels() {
        List<List<String>> labels = labels();
        List<List<String>> stacked = numeric.stream()
                .filter(c -> c < width)
                .mapToObj(labels::get)
                .filter(own -> distinct(own).size() > 1)
                .toList();
        for (int r = 0; r < rows.size() && stacked.size() > 1; r++) {
            int row = r;
            if (distinct(stacked.stream().map(own -> own.get(row)).toList()).size() == 1
                    && stacked.stream()
                            .allMatch(own ->
                                    !own.get(row).isEmpty() && distinct(own).size() > 1)) {
                stacked.forEach(own -> own.set(row, ""));
            }
        }
        return labels.stream().map(Header::distinct).toList();
    }

    Row names() {
        Row top = rows.get(0);
        if (rows.size() == 1) {
            return top;
        }
        List<List<String>> labels = tellingLabels();
        List<String> lowest = labels.stream()
                .map(own -> own.isEmpty() ? "" : own.get(own.size() - 1))
                .toList();
        // GDP over 2019 and 2020 beside POP over 2021 must not pass for three years of one variable.
        boolean groupedPeriods = labels.stream()
                        .filter(own -> own.size() > 1 && Timeline.isPeriod(own.get(own.size() - 1)))
                        .map(own -> own.subList(0, own.size() - 1))
                        .distinct()
                        .count()
                > 1;
        boolean topSuffices = areDistinct(top);
        List<String> names = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            String own = lowest.get(c);
            if (topSuffices && !top.cell(c).isEmpty() && Collections.frequency(top.cells(), top.cell(c)) == 1) {
                names.add(top.cell(c));
            } else if (Collections.frequency(lowest, own) > 1
                    || own.matches("(?s)[(（\\[].*")
                    || (groupedPeriods && Timeline.isPeriod(own))) {
                names.add(String.join("_", labels.get(c)));
            } else {
                names.add(own);
            }
        }
        return new Row(
                top.line(),
                names,
                new BitSet(),
                rows.stream().mapToInt(Row::untrimmedWidth).max().orElseThrow());
    }

    /**
     * By column, the other names that find it: a label that is over no other column of numbers, and the name that it
     * would have without any.
     */
    Map<Integer, List<String>> aliases() {
        Map<Integer, List<String>> aliases = new HashMap<>();
        List<List<String>> labels = rows.size() == 1 ? List.of() : labels();
        int margin = rows.stream().mapToInt(Row::indent).min().orElse(0);
        for (int c = 0; c < labels.size(); c++) {
            boolean text = !numeric.get(c);
            aliases.put(
                    c,
                    Stream.concat(
                                    distinct(labels.get(c)).stream()
                                            .filter(label -> text
                                                    || labels.stream()
                                                                    .filter(own -> own.contains(label))
                                                                    .count()
                                                            == 1),
                                    Stream.of(unnamed(c - margin)))
                            .toList());
        }
        return aliases;
    }

    /** What a column without a name is called. */
    static String unnamed(int column) {
        return "COLUMN" + (column + 1);
    }
}
