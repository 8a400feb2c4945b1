package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.layer.support.UniqueNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes typed columns of a grid. A column is numeric if all its cells are numbers and none has a leading zero. */
final class TableReader {

    private static final int MOST_NOTES = 50;
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d+");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

    /** A column of typed values that also keeps their original text, because keys are matched by text. */
    private record TextColumn(
            @Override String name,
            @Override Class<?> type,
            List<Row> rows,
            int index,
            @Override char decimalMark,
            CellGrid grid,
            double @Nullable [] numbers)
            implements Column {
        TextColumn(String name, Class<?> type, List<Row> rows, int index, char decimalMark, CellGrid grid) {
            this(name, type, rows, index, decimalMark, grid, null);
        }

        @Override
        public String originalName() {
            return grid.header().cell(index).isEmpty() ? name : grid.header().cell(index);
        }

        @Override
        public List<String> aliases() {
            return grid.layout().aliases().getOrDefault(index, List.of());
        }

        @Override
        public boolean storesPercentages() {
            return grid.layout().percentages().get(index);
        }

        @Override
        public double number(int row) {
            return numbers == null ? Column.super.number(row) : numbers[row];
        }

        @Override
        public double typedNumber(int row) {
            return rows.get(row).typedNumber(index);
        }

        @Override
        public boolean mayHoldTimes() {
            return type == String.class;
        }

        @Override
        public String place(int row) {
            return "line " + rows.get(row).line() + " of " + grid.file().getFileName();
        }

        @Override
        public @Nullable String text(int row) {
            String cell = rows.get(row).cell(index);
            return cell.isEmpty() ? null : cell;
        }

        @Override
        public @Nullable Object get(int row) {
            if (numbers != null) {
                return Double.isNaN(numbers[row])
                        ? null
                        : type == Long.class ? (Object) (long) numbers[row] : (Object) numbers[row];
            }
            String cell = text(row);
            if (type == String.class) {
                return cell;
            }
            if (cell == null || NumberText.isMissing(cell)) {
                return null;
            }
            if (type == Boolean.class) {
                return Boolean.valueOf(cell);
            }
            return type == Long.class
                    ? (Object) Long.valueOf(NumberText.canonical(cell, decimalMark))
                    : (Object) rows.get(row).number(index, decimalMark);
        }
    }

    private TableReader() {}

    static Layer read(Path file, ReadSettings settings) throws IOException {
        CellGrid grid = EurostatTable.unpacked(CellGrid.read(file, settings));
        return read(withNotesJoined(grid.withHeader(settings.headerRow(), settings.headerRows())), settings);
    }

    /** Rejoins footnotes. One that is not quoted is split at its commas, and may then be wider than the table. */
    private static CellGrid withNotesJoined(CellGrid grid) {
        List<Row> rows = grid.rows();
        int width = grid.header().untrimmedWidth();
        int start = 1
                + IntStream.iterate(rows.size() - 1, r -> r > Math.max(0, rows.size() - MOST_NOTES), r -> r - 1)
                        .filter(r -> hasValues(rows.get(r)))
                        .findFirst()
                        .orElse(rows.size() - 1);
        IntPredicate fellApart = r -> r >= start
                && rows.get(r).cells().size() > width
                && rows.get(r).cell(0).matches("(?s).*[ :：].*");
        if (grid.delimiter() == 0 || IntStream.range(start, rows.size()).noneMatch(fellApart)) {
            return grid;
        }
        return grid.with(IntStream.range(0, rows.size())
                .mapToObj(r -> fellApart.test(r)
                        ? Row.of(
                                rows.get(r).line(),
                                List.of(String.join(
                                        grid.delimiter() + " ", rows.get(r).cells())))
                        : rows.get(r))
                .toList());
    }

    private static boolean hasValues(Row row) {
        var all = new BitSet();
        all.set(0, row.cells().size());
        return HeaderDetector.holdsValues(row, all);
    }

