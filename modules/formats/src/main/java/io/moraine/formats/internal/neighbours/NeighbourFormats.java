package io.moraine.formats.internal.neighbours;

import io.moraine.formats.internal.Format;

/** GAL, GWT and Matrix Market. */
public final class NeighbourFormats {
    public static final Format FORMAT = Format.NONE
            .readsPairs((file, hints) -> new NeighbourFile(file, hints).gal(), "gal")
            .readsPairs((file, hints) -> new NeighbourFile(file, hints).gwt(), "gwt", "kwt")
            .readsPairs((file, hints) -> new NeighbourFile(file, hints).matrixMarket(), "mtx")
            .writesWeights(NeighbourWriter::gal, "gal")
            .writesWeights(NeighbourWriter::gwt, "gwt")
            .writesWeights(NeighbourWriter::matrixMarket, "mtx");

    private NeighbourFormats() {}
}
