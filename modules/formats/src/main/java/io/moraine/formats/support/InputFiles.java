package io.moraine.formats.support;

import io.moraine.InputException;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps an output from overwriting an input file whose content it would lose. */
public final class InputFiles {
    private InputFiles() {}

    /** Refuses to write a layer over a file that it came from, if the file holds more than the layer does. */
    public static void requireNothingLost(Layer written, Path output, @Nullable String layerName) throws IOException {
        for (SourceFile input : written.origin().files()) {
            if (!input.omitted().isEmpty() && replaces(output, layerName, input)) {
                throw refusal(output, "would lose " + String.join(" and ", input.omitted()));
            }
        }
    }

    /** Refuses an output that would replace a file of an input with something else. */
    public static void requireApart(Layer input, Path output, @Nullable String layerName) throws IOException {
        for (SourceFile file : input.origin().files()) {
            if (replaces(output, layerName, file)) {
                throw refusal(output, "would put something else in place of its data");
            }
        }
    }

    /** The layer as it was read, if an output replaces one that the written features came from. */
    public static Optional<Layer> replaced(Layer written, Path output, String layerName) throws IOException {
        for (SourceFile input : written.origin().files()) {
            if (replaces(output, layerName, input)) {
                return Optional.of(input.layer());
            }
        }
        return Optional.empty();
    }

    private static InputException refusal(Path output, String effect) {
        return new InputException(output + " is an input, and replacing it " + effect + ". Choose another name"
                + (FileNames.extension(output).equals("gpkg") ? " for the layer, with {--output-layer}." : "."));
    }

    private static boolean replaces(Path output, @Nullable String layerName, SourceFile input) throws IOException {
        Path read = Path.of(input.path());
        String format = FileNames.extension(output);
        Path written = format.equals("shp") && FileNames.extension(read).equals("dbf")
                ? FileNames.siblings(output).getOrDefault("dbf", output)
                : output;
        return Files.exists(written)
                && Files.exists(read)
                && Files.isSameFile(written, read)
                && (!format.equals("gpkg")
                        || input.layer()
                                .name()
                                .equalsIgnoreCase(Objects.requireNonNullElse(layerName, FileNames.stem(output))));
    }
}
