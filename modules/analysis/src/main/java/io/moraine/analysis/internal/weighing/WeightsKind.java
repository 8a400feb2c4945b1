package io.moraine.analysis.internal.weighing;

import io.moraine.layer.spi.Length;
import io.moraine.weights.SpatialWeights;
import java.util.Optional;
import java.util.function.Function;

/**
 * A kind of weights as users name it. A new one is a class with one of these, and a line in {@link WeightsSpec}.
 *
 * @param syntax its place in help, such as "knn:K"
 */
record WeightsKind(String name, String syntax, Basis basis, Parser parser) {
    /** What the weights are made from, which decides the other options that act on them. */
    enum Basis {
        BORDERS,
        /** Which distances are short. */
        NEARNESS,
        /** A function of distance. */
        DECAY,
        /** Nothing about the layer. */
        TABLE
    }

    @FunctionalInterface
    interface Parser {
        /**
         * Checks what follows the colon, and returns how to build the weights.
         *
         * @throws IllegalArgumentException with the rule that the argument breaks
         */
        Function<Space, SpatialWeights> parse(Optional<String> argument);
    }

    static Length positiveLength(String text) {
        Length length = Length.parse(text);
        if (length.value() == 0) {
            throw new IllegalArgumentException("the length must be above 0");
        }
        return length;
    }
}
