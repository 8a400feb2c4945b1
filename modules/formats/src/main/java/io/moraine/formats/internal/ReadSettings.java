package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.formats.support.FileNames;
import io.moraine.layer.support.Crs;
import io.moraine.support.Workers;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options for reading a file, as the readers see them.
 *
 * @param coordinates the x and y columns, or one column of well-known text; empty for no geometry, and null to detect
 *     them by name
 * @param decimalMark 0 to detect it
 * @param separator 0 to detect it
 * @param headerRow the line of the header, from 1; 0 if there is none, and -1 to detect it
 * @param headerRows how many rows the header has; 0 to detect that
 * @param temporary whether the file is deleted after reading, as one extracted from an archive is
 */
public record ReadSettings(
        @Nullable Charset encoding,
        @Nullable Crs crs,
        @Nullable String layer,
        @Nullable List<String> coordinates,
        char decimalMark,
        char separator,
        int headerRow,
        int headerRows,
        boolean temporary,
        Workers workers) {
    public static final ReadSettings NONE =
            new ReadSettings(null, null, null, null, (char) 0, (char) 0, -1, 0, false, Workers.all());

    /** A mutable copy of the settings, for {@link #with}. */
    public static final class Draft {
        public @Nullable Charset encoding;
        public @Nullable Crs crs;
        public @Nullable String layer;
        public @Nullable List<String> coordinates;
        public char decimalMark;
        public char separator;
        public int headerRow;
        public int headerRows;
        public boolean temporary;
        public Workers workers = Workers.all();
    }

    public ReadSettings with(Consumer<Draft> change) {
        var d = new Draft();
        d.encoding = encoding;
        d.crs = crs;
        d.layer = layer;
        d.coordinates = coordinates;
        d.decimalMark = decimalMark;
        d.separator = separator;
        d.headerRow = headerRow;
        d.headerRows = headerRows;
        d.temporary = temporary;
        d.workers = workers;
        change.accept(d);
        return new ReadSettings(
                d.encoding,
                d.crs,
                d.layer,
                d.coordinates,
                d.decimalMark,
                d.separator,
                d.headerRow,
                d.headerRows,
                d.temporary,
                d.workers);
    }

    /** Returns the layer that the user named, or the only one in the file. */
    public String choose(Path file, List<String> layers) {
        if (layers.isEmpty()) {
            throw new InputException(file + " holds no layer.");
        }
        if (layer == null && layers.size() == 1) {
            return layers.get(0);
        }
        return layers.stream()
                .filter(name -> name.equalsIgnoreCase(layer))
                .min(Comparator.comparing(name -> !name.equals(layer)))
                .orElseThrow(() -> new InputException(
                        file + (layer == null ? " holds several layers" : " has no layer '" + layer + "'")
                                + ". Choose with {--layer}"
                                + (FileNames.extension(file).startsWith("xls")
                                        ? ", or for a further table {--sheet} or {--distances-sheet}: "
                                        : ": ")
                                + String.join(", ", layers) + "."));
    }
}
