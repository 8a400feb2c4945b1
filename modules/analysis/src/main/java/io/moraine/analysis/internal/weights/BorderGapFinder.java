package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.PolygonAreas;
import io.moraine.weights.support.Shapes;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds borders that nearly touch, by seeing whether a tiny snap would change the links. A large layer is judged by a
 * patch of it, so that the check costs next to nothing.
 */
final class BorderGapFinder {
    private static final int WHOLE = 400;
    private static final int PATCH = 150;
    private static final int MOST_VERTICES = 100_000;

    /** A gap below this share of a typical feature's width is a flaw, not a strait. */
    private static final double TINY = 1e-3;

    /** Clean layers have a few corners that nearly meet. */
    private static final double TOLERATED = 0.03;

    private BorderGapFinder() {}

    static void check(SampleGeometry geometry, Function<Places, SpatialWeights> rule, SpatialWeights built) {
        SampleBuilder sample = geometry.sample();
        Shapes shapes = sample.layer().shapes();
        if (shapes.dimension() < 2
                || !WeightsInternals.locations(built.places().orElseThrow()).isMeasurable()) {
            return;
        }
        int[] rows = patch(shapes, sample.rows(), geometry.context().workers());
        Places places = sample.layer().places(rows).threads(1);
        DistanceUnit distanceUnit = DistanceUnit.of(sample.layer().crs());
        double width = Math.sqrt(Vectors.median(
                        Vectors.of(rows.length, k -> PolygonAreas.area(shapes, rows[k], distanceUnit.geographic()))))
                * (distanceUnit.geographic() ? Math.toRadians(Distances.EARTH_RADIUS) : 1);
        NormalizedMatrix w = WeightsInternals.matrix(built);
        long groups = Arrays.stream(w.components()).max().orElse(0) + 1L;
        int isolates = w.isolates();
        boolean fragmented = (groups >= 5 && groups - isolates > 0.1 * w.size()) || isolates > 0.5 * w.size();
        if (!(width > 0)) {
            return;
        }
        long links = (rows.length == built.size() ? built : rule.apply(places)).links();
        for (double share = TINY; share < (fragmented ? 0.2 : 2 * TINY); share *= 10) {
            double snap = Math.pow(10, Math.rint(Math.log10(share * width)));
            long closed = rule.apply(places.snap(snap)).links();
            if (closed > (1 + TOLERATED) * links + 2) {
                while (snap > 1e-6 * width && rule.apply(places.snap(snap / 10)).links() >= closed) {
                    snap /= 10;
                }
                String template = "Many borders nearly touch but do not, so neighbours are missing"
                        + (groups > 1 ? " and the layer falls into {0}" : "")
                        + ". Closing gaps with {--snap {1}} raises the links "
                        + (rows.length == built.size() ? "" : "in a patch of {2} ") + "from {3} to {4}.";
                sample.warn(
                        template,
                        Message.count(groups, "group"),
                        distanceUnit.option(snap),
                        Message.count(rows.length, "feature"),
                        Formatting.count(links),
                        Formatting.count(closed));
                return;
            }
        }
        if (fragmented && built.links() > 0 && !geometry.request().get(WeightsOptions.CONNECT)) {
            sample.warn(
                    "The {0} fall into {1} that do not touch, so contiguity says little about them. Consider {--connect}, {--weights knn:K} or a band.",
                    Message.count(built.size(), "feature"), Message.count(groups, "group"));
        }
    }

    /** The features whose first vertex is nearest to that of the middle row. */
    private static int[] patch(Shapes shapes, int[] rows, Workers workers) {
        int affordable =
                (int) Math.max(30, Math.min(WHOLE, (long) MOST_VERTICES * shapes.size() / shapes.vertexCount()));
        if (rows.length <= affordable) {
            return rows;
        }
        int size = Math.min(PATCH, affordable);
        int centre = shapes.firstVertex(shapes.firstPart(rows[rows.length / 2]));
        IntToDoubleFunction distance = row -> {
            int v = shapes.firstVertex(shapes.firstPart(row));
            return Math.max(Math.abs(shapes.x(v) - shapes.x(centre)), Math.abs(shapes.y(v) - shapes.y(centre)));
        };
        // The reach comes from every so many rows, which spares sorting them all.
        int stride = Math.max(1, Math.min(size / 10, rows.length / 5000));
        double reach = IntStream.range(0, rows.length / stride)
                .mapToDouble(k -> distance.applyAsDouble(rows[k * stride]))
                .sorted()
                .skip(size / stride)
                .findFirst()
                .orElseThrow();
        List<int[]> parts = workers.quiet().map("", rows.length, 16_384, (from, to) -> {
            var near = new IntList();
            for (int k = from; k < to; k++) {
                if (distance.applyAsDouble(rows[k]) <= reach) {
                    near.add(rows[k]);
                }
            }
            return near.toArray();
        });
        return parts.stream().flatMapToInt(Arrays::stream).limit(4L * size).toArray();
    }
}
