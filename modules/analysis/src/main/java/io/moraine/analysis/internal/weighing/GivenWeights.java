package io.moraine.analysis.internal.weighing;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.layer.spi.Keys;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits weights that were built beforehand to a sample: by id if they have ids, and else by position. */
final class GivenWeights {
    private GivenWeights() {}

    static SpatialWeights among(Space space, SpatialWeights given) {
        Sample sample = space.sample();
        Layer layer = sample.layer();
        int[] placeOfRow;
        if (given.ids().isEmpty()) {
            if (given.size() != layer.size()) {
                throw new InputException("The weights are for " + Words.count(given.size(), "feature") + ", but "
                        + layer.name() + " has " + Words.count(layer.size())
                        + ". Build them from all its features, or give them ids.");
            }
            placeOfRow = IntStream.range(0, layer.size()).toArray();
        } else {
            List<String> keys = PairMatcher.keys(
                    sample, given.description(), given.ids(), given.idField().orElse(null), true);
            placeOfRow = Keys.match(keys, given.ids());
            sample.removeMissing(row -> placeOfRow[row] < 0, "a place in the weights");
        }
        int[] places = Arrays.stream(sample.rows()).map(row -> placeOfRow[row]).toArray();
        boolean whole = places.length == given.size()
                && IntStream.range(0, places.length).allMatch(i -> places[i] == i);
        SpatialWeights fitted = whole ? given : given.subset(places);
        return fitted.places().isPresent() ? fitted : fitted.at(space.geometries());
    }
}
