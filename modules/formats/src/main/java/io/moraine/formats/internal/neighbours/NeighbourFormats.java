package io.moraine.formats.internal.neighbours;

import io.moraine.formats.internal.Format;

/** GAL, GWT, Matrix Market and ArcGIS matrices. */
public final class NeighbourFormats {
    public static final Format FORMAT = Format.NONE
            .readsPairs((file, hints) -> new NeighbourFile(file, hints).gal(), "gal")
            .readsPairs((file, hints) -> new NeighbourFile(file, hints).gwt(), "gwt", "kwt")
            .readsPairs((file, hints) -> new NeighbourFile(file, hints).matrixMarket(), "mtx")
            .readsPairs(SwmReader::read, "swm")
            .writesWeights(Format.asText(NeighbourWriter::gal), "gal")
            .writesWeights(Format.asText(NeighbourWriter::gwt), "gwt")
            .writesWeights(Format.asText(NeighbourWriter::matrixMarket), "mtx")
            .writesWeights(new SwmWriter(), "swm");

    private NeighbourFormats() {}
}
