package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits weights that were built beforehand to a sample: by id if they have ids, and else by position. */
final class GivenWeights {
    private static final WeightsKind.Parser NO_TEXT = argument -> {
        throw new IllegalArgumentException("they have no text");
    };
    static final WeightsKind KIND = new WeightsKind("given", "", NO_TEXT, Trait.SPARSE, Trait.VALUED, Trait.ONE_WAY);

    private GivenWeights() {}

    static SpatialWeights among(SampleGeometry geometry, SpatialWeights given) {
        SampleBuilder sample = geometry.sample();
        Layer layer = sample.layer();
        int[] placeOfRow;
        if (given.ids().isEmpty()) {
            if (given.size() != layer.size()) {
                throw new InputException("The weights are for " + Formatting.count(given.size(), "feature") + ", but "
                        + layer.name() + " has " + Formatting.count(layer.size())
                        + ". Build them from all its features, or give them ids.");
            }
            if (sample.request().find(CommonOptions.ID).isPresent()) {
                sample.warn(
                        "The weights have no ids, so they were matched to the features by position, not by {--id}.");
            }
            placeOfRow = IntStream.range(0, layer.size()).toArray();
        } else {
            requireKnownBase(sample, given);
            List<String> keys = PairMatcher.keys(
                    sample, given.description(), given.ids(), given.idField().orElse(null), true);
            placeOfRow = Keys.match(keys, given.ids());
            if (Arrays.stream(placeOfRow).allMatch(place -> place < 0)) {
                throw new InputException(
                        "No id of the weights (" + Formatting.list(given.ids()) + ") is among those of " + layer.name()
                                + " (" + Formatting.list(keys) + "). Build the weights with the same {--id}.");
            }
            sample.removeMissing(row -> placeOfRow[row] < 0, "a place in the weights");
        }
        int[] places = Arrays.stream(sample.rows()).map(row -> placeOfRow[row]).toArray();
        boolean whole = places.length == given.size()
                && IntStream.range(0, places.length).allMatch(i -> places[i] == i);
        SpatialWeights fitted = whole ? given : given.subset(places);

        return fitted.places().isPresent() ? fitted : fitted.at(geometry.geometries());
    }

    /** Row numbers that lack both ends could count from 0 or from 1, and a wrong guess would shift every feature. */
    private static void requireKnownBase(SampleBuilder sample, SpatialWeights given) {
        boolean byRow = given.idField().isEmpty()
                && sample.request().find(CommonOptions.ID).isEmpty();
        if (byRow
                && !given.ids().contains("0")
                && !given.ids().contains(Integer.toString(sample.layer().size()))) {
            throw new InputException("The ids of the weights (" + Formatting.list(given.ids())
                    + ") do not show which features of " + sample.layer().name()
                    + " they stand for. Name their field with {--id}, both when the weights are built and here.");
        }
    }
}
