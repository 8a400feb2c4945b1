package io.moraine.formats.spi.catalog;

import io.moraine.formats.internal.CoordinateColumns;
import io.moraine.formats.internal.Format;
import io.moraine.formats.internal.Hints;
import io.moraine.formats.internal.LinkListing;
import io.moraine.formats.internal.geojson.GeoJsonFormat;
import io.moraine.formats.internal.geopackage.GeoPackageFormat;
import io.moraine.formats.internal.neighbours.NeighbourFormats;
import io.moraine.formats.internal.shapefile.ShapefileFormat;
import io.moraine.formats.internal.table.TableFormats;
import io.moraine.formats.spi.FileFailures;
import io.moraine.formats.spi.FileNames;
import io.moraine.formats.spi.LayerOutput;
import io.moraine.formats.spi.Staging;
import io.moraine.formats.spi.WeightsOutput;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every format, chosen by the extension of a file. */
public final class Formats {
    private static final List<Format> ALL = List.of(
            NeighbourFormats.FORMAT,
            ShapefileFormat.FORMAT,
            GeoJsonFormat.FORMAT,
            GeoPackageFormat.FORMAT,
            TableFormats.FORMAT);

    private Formats() {}

    private static <T> T choose(Path file, String purpose, Function<Format, Map<String, T>> role) {
        Map<String, T> all = new LinkedHashMap<>();
        ALL.forEach(format -> all.putAll(role.apply(format)));
        return Objects.requireNonNull(
                all.get(FileNames.require(file, purpose, all.keySet().toArray(String[]::new))));
    }

    private static <T> String list(Function<Format, Map<String, T>> role) {
        return ALL.stream()
                .flatMap(format -> role.apply(format).keySet().stream())
                .collect(Collectors.joining(", "));
    }

    /** For help: the extensions that a layer is read from. */
    public static String layerInputs() {
        return list(Format::layerReaders);
    }

    public static String layerOutputs() {
        return list(Format::layerWriters);
    }

    public static String weightsOutputs() {
        return list(Format::weightsWriters);
    }

    public static Layer readLayer(Path file, Hints hints) {
        Layer layer = FileFailures.guarded(
                file, () -> choose(file, "a layer", Format::layerReaders).read(file, hints));
        Layer marked = hints.decimalMark() == 0 ? layer : layer.withDecimalMark(hints.decimalMark());
        Layer placed = marked.geometries() == null ? CoordinateColumns.toPoints(marked, hints) : marked;
        return (hints.crs() == null ? placed : placed.with(hints.crs())).withWarnings(idle(file, hints, layer));
    }

    private static List<String> idle(Path file, Hints hints, Layer layer) {
        List<String> warnings = new ArrayList<>();
        if (hints.layer() != null
                && ALL.stream().noneMatch(format -> format.containers().contains(FileNames.extension(file)))) {
            warnings.add(Words.noEffect(
                    "The name '" + hints.layer() + "'",
                    "on " + file.getFileName() + ", which has no layers or sheets to choose from"));
        }
        if (hints.coordinates() != null && !hints.coordinates().isEmpty() && layer.geometries() != null) {
            warnings.add(Words.noEffect(
                    "{--coordinates}", "on " + file.getFileName() + ", which has a geometry of its own"));
        }
        return warnings;
    }

    /** Weights or distances, as a table of from, to and value. */
    public static Layer readPairs(Path file, Hints hints) {
        return FileFailures.guarded(file, () -> choose(file, "a weights or distance file", Format::pairReaders)
                .read(file, hints));
    }

    /** {@code layerName} is for a file that holds several, and defaults to the stem of its name. */
    public static LayerOutput layerOutput(Path file, @Nullable String layerName, Staging staging) throws IOException {
        return choose(file, "an output", Format::layerWriters)
                .open(file, layerName == null ? FileNames.stem(file) : layerName, staging);
    }

    /** Whether the file's format holds layers and cannot hold weights. */
    public static boolean isOnlyForLayers(Path file) {
        String extension = FileNames.extension(file);
        return ALL.stream()
                .anyMatch(format -> format.layerWriters().containsKey(extension)
                        && !format.weightsWriters().containsKey(extension));
    }

    public static WeightsOutput weightsOutput(Path file, Staging staging) {
        Format.WeightsWriter writer = choose(file, "a weights file", Format::weightsWriters);
        staging.reserve(file);
        return (weights, layerName) -> {
            LinkListing links = LinkListing.of(file, layerName, weights);
            try (Writer out = Files.newBufferedWriter(staging.temporary(file))) {
                return writer.write(links, out);
            }
        };
    }
}
