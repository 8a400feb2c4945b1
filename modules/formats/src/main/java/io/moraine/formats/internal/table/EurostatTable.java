package io.moraine.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Unpacks Eurostat's TSV. Its first column joins several with commas, under a heading such as
 * {@code freq,unit,geo\TIME_PERIOD}, and a value may be followed by letters that flag it, as in "30.3 p". The flags go
 * into columns of their own, such as FLAG_2021.
 */
final class EurostatTable {
    private static final Pattern HEADING = Pattern.compile("(\\w+(?:,\\w+)*)\\\\\\w+");
    private static final Pattern FLAGGED = Pattern.compile("(:|[-+.\\deE]+) +([a-z]*(?:@[A-Z])?|\\|?[A-Z])");

    private EurostatTable() {}

    /** Unpacks a Eurostat table, and returns any other table unchanged. */
    static CellGrid unpacked(CellGrid grid) {
        Row header = grid.header();
        Matcher heading = HEADING.matcher(header.cell(0));
        if (grid.delimiter() != '\t' || !heading.matches()) {
            return grid;
        }
        List<String> dimensions = List.of(heading.group(1).split(","));
        int width = header.cells().size();
        int[] flagged = IntStream.range(1, width)
                .filter(c -> grid.body().stream()
                        .anyMatch(row -> FLAGGED.matcher(row.cell(c)).matches()))
                .toArray();
        List<String> names = new ArrayList<>(dimensions);
        names.addAll(header.cells().subList(1, width));
        Arrays.stream(flagged).forEach(c -> names.add("FLAG_" + header.cell(c)));
        List<Row> rows = new ArrayList<>(List.of(Row.of(header.line(), names)));
        for (Row row : grid.body()) {
            List<String> cells = new ArrayList<>(List.of(row.cell(0).split(",", -1)));
            if (cells.size() != dimensions.size() || row.cells().size() > width) {
                throw grid.problem(
                        row, "it does not have the columns that its header, " + header.cell(0) + ", promises.");
            }
            IntStream.range(1, width).forEach(c -> cells.add(part(row.cell(c), 1, row.cell(c))));
            Arrays.stream(flagged).forEach(c -> cells.add(part(row.cell(c), 2, "")));
            rows.add(Row.of(row.line(), cells));
        }
        return grid.with(
                rows,
                new CellGrid.Layout(
                        List.of(), new BitSet(), Map.of(dimensions.size() - 1, List.of(header.cell(0))), List.of()));
    }

    private static String part(String cell, int group, String otherwise) {
        Matcher parts = FLAGGED.matcher(cell);
        return parts.matches() ? parts.group(group) : otherwise;
    }
}
