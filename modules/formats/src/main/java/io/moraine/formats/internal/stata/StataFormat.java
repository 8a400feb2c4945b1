package io.moraine.formats.internal.stata;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.Format;

/** Stata data sets. */
public final class StataFormat {
    public static final Format FORMAT = Format.NONE
            .readsLayers(StataReader::read, "dta")
            .readsPairTables(StataReader::read, "dta")
            .writesLayers(new Cells.Flat(StataWriter::write, StataWriter::check), "dta")
            .writesWeights(new StataMatrix(), "dta");

    private StataFormat() {}
}
