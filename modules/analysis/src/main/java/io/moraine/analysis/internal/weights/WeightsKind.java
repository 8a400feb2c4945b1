package io.moraine.analysis.internal.weights;

import io.moraine.layer.support.Length;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Optional;

/**
 * A kind of weights as users name it. A new one is a class with one of these, and a line in {@link WeightsKinds}.
 *
 * @param syntax its place in help, such as "knn:K"
 */
record WeightsKind(String name, String syntax, Parser parser, Trait... traits) {
    /** What decides the other options that act on the weights. */
    enum Trait {
        BORDERS,
        DISTANCES,
        /** A function of distance that has no end. */
        DECAY,
        /** Only some pairs are linked. */
        SPARSE,
        /** The links may differ in weight. */
        VALUED,
        /** A link may lack its reverse, or differ from it. */
        ONE_WAY
    }

    @FunctionalInterface
    interface Parser {
        /**
         * Checks what follows the colon, and returns how to build the weights.
         *
         * @throws IllegalArgumentException with the rule that the argument breaks
         */
        Builder parse(Optional<String> argument);
    }

    @FunctionalInterface
    interface Builder {
        /** Removes the features that lack what the weights are made from, before any weights are built. */
        default void prepare(SampleGeometry geometry) {}

        SpatialWeights build(SampleGeometry geometry);

        /** Examines the product that these weights are a factor of. */
        default void check(SampleGeometry geometry, SpatialWeights product) {}
    }

    boolean is(Trait trait) {
        return List.of(traits).contains(trait);
    }

    static Length positiveLength(String text) {
        Length length = Length.parse(text);
        if (length.value() == 0) {
            throw new IllegalArgumentException("the length must be above 0");
        }
        return length;
    }

    static String require(Optional<String> argument, String rule) {
        return argument.filter(text -> !text.isBlank()).orElseThrow(() -> new IllegalArgumentException(rule));
    }
}
