package io.moraine.formats.internal.neighbours;

import io.moraine.formats.internal.Format;

/** GAL, GWT, Matrix Market and ArcGIS matrices. */
public final class NeighbourFormats {
    public static final Format FORMAT = Format.NONE
            .readsPairs((file, settings) -> new NeighbourFile(file, settings).gal(), "gal")
            .readsPairs((file, settings) -> new NeighbourFile(file, settings).gwt(), "gwt", "kwt")
            .readsPairs((file, settings) -> new NeighbourFile(file, settings).matrixMarket(), "mtx")
            .readsPairs(SwmReader::read, "swm")
            .writesWeights(Format.asText(NeighbourWriter::gal), "gal")
            .writesWeights(Format.asText(NeighbourWriter::gwt), "gwt")
            .writesWeights(Format.asText(NeighbourWriter::matrixMarket), "mtx")
            .writesWeights(new SwmWriter(), "swm");

    private NeighbourFormats() {}
}