    static Layer read(CellGrid grid, ReadSettings settings) {
        List<Row> body = grid.body();
        int filled =
                grid.rows().stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        int width =
                grid.delimiter() == 0 ? filled : Math.min(filled, grid.header().untrimmedWidth());
        for (Row row : body) {
            if (row.cells().size() > width) {
                throw grid.problem(
                        row,
                        "it has " + row.cells().size() + " cells, but the header has " + width
                                + ". Put quotes around text or numbers that hold the separator, or give {--separator} or {--header-row}.");
            }
        }
        List<Optional<PlainNumbers>> plain = IntStream.range(0, width)
                .mapToObj(c -> {
                    settings.workers().report("Reading", (double) c / width);
                    return grid.delimiter() == 0
                            ? Optional.<PlainNumbers>empty()
                            : PlainNumbers.of(body, c, settings.workers().quiet());
                })
                .toList();
        char hint = settings.decimalMark() != 0 ? settings.decimalMark() : impliedMark(grid, plain);
        var names = new UniqueNames();
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(c -> column(
                        names.claim(
                                grid.header().cell(c).isEmpty()
                                        ? Header.unnamed(c)
                                        : grid.header().cell(c)),
                        grid,
                        c,
                        plain.get(c).orElse(null),
                        hint,
                        settings.decimalMark() != 0))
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

    /**
     * Returns the hint that the whole table gives for a column whose decimal mark is ambiguous, or 0. Other columns
     * never change a value: they only confirm the mark that is usual with the separator, or make a point doubtful.
     */
    private static char impliedMark(CellGrid grid, List<Optional<PlainNumbers>> plain) {
        List<Row> body = grid.body();
        Set<Character> proven = IntStream.range(0, plain.size())
                .mapToObj(c -> plain.get(c)
                        .map(numbers -> new NumberText.Reading('.', !numbers.whole(), -1, ""))
                        .orElseGet(() -> NumberText.judge(
                                body.size(), row -> body.get(row).untyped(c), (char) 0)))
                .filter(NumberText.Reading::proven)
                .map(NumberText.Reading::mark)
                .collect(Collectors.toSet());
        if (grid.delimiter() == ',') {
            return proven.equals(Set.of('.')) ? '.' : 0;
        }
        return proven.equals(Set.of(',')) ? NumberText.DOUBT : 0;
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

    /**
     * Warns of how an ambiguous number was read. Files that are not separated by commas come from places where either
     * mark may be the decimal one.
     */
    private static void warnOfAmbiguousMark(CellGrid grid, String name, List<String> texts, char mark) {
        texts.stream().filter(cell -> cell.indexOf(mark) >= 0).findFirst().ifPresent(cell -> grid.warnings()
                .add("In column " + name + " of " + grid.file() + ", " + cell + " was read as "
                        + Cells.spell(NumberText.parse(cell, mark)) + ". If that mark separates thousands, give "
                        + (mark == '.' ? "{--decimal comma}." : "{--decimal point}.")));
    }

    private static Column column(
            String name, CellGrid grid, int c, @Nullable PlainNumbers plain, char implied, boolean fromUser) {
        List<Row> body = grid.body();

        if (plain != null) {
            return new TextColumn(name, plain.whole() ? Long.class : Double.class, body, c, '.', grid, plain.values());
        }
        List<Row> filled =
                body.stream().filter(row -> !NumberText.isMissing(row.cell(c))).toList();
        if (!filled.isEmpty()
                && filled.stream()
                        .allMatch(row -> row.typed().get(c) && row.cell(c).matches("true|false"))) {
            return new TextColumn(name, Boolean.class, body, c, implied, grid);
        }
        List<String> texts = filled.stream()
                .map(row -> row.untyped(c))
                .filter(Objects::nonNull)
                .toList();
        char hint = implied == NumberText.DOUBT && texts.stream().noneMatch(cell -> cell.contains(".")) ? ',' : implied;
        NumberText.Reading reading = NumberText.judge(texts.size(), texts::get, hint);
        // In a comma-separated file, "3,5" is as likely a list as a number. It stays text until it is used as a number.
        boolean listLike = grid.delimiter() == ',' && reading.mark() == ',' && !fromUser;
        if (!fromUser
                && !reading.proven()
                && reading.mark() != 0
                && grid.delimiter() != ','
                && (grid.delimiter() != 0 || reading.mark() == ',')) {
            warnOfAmbiguousMark(grid, name, texts, reading.mark());
        }
        boolean storedAsText = grid.delimiter() == 0 && !texts.stream().allMatch(cell -> cell.matches("-?Inf(inity)?"));
        if (reading.mark() == 0
                || filled.isEmpty()
                || listLike
                || storedAsText
                || !reading.sign().isEmpty()
                || texts.stream().anyMatch(cell -> LEADING_ZERO.matcher(cell).matches() || cell.matches("\\d{19,}"))
                || areCodes(texts, reading.mark())) {
            return new TextColumn(name, String.class, body, c, hint, grid);
        }

        boolean whole = filled.stream().allMatch(row -> WHOLE.matcher(
                        row.untyped(c) == null ? row.cell(c) : NumberText.canonical(row.cell(c), reading.mark()))
                .matches());
        return new TextColumn(name, whole ? Long.class : Double.class, body, c, reading.mark(), grid);
    }
}
