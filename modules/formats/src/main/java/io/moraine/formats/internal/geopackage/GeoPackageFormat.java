package io.moraine.formats.internal.geopackage;

import io.moraine.formats.internal.Format;
import io.moraine.formats.support.InputFiles;
import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import java.nio.file.Path;

/** GeoPackages. A layer is added to the file, and its other layers stay. */
public final class GeoPackageFormat {
    public static final Format FORMAT = Format.NONE
            .readsLayers(GeoPackageReader::read, "gpkg")
            .holdsSeveralLayersIn("gpkg")
            .writesLayers(Format.LayerWriter.checked(GeoPackageFormat::open, GeoPackageWriter::check), "gpkg");

    private GeoPackageFormat() {}

    private static LayerOutput open(Path file, String layerName, Staging staging) {
        LayerTransaction.reserve(file, layerName, staging);
        return (layer, workers) -> {
            var writer = new GeoPackageWriter(
                    layer,
                    layerName,
                    InputFiles.replaced(layer, file, layerName).orElse(null));
            staging.change(file, new LayerTransaction(file, writer, staging, workers));
            return writer.changes();
        };
    }
}
