package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.formats.spi.FileNames;
import io.moraine.layer.spi.Crs;
import io.moraine.spi.Workers;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's help with reading a file.
 *
 * @param coordinates the x and y columns; empty for none, and null to go by their names
 * @param decimalMark 0 if not given
 */
public record Hints(
        @Nullable Charset encoding,
        @Nullable Crs crs,
        @Nullable String layer,
        @Nullable List<String> coordinates,
        char decimalMark,
        Workers workers) {
    public static final Hints NONE = new Hints(null, null, null, null, (char) 0, Workers.all());

    /** The one of a file's layers that is meant. */
    public String choose(Path file, List<String> layers) {
        if (layers.isEmpty()) {
            throw new InputException(file + " holds no layer.");
        }
        if (layer == null && layers.size() == 1) {
            return layers.get(0);
        }
        return layers.stream()
                .filter(name -> name.equalsIgnoreCase(layer))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file + (layer == null ? " holds several layers" : " has no layer '" + layer + "'")
                                + ". Choose with {--layer}"
                                + (FileNames.extension(file).equals("xlsx")
                                        ? ", or for a further table {--sheet} or {--distances-sheet}: "
                                        : ": ")
                                + String.join(", ", layers) + "."));
    }
}
