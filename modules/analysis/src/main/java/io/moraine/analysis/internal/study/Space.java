package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.request.WeightsSpec;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Ruler;
import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.spi.text.Words;
import io.moraine.weights.internal.Decay;
import io.moraine.weights.internal.DecayWeights;
import io.moraine.weights.internal.Distances;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.NeighbourGraph;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.Weights;
import io.moraine.weights.internal.geometry.Centroids;
import io.moraine.weights.internal.geometry.Contiguity;
import io.moraine.weights.internal.geometry.Shapes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the features of a sample are: their shapes, the distances between them, and the weights that follow. */
public final class Space {
    /** Raw weights and what to call them. */
    record Built(Weights weights, String description) {}

    private final Sample sample;
    private final Request request;
    private final Workers workers;
    private final LinkBudget budget;
    private final Shapes shapes;
    private final Crs crs;
    private final @Nullable Layer matrix;

    /** Whether distances have played a part. */
    private boolean measured;

    Space(Sample sample, Workers workers) {
        this.sample = sample;
        this.workers = workers;
        request = sample.request();
        budget = new LinkBudget(request.limits().links());
        shapes = sample.layer().shapes();
        crs = sample.layer().crs();
        matrix = request.table(Request.Table.DISTANCES).orElse(null);
    }

    WeightsSpec specification() {
        return request.find(Settings.WEIGHTS).orElseGet(() -> byDefault(shapes, request));
    }

    /** The weights that are used if none are named. */
    public static WeightsSpec byDefault(Shapes shapes, Request request) {
        return WeightsSpec.parse(
                request.table(Request.Table.DISTANCES).isEmpty() && shapes.dimension() == 2 ? "queen" : "power");
    }

    /** Removes the features that have no place, unless a table says where they are. */
    void removeUnplaced(boolean weightsFromFile) {
        if (matrix != null || weightsFromFile) {
            return;
        }
        if (sample.layer().geometries() == null) {
            throw new InputException(
                    sample.layer().name()
                            + " has no geometry. Name two numeric columns with --coordinates, which also shows any cell that is not a number, or give --distances or --weights file:PATH.");
        }
        for (int v = 0; v < shapes.vertexCount(); v++) {
            double x = shapes.x(v);
            double y = shapes.y(v);
            if (!(Math.abs(x) < 1e100 && Math.abs(y) < 1e100)) {
                throw new InputException(
                        sample.layer().name() + " has the impossible coordinates " + x + ", " + y + ".");
            }
        }
        if (crs.isGeographic() && !Crs.looksGeographic(shapes.bounds())) {
            throw new InputException(
                    "The CRS of " + sample.layer().name() + " is longitude and latitude, but its coordinates reach "
                            + shapes.bounds().toString().replace("Env", "")
                            + ". Check for swapped columns or a row of totals, or name the right CRS with --crs.");
        }
        sample.removeMissing(shapes::isEmpty, "a geometry");
    }

    public Ruler ruler() {
        return matrix == null ? Ruler.of(crs) : Ruler.MATRIX;
    }

    public Centroids centroids() {
        return Centroids.of(shapes.subset(sample.rows()), crs.isGeographic(), workers);
    }

    public Distances distances() {
        measured = true;
        if (matrix != null) {
            return PairMatcher.distances(sample, matrix);
        }
        if (!crs.isKnown() && Crs.looksGeographic(shapes.bounds())) {
            sample.warn(
                    sample.layer().name()
                            + " has no CRS, so distances were measured in the plane. If its coordinates are longitude and latitude, give --crs EPSG:4326.");
        }
        return betweenCentroids();
    }

    private Distances betweenCentroids() {
        Centroids centroids = centroids();
        return crs.isGeographic()
                ? PointDistances.greatCircle(centroids.x(), centroids.y())
                : PointDistances.planar(centroids.x(), centroids.y());
    }

    /** What "smooth" means here: nearness if every feature has a place, and else the weights' own links. */
    public NeighbourGraph graph(Weights weights) {
        if (matrix != null && measured) {
            return NeighbourGraph.of(distances(), workers);
        }
        return Arrays.stream(sample.rows()).anyMatch(shapes::isEmpty)
                ? NeighbourGraph.of(weights)
                : NeighbourGraph.of(betweenCentroids(), workers);
    }

    public String describeDistances() {
        return matrix != null
                ? "distances from " + matrix.name()
                : crs.isGeographic() ? "great-circle distances" : "planar distances";
    }

