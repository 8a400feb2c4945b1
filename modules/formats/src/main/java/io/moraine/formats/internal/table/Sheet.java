package io.moraine.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.TimeType;
import io.moraine.support.text.Formatting;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the cells of a sheet from either kind of workbook, row by row. Dates and times become ISO text. */
final class Sheet {
    private static final int MOST_COLUMNS = 16_384;
    /**
     * The most cells of a sheet, including empty ones before the last of each row. A small file can declare billions of
     * those.
     */
    private static final long MOST_CELLS = 50_000_000;

    private static final long DAY = 86_400_000;

    private final boolean from1904;
    private final List<Row> rows = new ArrayList<>();
    private final SortedMap<Integer, String> cells = new TreeMap<>();
    private BitSet typed = new BitSet();
    private final List<MergedCells> merged = new ArrayList<>();
    private final BitSet percentages = new BitSet();
    private final Set<String> omitted = new LinkedHashSet<>();
    private long count;

    Sheet(boolean from1904) {
        this.from1904 = from1904;
    }

    /**
     * What a cell's number format says about its value. {@code digits} is the width to which a code is padded with
     * zeros.
     */
    record CellFormat(boolean date, boolean time, boolean percent, int digits) {
        static final CellFormat NUMBER = new CellFormat(false, false, false, 0);
        static final CellFormat PERCENT = new CellFormat(false, false, true, 0);
        static final CellFormat DATE = new CellFormat(true, false, false, 0);
        static final CellFormat DATE_TIME = new CellFormat(true, true, false, 0);
        static final CellFormat TIME = new CellFormat(false, true, false, 0);

        /**
         * Classifies a number format. Built-in formats have only an id; those from 27 to 36 and from 50 to 58 are East
         * Asian.
         */
        static CellFormat of(int id, @Nullable String format) {
            if (format == null) {
                if ((id >= 18 && id <= 21) || id == 32 || id == 33 || id == 45 || id == 47) {
                    return TIME;
                }
                boolean date = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
                return id == 22 ? DATE_TIME : date ? DATE : id == 9 || id == 10 ? PERCENT : NUMBER;
            }
            if (format.matches("0{2,20}")) {
                return new CellFormat(false, false, false, format.length());
            }
            // An elapsed time, as in [h]:mm, is a quantity and not a time of day.
            String codes = format.matches("(?i).*\\[(h+|m+|s+)].*")
                    ? ""
                    : format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|general|am/pm", "");
            boolean time = codes.matches(".*[hs].*");
            if (codes.matches(".*[yd].*") || (!time && codes.contains("m"))) {
                return time ? DATE_TIME : DATE;
            }
            return time ? TIME : codes.contains("%") ? PERCENT : NUMBER;
        }
    }

    void text(int column, String text) {
        if (column < 0 || column >= MOST_COLUMNS) {
            throw new IllegalArgumentException("a cell lies beyond the last column");
        }
        if (!text.isEmpty()) {
            cells.put(column, text);
        }
    }

    /** Sets a cell that the sheet stores with a type, such as a boolean or a date, from its plain or ISO text. */
    void typed(int column, String text) {
        text(column, text);
        typed.set(column);
    }

    void number(int column, double value, CellFormat cellFormat) {
        if (cellFormat.digits() > 0 && value >= 0 && value == Math.rint(value)) {
            text(
                    column,
                    "0"
                                    .repeat(Math.max(
                                            0,
                                            cellFormat.digits()
                                                    - Cells.spell(value).length()))
                            + Cells.spell(value));
            return;
        }
        if (!(cellFormat.date() || cellFormat.time()) || !(value >= 0 && value < 2_958_466)) {
            typed(column, Cells.spell(value));
            if (cellFormat.percent()) {
                percentages.set(column);
            }
            return;
        }
        long milliseconds = Math.round(value * DAY);
        // Excel counts 29 February 1900, which did not exist.
        LocalDateTime zero =
                from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, value < 60 ? 31 : 30, 0, 0);
        LocalDateTime time = zero.plus(milliseconds, ChronoUnit.MILLIS);
        typed(
                column,
                !cellFormat.date() && value < 1
                        ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
                        : TimeType.spell(time, cellFormat.time() || milliseconds % DAY != 0));
    }

    void endRow(long line) {
        if (!cells.isEmpty()) {
            count(cells.lastKey() + 1);
            // Only the filled cells are stored, so that gaps take no memory.
            Map<Integer, String> filled = Map.copyOf(cells);
            Row row = Row.sparse(line, cells.lastKey() + 1, filled, typed);
            if (!row.cells().isEmpty()) {
                rows.add(row);
            }
        }
        cells.clear();
        typed = new BitSet();
    }

    private void count(int more) {
        count += more;
        if (count > MOST_CELLS) {
            throw new InputException("A sheet has more than " + Formatting.count(MOST_CELLS, "cell")
                    + ", which is the limit. Save the table alone, as CSV.");
        }
    }

    void merge(MergedCells range) {
        merged.add(range);
    }

    /** Notes content of the workbook that is not read. */
    void omit(String content) {
        omitted.add(content);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /**
     * Returns the cells. A cell that is merged downwards is repeated in each of its rows; {@link Header} deals with
     * those merged across.
     */
    CellGrid grid(Path file) {
        TreeMap<Long, Integer> byLine = new TreeMap<>();
        for (int r = 0; !merged.isEmpty() && r < rows.size(); r++) {
            byLine.put(rows.get(r).line(), r);
        }
        for (MergedCells range : merged) {
            Integer top = byLine.get(range.firstLine());
            if (top != null
                    && range.lastLine() > range.firstLine()
                    && !rows.get(top).cell(range.firstColumn()).isEmpty()) {
                for (int r : byLine.subMap(range.firstLine(), false, range.lastLine(), true)
                        .values()) {
                    count(Math.max(rows.get(r).cells().size(), range.firstColumn()));
                    rows.set(r, rows.get(r).filledFrom(rows.get(top), range.firstColumn()));
                }
            }
        }
        return new CellGrid(
                file,
                rows,
                (char) 0,
                UTF_8,
                new ArrayList<>(),
                new CellGrid.Layout(merged, percentages, Map.of(), List.copyOf(omitted)));
    }
}
