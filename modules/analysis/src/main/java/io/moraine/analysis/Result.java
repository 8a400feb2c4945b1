package io.moraine.analysis;

import io.moraine.analysis.summary.Conclusion;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis by {@link Moraine} returns: global statistics, features with local ones, tables, and the finding in
 * words.
 *
 * <pre>{@code
 * Result<MoranSummary> result = Moraine.moran(features, "GRP_PC");
 * result.warnings().forEach(System.err::println);
 * if (result.conclusion() == Conclusion.CLUSTERED) {
 *     for (SimpleFeature feature : DataUtilities.list(result.features())) {
 *         System.out.println(feature.getID() + " " + feature.getAttribute("CLUSTER"));
 *     }
 * }
 * }</pre>
 *
 * <p>A result is safe to read from several threads. Its {@code toString()} is one line for logs, whose form may change.
 * This interface is not for implementing: later releases may add methods.
 *
 * @param <S> the record that holds the global statistics
 */
public interface Result<S> {
    /**
     * {@return the input features, in order and with their ids, each followed by the new attributes} Each method of
     * {@link Moraine} lists its attributes. Features that fail {@link Options#where} are absent, but those with a
     * missing value are present, with null for their numbers.
     */
    SimpleFeatureCollection features();

    /** {@return the global statistics} A number that is undefined, or whose test was not run, is NaN. */
    S summary();

    /**
     * {@return the number of features that entered the analysis} It leaves out those that were filtered out, that lack
     * a value, or that were {@linkplain Options#dropIsolates dropped as isolates}. For a table of indices it is the
     * largest number under the first weights.
     */
    int n();

    /**
     * {@return a description of the weights and their counts} For a table of indices they are the first weights, and
     * for {@link Moraine#compare compare} the best. For a correlogram they are the pairs within its last distance, and
     * for {@link Moraine#map map} the description is empty and the counts are 0.
     */
    WeightsSummary weights();

    /**
     * Returns the weights among the features that entered the analysis, to pass to
     * {@link Options#weights(SpatialWeights)} or to write to a file. They have ids if {@link Options#id} was given or
     * any feature was left out. They stay usable after the {@linkplain Options#progress progress} of the analysis is
     * cancelled.
     *
     * @return the weights; empty for a correlogram, a map, and a table of indices under several weights
     */
    default Optional<SpatialWeights> spatialWeights() {
        return Optional.empty();
    }

    /**
     * {@return the further tables by name, in an unmodifiable map that may be empty} Each method of {@link Moraine}
     * lists its tables. A row is a feature, which has no geometry except in the table "links".
     */
    Map<String, SimpleFeatureCollection> tables();

    /**
     * {@return messages in English about anything that may make the result misleading; possibly none} They tell, for
     * example, of features that were left out and of options that had no effect. Show them to the user, and do not
     * parse them.
     */
    List<String> warnings();

    /**
     * {@return what the global test shows at the {@linkplain Options#alpha significance level}, for a program to branch
     * on} {@link #finding} says the same in words.
     */
    default Conclusion conclusion() {
        return Conclusion.UNTESTED;
    }

    /** {@return the result in a few plain sentences of English} The wording may change between releases. */
    String finding();

    /**
     * Returns the result without its features, in a form that is ready to write as JSON. The keys are {@code n}, the
     * components of the {@linkplain #summary summary}, {@code weights} and {@code tables} where they apply,
     * {@code warnings}, {@code conclusion} and {@code finding}. Some tables, such as "links" and "bins", are only in
     * {@link #tables}.
     *
     * @return a new map of nested maps, lists, numbers, booleans and strings, with null for undefined numbers
     */
    Map<String, @Nullable Object> toMap();
}
