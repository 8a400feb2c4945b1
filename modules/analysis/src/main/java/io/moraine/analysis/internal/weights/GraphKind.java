package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.util.function.Function;

/** The graphs of points that need no parameter. */
final class GraphKind {
    static final WeightsKind DELAUNAY = kind("delaunay", SpatialWeights::delaunay);
    static final WeightsKind GABRIEL = kind("gabriel", SpatialWeights::gabriel);
    static final WeightsKind RELATIVE = kind("relative", SpatialWeights::relative);

    private GraphKind() {}

    private static WeightsKind kind(String name, Function<Places, SpatialWeights> rule) {
        WeightsKind.Parser parser = argument -> {
            if (argument.isPresent()) {
                throw new IllegalArgumentException(name + " takes no parameter");
            }
            return geometry -> geometry.describe(rule.apply(geometry.distances()));
        };
        return new WeightsKind(name, name, parser, Trait.DISTANCES, Trait.SPARSE);
    }
}
