package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.PairTables;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.layer.support.PairList;
import io.moraine.support.Vectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads weights or distances from a matrix or a list, as a table of from, to and value. */
final class PairReader {
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d\\.\\d+[eE]\\+\\d{1,3}");

    private PairReader() {}

    static Layer read(Path file, ReadSettings settings) throws IOException {
        CellGrid cells = withoutCount(cells(file, settings));
        Optional<Layer> links = settings.headerRow() < 0 ? NeighbourLists.read(cells) : Optional.empty();
        if (links.isPresent()) {
            return links.get();
        }
        CellGrid grid = cells.withHeader(settings.headerRow(), 1);
        if (grid.header().cells().stream().anyMatch("NID"::equalsIgnoreCase) || isWideList(grid)) {
            return PairTables.ofList(TableReader.read(grid, settings));
        }
        Optional<CellGrid> unlabelled = withLabels(grid);
        return unlabelled.isPresent()
                ? matrix(unlabelled.get(), settings, true)
                : matrix(withIdsAbove(withIdsBefore(grid)), settings, false);
    }

    /**
     * Reads the cells. A table of weights never has just one column, so if no other separator is found, spaces are
     * used.
     */
    private static CellGrid cells(Path file, ReadSettings settings) throws IOException {
        CellGrid grid = CellGrid.read(file, settings);
        return grid.delimiter() != 0
                        && settings.separator() == 0
                        && grid.rows().stream().allMatch(row -> row.cells().size() == 1)
                ? CellGrid.read(file, settings.with(next -> next.separator = ' '))
                : grid;
    }

    /**
     * Drops the first line of a matrix exported from Stata, which holds the number of units. Such a matrix has no ids
     * above its columns, so it gets those of its rows.
     */
    private static CellGrid withoutCount(CellGrid grid) {
        List<Row> body = grid.body();
        if (body.isEmpty() || !grid.header().cells().equals(List.of(Integer.toString(body.size())))) {
            return grid;
        }
        return body.stream().allMatch(row -> row.cells().size() == body.size() + 1)
                ? headedByRowIds(grid)
                : grid.with(body);
    }

    private static CellGrid headedByRowIds(CellGrid grid) {
        return headed(grid, grid.body().stream().map(row -> row.cell(0)).toList());
    }

    private static CellGrid headed(CellGrid grid, List<String> ids) {
        return grid.with(CellGrid.withFirst(Row.of(grid.header().line(), ids).after(""), grid.body()));
    }

    /**
     * Whether the table is a list of pairs with extra columns, such as a year. Unlike in a matrix, no column is named
     * after a row.
     */
    private static boolean isWideList(CellGrid grid) {
        List<String> names = grid.header().cells();
        return names.size() > 3
                && grid.body().size() > names.size()
                && names.stream().noneMatch(NumberText::isNumber)
                && Arrays.stream(Keys.match(
                                names,
                                grid.body().stream()
                                        .map(row -> row.cell(0))
                                        .distinct()
                                        .toList()))
                        .allMatch(row -> row < 0);
    }

    /**
     * Adds row ids to a matrix that has only column names, as R writes it without row names. Its rows are in the order
     * of its columns.
     */
    private static CellGrid withIdsBefore(CellGrid grid) {
        List<String> names = grid.header().cells();
        List<Row> body = grid.body();
        if (names.size() < 4
                || body.size() != names.size()
                || names.stream().anyMatch(name -> name.isEmpty() || NumberText.isNumber(name))
                || !body.stream()
                        .allMatch(row -> row.cells().size() == names.size() && NumberText.isNumber(row.cell(0)))) {
            return grid;
        }
        return grid.with(CellGrid.withFirst(
                grid.header().after(""),
                IntStream.range(0, names.size())
                        .mapToObj(r -> body.get(r).after(names.get(r)))
                        .toList()));
    }

