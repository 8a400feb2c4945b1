package io.moraine.formats.internal.table;

import io.moraine.InputException;
import io.moraine.formats.internal.Archives;
import io.moraine.formats.internal.Hints;
import io.moraine.formats.spi.FileFailures;
import io.moraine.layer.spi.Column;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of an xlsx workbook as text. Formulas give their saved values, and dates ISO text. */
final class Workbooks {
    private Workbooks() {}

    static List<Grid.Row> read(Path file, Hints hints) throws IOException {
        // The streaming reader trusts the archive, so its sizes are checked first.
        try (ZipFile zip = Archives.open(file)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Archives.read(file, zip, entry);
            }
        }
        try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
            Map<String, List<Grid.Row>> sheets = new LinkedHashMap<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                boolean wanted = hints.layer() == null || sheet.getName().equalsIgnoreCase(hints.layer());
                try (Stream<Row> rows = sheet.openStream()) {
                    List<Grid.Row> filled = rows.map(row -> Grid.Row.of(
                                    row.getRowNum(),
                                    row.stream().map(Workbooks::text).toList()))
                            .filter(row -> !row.cells().isEmpty())
                            .limit(wanted ? Long.MAX_VALUE : 1)
                            .toList();
                    if (!filled.isEmpty()) {
                        sheets.put(sheet.getName(), filled);
                    }
                }
            }
            return Objects.requireNonNull(sheets.get(hints.choose(file, List.copyOf(sheets.keySet()))));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(file + " is damaged, or not an xlsx workbook: " + FileFailures.cause(e), e);
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                    .replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.", "");
            boolean date = cell.getType() == CellType.NUMBER && format.matches("(?i).*(yy|dd|mmm|m/d|d/m).*");
            return date
                    ? cell.asDate().toString().replace("T00:00", "")
                    : String.valueOf(Column.spell(number.doubleValue()));
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            return "=" + cell.getFormula();
        }
        return cell.getValue() == null
                ? Objects.requireNonNullElse(cell.getRawValue(), "")
                : cell.getValue().toString();
    }
}
