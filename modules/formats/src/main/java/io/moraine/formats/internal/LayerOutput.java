package io.moraine.formats.internal;

import io.moraine.formats.internal.geojson.GeoJsonWriter;
import io.moraine.formats.internal.geopackage.GeoPackageWriter;
import io.moraine.formats.internal.shapefile.ShapefileWriter;
import io.moraine.formats.internal.table.CsvWriter;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Names;
import io.moraine.spi.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A place to write a layer, checked before the layer is computed. */
public final class LayerOutput {
    /**
     * What a writer had to change.
     *
     * @param renamed the stored name of each column that could not keep its own
     */
    public record Written(Map<String, String> renamed, List<String> warnings) {}

    private final Path file;
    private final String format;
    private final String layerName;
    private final Staging staging;

    /** {@code layerName} is for a GeoPackage, and defaults to the stem of the file. */
    public LayerOutput(Path file, @Nullable String layerName, Staging staging) throws IOException {
        this.file = file;
        this.staging = staging;
        this.layerName = layerName == null ? FileNames.stem(file) : layerName;
        format = FileNames.require(file, "an output", "shp", "geojson", "json", "gpkg", "csv");
        switch (format) {
            case "shp" -> ShapefileWriter.reserve(file, staging);
            case "gpkg" -> GeoPackageWriter.reserve(file, this.layerName, staging);
            default -> staging.reserve(file);
        }
    }

    public Written write(Layer layer, Workers workers) throws IOException {
        return switch (format) {
            case "shp" -> ShapefileWriter.write(withIds(layer), file, staging, workers);
            case "gpkg" ->
                GeoPackageWriter.write(
                        GeoPackageWriter.keepsIds(layer) ? layer : withIds(layer), file, layerName, staging, workers);
            case "csv" -> CsvWriter.write(withIds(layer), staging.temporary(file));
            default -> GeoJsonWriter.write(layer, staging.temporary(file), workers);
        };
    }

    /** For formats without feature ids, makes a column of those that a file gave, unless they only count the rows. */
    private static Layer withIds(Layer layer) {
        Column ids = layer.ids();
        if (ids == null
                || layer.origin().schema() != null
                || IntStream.range(0, layer.size()).allMatch(row -> ids.isNumeric() && ids.number(row) == row + 1)) {
            return layer;
        }
        return layer.with(List.of(ids.view(
                new Names(layer).claim(ids.source().name()),
                IntStream.range(0, layer.size()).toArray())));
    }
}