    /**
     * Restores the ids above the columns where R has numbered them V1, V2, or made identifiers of them, as in X1101 and
     * New.York.
     */
    private static CellGrid withIdsAbove(CellGrid grid) {
        List<String> header = grid.header().cells();
        List<String> labels = grid.body().stream().map(row -> row.cell(0)).toList();
        List<String> columns =
                header.subList(Math.min(header.size(), header.size() > labels.size() ? 1 : 0), header.size());
        int[] rowOfColumn = Keys.match(columns, labels);
        if (columns.size() != labels.size()
                || columns.size() < 3
                || Arrays.stream(rowOfColumn).allMatch(row -> row >= 0)) {
            return grid;
        }
        int[] rowOfName = Keys.match(
                columns,
                labels.stream()
                        .map(id -> id.replaceFirst("^(?!\\p{L})", "X").replaceAll("[^\\p{L}\\p{N}_]", "."))
                        .toList());
        if (Arrays.stream(rowOfName).allMatch(row -> row >= 0)) {
            return headed(grid, Arrays.stream(rowOfName).mapToObj(labels::get).toList());
        }
        boolean numbered = Arrays.stream(rowOfColumn).allMatch(row -> row < 0)
                && (countsFrom(1, columns) || countsFrom(0, columns));
        if (numbered && countsFrom(1, labels)) {
            grid.warnings()
                    .add("The rows of " + grid.file().getFileName() + " are labelled 1 to " + labels.size()
                            + ", which were taken as ids. R writes those too where a matrix has none.");
        }
        return numbered && grid.body().stream().allMatch(row -> row.cells().size() == labels.size() + 1)
                ? headedByRowIds(grid)
                : grid;
    }

    private static boolean countsFrom(int first, List<String> names) {
        return IntStream.range(0, names.size()).allMatch(k -> names.get(k).matches("[A-Za-z_.]{0,6}" + (first + k)));
    }

    /**
     * Labels a matrix that has no ids, or only a header such as V1, V2, with row numbers. Returns empty for any other
     * table.
     */
    private static Optional<CellGrid> withLabels(CellGrid grid) {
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

    private static Layer matrix(CellGrid grid, ReadSettings settings, boolean byOrder) {
        List<String> header = grid.header().cells();
        List<String> labels = grid.body().stream().map(row -> row.cell(0)).toList();
        boolean hasCorner = grid.body().stream().allMatch(row -> row.cells().size() <= header.size());
        List<String> columns = hasCorner ? header.subList(1, header.size()) : header;
        int[] rowOfColumn = Keys.match(columns, labels);
        if (header.size() == 3
                && hasCorner
                && (labels.size() != 2 || Arrays.stream(rowOfColumn).anyMatch(row -> row < 0))) {
            return list(grid, settings);
        }
        // A triangular matrix without its diagonal has one row fewer than columns. A full matrix with a row fewer is
        // truncated.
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
        NumberText.Reading reading = NumberText.judge(labels.size() * width, cell, settings.decimalMark());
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

    private static Layer list(CellGrid grid, ReadSettings settings) {
        List<Row> rows =
                grid.rows().stream().map(PairReader::withWholeIds).collect(Collectors.toCollection(ArrayList::new));
        if (NumberText.isNumber(grid.header().cell(2))) {
            rows.add(0, Row.of(0, List.of("from", "to", "value")));
        }
        return PairTables.ofList(TableReader.read(grid.with(rows), settings));
    }

    /** Rewrites the ids as whole numbers, because MATLAB writes the id 1 as 1.0000000e+00. */
    private static Row withWholeIds(Row row) {
        if (row.cells().size() != 3
                || !SCIENTIFIC.matcher(row.cell(0)).matches()
                || !SCIENTIFIC.matcher(row.cell(1)).matches()) {
            return row;
        }
        return Row.of(
                row.line(),
                List.of(
                        Cells.spell(Double.parseDouble(row.cell(0))),
                        Cells.spell(Double.parseDouble(row.cell(1))),
                        row.cell(2)));
    }
}
