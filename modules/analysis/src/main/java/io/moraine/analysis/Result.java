package io.moraine.analysis;

import io.moraine.analysis.summary.Conclusion;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * What every analysis returns. Not for implementing: later releases may add methods.
 *
 * @param <S> the record that holds the global statistics
 */
public interface Result<S> {
    /** The input features, in order and with their ids, followed by the new attributes. */
    SimpleFeatureCollection features();

    S summary();

    /** The number of features that entered the analysis. */
    int n();

    WeightsSummary weights();

    /**
     * The weights among the features that entered the analysis, for {@link Options#weights(SpatialWeights)} or a file.
     * They have ids if {@link Options#id} was given or any feature was left out. A correlogram has none.
     */
    default Optional<SpatialWeights> spatialWeights() {
        return Optional.empty();
    }

    /** Further tables, by name. */
    Map<String, SimpleFeatureCollection> tables();

    List<String> warnings();

    /** What the global test shows, for a program to branch on. {@link #finding} says the same in words. */
    default Conclusion conclusion() {
        return Conclusion.UNTESTED;
    }

    /** The result in a few plain sentences. */
    String finding();

    /** What {@code --json} prints, as nested maps, lists, numbers and strings, with null for undefined numbers. */
    Map<String, @Nullable Object> toMap();
}
