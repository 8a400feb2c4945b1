package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Hints;
import io.moraine.formats.internal.PairTables;
import io.moraine.layer.spi.Keys;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.NumberText;
import io.moraine.layer.spi.PairList;
import io.moraine.spi.Vectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads weights or distances from a matrix or a list, as a table of from, to and value. */
final class PairReader {
    private PairReader() {}

    static Layer read(Path file, Hints hints) throws IOException {
        Grid grid = Grid.read(file, hints).withHeader(hints.headerRow(), 1);
        List<String> header = grid.header().cells();
        if (header.stream().anyMatch("NID"::equalsIgnoreCase)) {
            return PairTables.ofList(TableReader.read(grid, hints));
        }
        Optional<Grid> unlabelled = withLabels(grid);
        return unlabelled.isPresent() ? matrix(unlabelled.get(), hints, true) : matrix(grid, hints, false);
    }

    /** A square of numbers alone, or under a header such as V1, V2, with row numbers put before and above it. */
    private static Optional<Grid> withLabels(Grid grid) {
        int n = grid.header().cells().size();
        List<Row> rows = grid.rows().size() == n + 1
                        && grid.header().cells().stream().allMatch(cell -> cell.matches("(?i)[a-z_.]{0,6}\\d+"))
                        && grid.body().stream().allMatch(row -> row.cells().size() == n)
                ? grid.body()
                : grid.rows();
        if (n < 4
                || rows.size() != n
                || !rows.stream().allMatch(row -> row.cells().size() == n && NumberText.isNumber(row.cell(0)))) {
            return Optional.empty();
        }
        List<Row> labelled = new ArrayList<>(List.of(Row.of(
                0,
                IntStream.rangeClosed(0, n)
                        .mapToObj(k -> k == 0 ? "" : Integer.toString(k))
                        .toList())));
        rows.forEach(row -> labelled.add(row.after(Integer.toString(labelled.size()))));
        return Optional.of(grid.with(labelled));
    }

    private static Layer matrix(Grid grid, Hints hints, boolean byOrder) {
        List<String> header = grid.header().cells();
        List<String> labels = grid.body().stream().map(row -> row.cell(0)).toList();
        boolean hasCorner = grid.body().stream().allMatch(row -> row.cells().size() <= header.size());
        List<String> columns = hasCorner ? header.subList(1, header.size()) : header;
        int[] rowOfColumn = Keys.match(columns, labels);
        if (header.size() == 3
                && hasCorner
                && (labels.size() != 2 || Arrays.stream(rowOfColumn).anyMatch(row -> row < 0))) {
            return list(grid, hints);
        }
        // A triangle without its diagonal lacks one row. A full matrix that does was cut short.
        boolean ragged = grid.body().stream()
                .anyMatch(row -> row.cells().size() < columns.size() || (row.cell(1) + row.cell(2)).isEmpty());
        if (Keys.unmatched(columns, rowOfColumn).size() > (ragged ? 1 : 0) || columns.size() < 2) {
            throw grid.problem(
                    grid.header(),
                    "a matrix needs the same ids above its columns and before its rows, and a list needs the three columns from, to, value. These head no row: "
                            + Keys.describe(
                                    Keys.unmatched(columns, rowOfColumn).stream()
                                            .distinct()
                                            .toList(),
                                    labels) + ".");
        }
        for (Row row : grid.body()) {
            if (row.cells().size() > columns.size() + 1) {
                throw grid.problem(row, "it has more cells than there are columns.");
            }
        }
        int width = columns.size();
        List<Row> body = grid.body();
        IntFunction<@Nullable String> cell = k -> body.get(k / width).untyped(1 + k % width);
        NumberText.Reading reading = NumberText.judge(labels.size() * width, cell, hints.decimalMark());
        if (reading.mark() == 0) {
            String text = String.valueOf(cell.apply(reading.offender()));
            throw grid.problem(
                    grid.body().get(reading.offender() / width),
                    "'" + text + "' "
                            + (NumberText.isNumber(text)
                                    ? "could have a decimal comma or a thousands separator. Give {--decimal}."
                                    : "is not a number."));
        }
        var pairs = new PairList.Builder();
        int[] from = labels.stream().mapToInt(pairs::id).toArray();
        int[] to = IntStream.range(0, width)
                .map(c -> rowOfColumn[c] < 0 ? pairs.id(columns.get(c)) : from[rowOfColumn[c]])
                .toArray();
        double[] values =
                Vectors.of(labels.size() * width, k -> body.get(k / width).number(1 + k % width, reading.mark()));
        // A spreadsheet may fill the unused triangle of a distance matrix with zeros.
        IntUnaryOperator side = k -> Integer.signum(from[k / width] - to[k % width]);
        IntPredicate allZero = triangle ->
                IntStream.range(0, values.length).allMatch(k -> side.applyAsInt(k) != triangle || values[k] == 0);
        int unused = allZero.test(1) == allZero.test(-1) ? 2 : allZero.test(1) ? 1 : -1;
        for (int k = 0; k < values.length; k++) {
            pairs.add(from[k / width], to[k % width], side.applyAsInt(k) == unused ? Double.NaN : values[k]);
        }
        return pairs.build(
                        String.valueOf(grid.file().getFileName()),
                        hasCorner && !header.get(0).isEmpty() ? header.get(0) : null,
                        byOrder ? PairList.Kind.UNLABELLED : PairList.Kind.COMPLETE)
                .asTable(grid.warnings());
    }

    private static Layer list(Grid grid, Hints hints) {
        List<Row> rows = new ArrayList<>(grid.rows());
        if (NumberText.isNumber(grid.header().cell(2))) {
            rows.add(0, Row.of(0, List.of("from", "to", "value")));
        }
        return PairTables.ofList(TableReader.read(grid.with(rows), hints));
    }
}
