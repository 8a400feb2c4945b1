package io.moraine.formats.internal.table;

import io.moraine.InputException;
import io.moraine.formats.internal.Archives;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.support.FileFailures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;

/** Reads a sheet of a workbook. Formulas give their saved values. */
final class Workbooks {
    private Workbooks() {}

    static CellGrid read(Path file, ReadSettings settings) throws IOException {
        Encodings.requireSmall(file);
        try {
            Map<String, Sheet> sheets = isZip(file) ? xlsx(file, settings) : XlsReader.read(file);
            sheets.values().removeIf(Sheet::isEmpty);
            return Objects.requireNonNull(sheets.get(settings.choose(file, List.copyOf(sheets.keySet()))))
                    .grid(file);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    "Cannot read " + file
                            + ": it is damaged, locked by a password, or not a workbook of Excel 97 or later ("
                            + FileFailures.cause(e).lines().findFirst().orElse("")
                            + "). Open it in a spreadsheet and save it as .xlsx.",
                    e);
        }
    }

    /**
     * Whether the file is a zip, and so an xlsx workbook. The extension is not trusted, because data portals often mix
     * up xls and xlsx.
     */
    private static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P';
        }
    }

    private static Map<String, Sheet> xlsx(Path file, ReadSettings settings) throws IOException {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        try (ZipFile zip = Archives.open(file)) {
            var reader = new XlsxReader(file, zip);
            List<String> named = reader.sheetNames().stream()
                    .filter(name -> name.equalsIgnoreCase(settings.layer()))
                    .toList();
            for (String name : named.isEmpty() ? reader.sheetNames() : named) {
                sheets.put(name, reader.sheet(name));
            }
        }
        return sheets;
    }
}
