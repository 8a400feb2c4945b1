package io.moraine.formats.internal.table;

import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.support.FileNames;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.MarkedTexts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Predicate;

/**
 * The cells of a text table or a sheet as text, without empty rows. {@link #read} returns them as they are in the file,
 * and {@link #withHeader} with the column names in the first row.
 *
 * @param delimiter 0 for a sheet
 */
record CellGrid(
        Path file, List<Row> rows, char delimiter, @Override Charset charset, List<String> warnings, Layout layout)
        implements Layer.Details {
    /**
     * What is known of a table besides the text of its cells.
     *
     * @param percentages the columns in which a sheet shows some stored numbers as percentages
     * @param aliases by column, the other names by which a user can refer to it
     * @param omitted phrases for what else the file holds, such as other sheets
     */
    record Layout(
            List<MergedCells> merged, BitSet percentages, Map<Integer, List<String>> aliases, List<String> omitted) {
        static Layout plain() {
            return new Layout(List.of(), new BitSet(), Map.of(), List.of());
        }
    }

    static CellGrid read(Path file, ReadSettings settings) throws IOException {
        CellGrid all =
                FileNames.extension(file).startsWith("xls") ? Workbooks.read(file, settings) : text(file, settings);
        // The list is copied only if it has empty rows, because copying would create all the rows of a lazy list.
        Predicate<Row> filled = row -> !row.cells().isEmpty();
        CellGrid grid = all.rows.stream().allMatch(filled)
                ? all
                : all.with(all.rows.stream().filter(filled).toList());
        if (grid.rows.isEmpty()) {
            throw new InputException(file + " is empty.");
        }
        return grid;
    }

    private static CellGrid text(Path file, ReadSettings settings) throws IOException {
        Encodings.Text text = Encodings.read(file, settings.encoding());
        char separator = settings.separator() != 0 ? settings.separator() : DelimitedText.separator(text.content());
        return new CellGrid(
                file,
                DelimitedText.rows(text.content(), separator),
                separator,
                text.charset(),
                new ArrayList<>(text.warnings()),
                Layout.plain());
    }

    CellGrid with(List<Row> others) {
        return with(others, layout);
    }

    CellGrid with(List<Row> others, Layout other) {
        return new CellGrid(file, others, delimiter, charset, warnings, other);
    }

    /**
     * Returns the grid without titles or an empty margin, and with the names of the columns in the first row.
     *
     * @param line the line of the header's first row, from 1; 0 if there is no header, and -1 to detect it
     * @param depth how many rows the header has, or 0 to detect that
     */
    CellGrid withHeader(int line, int depth) {
        if (line == 0) {
            return under(new Row(0, List.of(), new BitSet(), Integer.MAX_VALUE), 0, Map.of(), layout.omitted);
        }
        Header header = line < 0
                ? new HeaderDetector(this).detect(depth)
                : new HeaderDetector(this).at(indexOf(line), Math.max(1, depth));
        boolean titled = rows.subList(0, header.first()).stream()
                .anyMatch(row -> row.cells().size() > 1);
        if (line < 0
                && depth == 0
                && header.depth() > 1
                && (titled || layout.merged.isEmpty() || header.mayEndInData())) {
            warnings.add("Lines " + rows.get(header.first()).line() + " to "
                    + rows.get(header.end() - 1).line() + " of " + file
                    + " were taken as the header. If that is wrong, give {--header-row} and {--header-rows}.");
        } else if (line < 0 && titled) {
            warnings.add("Line " + rows.get(header.first()).line() + " of " + file
                    + " was taken as the header, and the lines above it as a title. If that is wrong, give {--header-row}"
                    + (delimiter == 0 ? "." : " or {--separator}."));
        }
        List<String> omitted = new ArrayList<>(layout.omitted);
        if (header.first() > 0 || header.depth() > 1) {
            omitted.add("its titles and headings");
        }
        return under(header.names(), header.end(), header.aliases(), omitted);
    }

    private int indexOf(int line) {
        int index = (int) rows.stream().takeWhile(row -> row.line() < line).count();
        if (index == rows.size() || rows.get(index).line() != line) {
            throw new InputException("Line " + line + " of " + file + " is empty or absent. Check {--header-row}.");
        }
        return index;
    }

    private CellGrid under(Row names, int start, Map<Integer, List<String>> aliases, List<String> omitted) {
        List<Row> all = withFirst(names, rows.subList(start, rows.size()));
        int margin = !names.cell(0).isEmpty()
                ? 0
                : all.stream()
                        .filter(row -> !row.cells().isEmpty())
                        .mapToInt(Row::indent)
                        .min()
                        .orElse(0);
        Map<Integer, List<String>> shifted = new HashMap<>(layout.aliases);
        aliases.forEach((column, labels) -> shifted.put(column - margin, labels));
        return with(
                margin == 0
                        ? all
                        : all.stream()
                                .map(row -> row.cells().isEmpty() ? row : row.from(margin))
                                .toList(),
                new Layout(
                        List.of(),
                        layout.percentages.get(margin, Math.max(margin, layout.percentages.length())),
                        shifted,
                        omitted));
    }

    /** Puts a row before others. The result is a view, so that a lazy list of rows stays lazy. */
    static List<Row> withFirst(Row first, List<Row> rest) {
        final class Rows extends AbstractList<Row> implements RandomAccess {
            @Override
            public Row get(int index) {
                return index == 0 ? first : rest.get(index - 1);
            }

            @Override
            public int size() {
                return rest.size() + 1;
            }

            // Each layer of views costs time on every cell, and the body is read millions of times.
            @Override
            public List<Row> subList(int from, int to) {
                return from == 1 && to == size() ? rest : super.subList(from, to);
            }
        }
        return new Rows();
    }

    @Override
    public List<String> omitted() {
        return layout.omitted;
    }

    Row header() {
        return rows.get(0);
    }

    List<Row> body() {
        return rows.subList(1, rows.size());
    }

    InputException problem(Row row, String cause) {
        return MarkedTexts.after(warnings, new InputException(file + ", line " + row.line() + ": " + cause));
    }
}
