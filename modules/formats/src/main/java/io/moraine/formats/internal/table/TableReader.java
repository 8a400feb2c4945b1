package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.Hints;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Names;
import io.moraine.layer.spi.NumberText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes typed columns of a grid. A column is numeric if all its cells are numbers and none has a leading zero. */
final class TableReader {
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d+");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

    /** Typed values that remember how they were spelled, which is what keys are matched by. */
    private record TextColumn(
            @Override String name, @Override Class<?> type, List<Grid.Row> rows, int index, @Override char decimalMark)
            implements Column {
        @Override
        public @Nullable String text(int row) {
            return rows.get(row).cell(index).isEmpty() ? null : rows.get(row).cell(index);
        }

        @Override
        public @Nullable Object get(int row) {
            String cell = text(row);
            if (type == String.class) {
                return cell;
            }
            if (cell == null || NumberText.isMissing(cell)) {
                return null;
            }
            return type == Long.class
                    ? (Object) Long.valueOf(NumberText.canonical(cell, decimalMark))
                    : (Object) NumberText.parse(cell, decimalMark);
        }
    }

    private TableReader() {}

    static Layer read(Path file, Hints hints) throws IOException {
        return read(Grid.read(file, hints), hints);
    }

    static Layer read(Grid grid, Hints hints) {
        List<Grid.Row> body = grid.body();
        int filled =
                grid.rows().stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        int width =
                grid.delimiter() == 0 ? filled : Math.min(filled, grid.header().untrimmedWidth());
        for (Grid.Row row : body) {
            if (row.cells().size() > width) {
                throw grid.problem(
                        row,
                        "it has " + row.cells().size() + " cells, but the header has " + width
                                + ". Put quotes around text or numbers that hold the separator.");
            }
        }
        char hint = hints.decimalMark() != 0 ? hints.decimalMark() : impliedMark(grid, width);
        var names = new Names();
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(c -> column(
                        names.claim(
                                grid.header().cell(c).isEmpty()
                                        ? "COLUMN" + (c + 1)
                                        : grid.header().cell(c)),
                        grid,
                        c,
                        hint,
                        hints.decimalMark() != 0))
                .toList();
        grid.warnings()
                .addAll(names.warnings(grid.file() + " has duplicate column names, so the later ones were renamed"));
        return new Layer(
                new Layer.Origin(String.valueOf(grid.file().getFileName()), grid.warnings(), grid),
                body.size(),
                columns,
                null,
                Crs.UNKNOWN,
                null);
    }

    /** The mark that all the unambiguous columns agree on, or 0. A sheet's own numbers always have a point. */
    private static char impliedMark(Grid grid, int width) {
        List<Grid.Row> body = grid.body();
        Set<Character> proven = IntStream.range(0, width)
                .mapToObj(
                        c -> NumberText.judge(body.size(), row -> body.get(row).cell(c), (char) 0))
                .filter(NumberText.Reading::proven)
                .map(NumberText.Reading::mark)
                .collect(Collectors.toSet());
        return proven.size() == 1 && (grid.delimiter() != 0 || proven.contains('.'))
                ? proven.iterator().next()
                : 0;
    }

    /** Whether every cell differs but two would be the same number, as the codes 1.1 and 1.10 would. */
    private static boolean areCodes(List<String> cells, char mark) {
        return new HashSet<>(cells).size() == cells.size()
                && cells.stream()
                                .mapToDouble(cell -> NumberText.parse(cell, mark) + 0.0)
                                .distinct()
                                .count()
                        < cells.size()
                && cells.stream().anyMatch(cell -> !WHOLE.matcher(cell).matches());
    }

    private static Column column(String name, Grid grid, int c, char hint, boolean fromUser) {
        List<Grid.Row> body = grid.body();
        NumberText.Reading reading =
                NumberText.judge(body.size(), row -> body.get(row).cell(c), hint);
        List<String> cells = body.stream()
                .map(row -> row.cell(c))
                .filter(cell -> !NumberText.isMissing(cell))
                .toList();
        if (reading.mark() == 0
                || cells.isEmpty()
                || cells.stream().anyMatch(cell -> LEADING_ZERO.matcher(cell).matches() || cell.matches("\\d{19,}"))
                || areCodes(cells, reading.mark())) {
            return new TextColumn(name, String.class, body, c, hint);
        }
        // Files with other separators than commas come from places where the two marks may be the other way round.
        if (!fromUser
                && !reading.proven()
                && reading.mark() == '.'
                && grid.delimiter() != ','
                && grid.delimiter() != 0) {
            cells.stream()
                    .filter(cell -> cell.contains(hint == 0 ? "." : ","))
                    .findFirst()
                    .ifPresent(cell -> grid.warnings()
                            .add("In column " + name + " of " + grid.file() + ", " + cell + " was read as "
                                    + Cells.spell(NumberText.parse(cell, '.'))
                                    + ". If the file has decimal commas, give {--decimal comma}."));
        }
        return new TextColumn(
                name,
                cells.stream().allMatch(cell -> WHOLE.matcher(NumberText.canonical(cell, reading.mark()))
                                .matches())
                        ? Long.class
                        : Double.class,
                body,
                c,
                reading.mark());
    }
}
