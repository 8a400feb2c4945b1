package io.moraine.analysis.internal.indices;

import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Presentation;
import java.util.function.Function;

/**
 * How a table of indices names a global index with local parts.
 *
 * @param title such as "Moran's I"
 * @param local such as "Local Moran's I"
 * @param lagLabel the vertical axis of its small scatterplots
 * @param more what a variable is if the test finds more association than expected, and {@code less} if less
 * @param fallsWhereAlike whether the index is low where neighbours are alike, so that its z has the opposite sign
 * @param attribute gives the name of the attribute that holds the local index
 */
public record IndexWording(
        String title,
        String local,
        String symbol,
        String lagLabel,
        String more,
        String less,
        boolean fallsWhereAlike,
        Presentation.Source source,
        Function<Request, String> attribute) {}
