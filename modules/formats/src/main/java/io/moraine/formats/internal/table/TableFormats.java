package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.Format;

/** Delimited text and workbooks, as layers or as matrices and lists of pairs. */
public final class TableFormats {
    public static final Format FORMAT = Format.NONE
            .readsLayers(TableReader::read, "csv", "tsv", "txt", "xlsx", "xls")
            .readsPairs(PairReader::read, "csv", "tsv", "txt", "xlsx", "xls")
            .holdsSeveralLayersIn("xlsx", "xls")
            .writesLayers(new Cells.Flat(CsvWriter::write), "csv")
            .writesLayers(new Cells.Flat(XlsxWriter::write, XlsxWriter::check), "xlsx")
            .writesWeights(Format.asText(CsvWriter::writeLinks), "csv");

    private TableFormats() {}
}
