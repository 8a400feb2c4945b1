package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.support.Shapes;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the few features that lie so far from the rest that they alone set an automatic distance. */
final class OutlyingPoints {
    /** How many times farther from its nearest neighbour an outlier is than any other feature. */
    private static final double FAR = 5;

    private static final double MOST_SHARE = 0.02;

    private OutlyingPoints() {}

    /** {@code least} is the distance from the rest below which an outlier changes too little to mention. */
    static void check(SampleGeometry geometry, Places places, double least, String what, String remedy) {
        int[] nearest =
                WeightsInternals.locations(places).nearest(geometry.context().workers());
        double[] gaps = Vectors.of(nearest.length, i -> nearest[i] < 0 ? 0 : places.distance(i, nearest[i]));
        double longest = Vectors.largestMagnitude(gaps);
        double[] wide = Arrays.stream(gaps)
                .filter(gap -> gap > 0 && gap >= Math.max(least, longest / 1e4) / FAR)
                .sorted()
                .toArray();
        for (int count = 1;
                count <= Math.min(wide.length, Math.max(2, MOST_SHARE * gaps.length)) && 4 * count < gaps.length;
                count++) {
            double gap = wide[wide.length - count];
            if (gap >= least && gap > FAR * (count < wide.length ? wide[wide.length - count - 1] : 0)) {
                double usual =
                        Arrays.stream(gaps).filter(other -> other < gap).max().orElse(0);
                SampleBuilder sample = geometry.sample();
                DistanceUnit unit = geometry.distanceUnit();
                int[] outliers = IntStream.range(0, gaps.length)
                        .filter(i -> gaps[i] >= gap)
                        .map(i -> sample.rows()[i])
                        .toArray();
                if (usual > 0) {
                    sample.warn(
                            "The {0} is set by {1}, up to {2} from any other feature, while the rest have one within {3}. Check those coordinates, leave them out with {--where}, or give {4}.",
                            what, sample.names(outliers), unit.format(longest), unit.format(usual), remedy);
                }
                return;
            }
        }
    }

    /** A failed geocode is often stored as 0, 0. A grid that starts there has other points on both axes. */
    static void checkOrigin(SampleBuilder sample, Shapes shapes) {
        if (shapes.dimension() > 0) {
            return;
        }
        IntToDoubleFunction x = row -> shapes.x(shapes.firstVertex(shapes.firstPart(row)));
        IntToDoubleFunction y = row -> shapes.y(shapes.firstVertex(shapes.firstPart(row)));
        int[] onAxis = sample.rowsWhere(row -> x.applyAsDouble(row) == 0 || y.applyAsDouble(row) == 0);
        // Made-up data have small whole numbers.
        boolean madeUp = onAxis.length == 0
                || Arrays.stream(sample.rows())
                        .allMatch(row -> DoubleStream.of(x.applyAsDouble(row), y.applyAsDouble(row))
                                .allMatch(c -> c == Math.rint(c) && Math.abs(c) <= sample.rows().length));
        if (!madeUp && Arrays.stream(onAxis).allMatch(row -> x.applyAsDouble(row) == y.applyAsDouble(row))) {
            sample.warn(
                    "At exactly 0, 0, which often stands for an unknown position: {0} ({1}). If so, blank those coordinates or leave them out with {--where}.",
                    Message.count(onAxis.length, "point"), sample.names(onAxis));
        }
    }
}
