package io.moraine.formats.internal.table;

import io.moraine.layer.support.time.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * The header rows of a table, and the name that they give each column.
 *
 * <p>If the top row tells the columns apart, the rows below it are taken for units or translations. Otherwise a column
 * is named by its lowest label or, where that is not unique, by all its labels joined with underscores, as in GDP_2019.
 */
final class Header {
    private final int first;
    private final List<Row> rows;
    private final List<Row> below;
    private final List<MergedCells> merged;
    private final BitSet numeric;
    private final int width;

    /**
     * Takes {@code depth} rows from the index {@code first} as the header. {@code numeric} marks the columns that hold
     * numbers.
     */
    Header(CellGrid grid, int first, int depth, BitSet numeric) {
        this.first = first;
        this.numeric = numeric;
        rows = List.copyOf(grid.rows().subList(first, first + depth));
        below = grid.rows().subList(first + depth, grid.rows().size());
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

    /**
     * Whether a merged cell heads a group of columns. One that starts in the first column is a title, and does not
     * count.
     */
    boolean hasGroups() {
        return merged.stream().anyMatch(range -> range.firstColumn() > 0 && range.lastColumn() > range.firstColumn());
    }

    boolean namesEveryNumber() {
        return areDistinct(names());
    }

    /** Whether all that it lacks is the name of one column, as a plain table may. */
    boolean lacksOneName() {
        List<String> names = numeric.stream().mapToObj(names()::cell).toList();
        return names.contains("") && distinct(names).size() == names.size() - 1;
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
        for (int r = 0; r + 1 < rows.size() && !hasGroups(); r++) {
            int row = r;
            Map<Integer, String> headings = centredHeadings(r, Header::restarts);
            (headings.isEmpty() ? centredHeadings(r, List::contains) : headings)
                    .forEach((column, heading) -> columns.get(column).set(row, heading));
        }
        return columns;
    }

    /**
     * Finds headings that stand somewhere over their group of columns without being merged. A group begins where the
     * labels below start again. Returns the heading of each column, or an empty map unless every group has exactly one.
     */
    private Map<Integer, String> centredHeadings(int r, BiPredicate<List<String>, String> startsGroup) {
        Row lower = rows.get(r + 1);
        List<List<Integer>> groups = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        for (int c : numeric.stream().toArray()) {
            String label = lower.cell(c);
            if (Timeline.isPeriod(label)
                    || label.matches("[QHM]\\d\\d?")
                    || (!label.isEmpty() && Collections.frequency(lower.cells(), label) > 1)) {
                if (groups.isEmpty() || startsGroup.test(seen, label)) {
                    groups.add(new ArrayList<>());
                    seen.clear();
                }
                seen.add(label);
                groups.get(groups.size() - 1).add(c);
            }
        }
        Map<Integer, String> headings = new HashMap<>();
        for (List<Integer> group : groups) {
            List<String> above = distinct(group.stream().map(rows.get(r)::cell).toList());
            if (groups.size() == 1 || above.size() != 1) {
                return Map.of();
            }
            group.forEach(c -> headings.put(c, above.get(0)));
        }
        return headings;
    }

    /** As 2018 does after 2020, and Q1 after Q4. */
    private static boolean restarts(List<String> earlier, String label) {
        return Comparator.comparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder())
                        .compare(label, last(earlier))
                <= 0;
    }

    /**
     * Whether an empty header cell belongs to the heading on its left. Merged cells show that; without them, as in a
     * sheet saved as text, a heading is followed by blanks.
     */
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

    /**
     * Returns {@link #labels} without the rows that are the same over every numeric column, such as "Year" or a unit.
     */
    private List<List<String>> distinguishingLabels() {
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

    private static String last(List<String> labels) {
        return labels.isEmpty() ? "" : labels.get(labels.size() - 1);
    }

    private static List<String> headings(List<String> labels) {
        return labels.subList(0, Math.max(0, labels.size() - 1));
    }

    private static boolean isUnit(String label) {
        return label.matches("(?s)[(（\\[].*");
    }

    Row names() {
        Row top = rows.get(0);
        if (rows.size() == 1) {
            return top;
        }
        List<List<String>> labels = distinguishingLabels();
        List<String> lowest = labels.stream().map(Header::last).toList();
        // GDP over 2019 and 2020 beside POP over 2021 must keep their headings, or they would look like three years of
        // one variable.
        boolean groupedPeriods = labels.stream()
                        .filter(own -> own.size() > 1 && Timeline.isPeriod(last(own)))
                        .map(Header::headings)
                        .distinct()
                        .count()
                > 1;
        // All columns under one heading are named the same way, so that a prefix or a pattern finds them all.
        Set<List<String>> neededHeadings = labels.stream()
                .filter(own -> own.size() > 1)
                .filter(own -> Collections.frequency(lowest, last(own)) > 1
                        || (groupedPeriods && Timeline.isPeriod(last(own)))
                        || Timeline.isPeriod(own.get(own.size() - 2) + "_" + last(own)))
                .map(Header::headings)
                .collect(Collectors.toSet());
        boolean topSuffices = areDistinct(top);
        List<String> names = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            String own = lowest.get(c);
            if (topSuffices && !top.cell(c).isEmpty() && Collections.frequency(top.cells(), top.cell(c)) == 1) {
                names.add(top.cell(c));
            } else if (isUnit(own) || neededHeadings.contains(headings(labels.get(c)))) {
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
     * Returns, by column, the other names by which a user can refer to it: a label that is over no other numeric column
     * or has only a unit below it, and the name that it would have without a header. pandas and Eurostat name the key
     * columns in a further row without values.
     */
    Map<Integer, List<String>> aliases() {
        Map<Integer, List<String>> aliases = new HashMap<>();
        List<List<String>> labels = labels();
        int margin = rows.stream().mapToInt(Row::indent).min().orElse(0);
        boolean keysNamedBelow = !below.isEmpty()
                && numeric.stream().allMatch(c -> below.get(0).cell(c).isEmpty());
        for (int c = 0; c < width && (rows.size() > 1 || hasGroups()); c++) {
            List<String> own = distinct(labels.get(c));
            List<String> names = new ArrayList<>(own);
            if (numeric.get(c) && !(own.size() == 2 && isUnit(last(own)))) {
                names.removeIf(label ->
                        labels.stream().filter(other -> other.contains(label)).count() > 1);
            }
            names.add(unnamed(c - margin));
            if (keysNamedBelow) {
                names.add(below.get(0).cell(c));
            }
            aliases.put(c, distinct(names));
        }
        return aliases;
    }

    /** Whether the header's last row may really be data: both it and the first row have text in the first column. */
    boolean mayEndInData() {
        return rows.size() > 1
                && !rows.get(0).cell(0).isEmpty()
                && !rows.get(rows.size() - 1).cell(0).isEmpty();
    }

    /** What a column without a name is called. */
    static String unnamed(int column) {
        return "COLUMN" + (column + 1);
    }
}
