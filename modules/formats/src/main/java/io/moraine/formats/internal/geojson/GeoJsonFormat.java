package io.moraine.formats.internal.geojson;

import io.moraine.formats.internal.Format;
import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import java.nio.file.Path;

/** GeoJSON, as a collection or a feature to a line. */
public final class GeoJsonFormat {
    public static final Format FORMAT = Format.NONE
            .readsLayers(GeoJsonReader::read, "geojson", "json", "geojsonl", "geojsons", "ndjson", "jsonl")
            .writesLayers(Format.LayerWriter.checked(GeoJsonFormat::open, GeoJsonWriter::check), "geojson", "json");

    private GeoJsonFormat() {}

    private static LayerOutput open(Path file, String layerName, Staging staging) {
        staging.reserve(file);
        return (layer, workers) -> GeoJsonWriter.write(layer, staging.temporary(file), workers);
    }
}
