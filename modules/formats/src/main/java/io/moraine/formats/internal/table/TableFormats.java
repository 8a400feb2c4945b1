package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.Format;
import io.moraine.formats.spi.LayerOutput;
import io.moraine.formats.spi.Staging;
import java.nio.file.Path;

/** Delimited text and workbooks, as layers or as matrices and lists of pairs. */
public final class TableFormats {
    public static final Format FORMAT = Format.NONE
            .readsLayers(TableReader::read, "csv", "tsv", "txt", "xlsx")
            .readsPairs(PairReader::read, "csv", "tsv", "txt", "xlsx")
            .holdsSeveralLayersIn("xlsx")
            .writesLayers(TableFormats::open, "csv")
            .writesWeights(CsvWriter::writeLinks, "csv");

    private TableFormats() {}

    private static LayerOutput open(Path file, String layerName, Staging staging) {
        staging.reserve(file);
        return (layer, workers) -> CsvWriter.write(Cells.withIds(layer), staging.temporary(file));
    }
}
