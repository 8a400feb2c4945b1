package io.moraine.formats.internal.shapefile;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.Format;
import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import java.io.IOException;
import java.nio.file.Path;

/** Shapefiles, and DBF files on their own. */
public final class ShapefileFormat {
    public static final Format FORMAT = Format.NONE
            .readsLayers(ShapefileReader::read, "shp", "dbf")
            .readsPairTables(ShapefileReader::read, "dbf")
            .writesLayers(Format.LayerWriter.checked(ShapefileFormat::open, ShapefileWriter::check), "shp");

    private ShapefileFormat() {}

    private static LayerOutput open(Path file, String layerName, Staging staging) throws IOException {
        ShapefileWriter.reserve(file, staging);
        return (layer, workers) -> ShapefileWriter.write(Cells.withIds(layer), file, staging, workers);
    }
}