    Built build(WeightsSpec spec) {
        return switch (spec.kind()) {
            case QUEEN, ROOK -> contiguity(spec);
            case POWER, EXPONENTIAL -> decay(spec);
            case BAND -> band(spec);
            case KNN -> nearest((int) spec.number());
            case FILE ->
                new Built(
                        PairMatcher.weights(
                                sample,
                                request.weightsFile(spec.path())
                                        .orElseThrow(
                                                () -> new InputException(
                                                        "Weights cannot name a file here. Use queen, rook, power, exponential, band or knn, or pass a table."))),
                        "weights from " + spec.path());
        };
    }

    private Built contiguity(WeightsSpec spec) {
        String kind = Words.option(spec.kind());
        if (shapes.dimension() == 0) {
            throw new InputException(kind + " weights need polygons or lines, but "
                    + sample.layer().name() + " has " + (shapes.partCount() == 0 ? "no geometry" : "points")
                    + ". Use --weights knn:K, band or power.");
        }

        Ruler ruler = Ruler.of(crs);
        double snap = request.find(Settings.SNAP).map(ruler::measure).orElse(0.0);
        var rule = new Contiguity(
                spec.kind() == WeightsSpec.Kind.ROOK,
                crs.isGeographic(),
                crs.isGeographic() ? Math.toDegrees(snap / PointDistances.EARTH_RADIUS) : snap);
        SparseWeights first = rule.find(shapes.subset(sample.rows()), budget, workers);
        int order = (int) spec.number();
        return new Built(
                order == 1 ? first : Neighbourhoods.upToOrder(first, order, budget, workers),
                kind + " contiguity" + (order == 1 ? "" : " up to order " + order)
                        + (snap == 0 ? "" : ", snapping " + ruler.format(snap)));
    }

    private Built decay(WeightsSpec spec) {
        request.limits().expectWork(4 * Math.pow(sample.rows().length, 2));
        double floor = request.find(Settings.MIN_DISTANCE).map(ruler()::measure).orElse(0.0);
        Distances distances = distances();
        String source = ", " + describeDistances() + (floor == 0 ? "" : " of at least " + ruler().format(floor));
        if (spec.kind() == WeightsSpec.Kind.POWER) {
            if (floor == 0) {
                refuseCoincident(distances);
            }
            return new Built(
                    DecayWeights.of(distances, new Decay.Power(spec.number(), floor)),
                    "inverse distance to the power " + Words.number(spec.number(), 12) + source);
        }
        double scale = spec.length() == null ? distances.mean(workers) : ruler().measure(spec.length());
        if (scale == 0) {
            throw new InputException("All features are at the same place, so distance cannot weigh them.");
        }
        return new Built(
                DecayWeights.of(distances, new Decay.Exponential(scale, floor)),
                "exponential decay with scale " + ruler().format(scale) + source);
    }

    private void refuseCoincident(Distances distances) {
        int[] nearest = Neighbourhoods.nearestOfEach(distances, workers);
        // Centroids that coincide, as those of a ring and its enclave do, may differ by rounding.
        double zero = 1e-11 * distances.span();
        for (int i = 0; i < nearest.length; i++) {
            if (nearest[i] >= 0 && distances.between(i, nearest[i]) <= zero) {
                throw new InputException(
                        sample.name(sample.rows()[i]) + " and " + sample.name(sample.rows()[nearest[i]])
                                + " are at distance 0, where power weights are infinite. Give --min-distance, or use other weights.");
            }
        }
    }

    private Built band(WeightsSpec spec) {
        Distances distances = distances();
        double radius = spec.length() == null ? longestNearest(distances) : ruler().measure(spec.length());
        return new Built(
                Neighbourhoods.band(distances, radius, budget, workers),
                "band of " + ruler().format(radius) + ", " + describeDistances());
    }

    private double longestNearest(Distances distances) {
        int[] nearest = Neighbourhoods.nearestOfEach(distances, workers);
        return Vectors.largestMagnitude(
                Vectors.of(nearest.length, i -> nearest[i] < 0 ? 0 : distances.between(i, nearest[i])));
    }

    private Built nearest(int k) {
        int n = sample.rows().length;
        if (k >= n) {
            throw new InputException("knn:" + k + " needs more than " + k + " features, and there are " + n + ".");
        }
        request.limits().expectWork((double) n * k * k);
        return new Built(
                Neighbourhoods.nearest(distances(), k, budget, workers),
                Words.count(k, "nearest neighbour") + ", " + describeDistances());
    }
}
