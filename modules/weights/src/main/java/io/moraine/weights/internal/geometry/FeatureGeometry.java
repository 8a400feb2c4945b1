package io.moraine.weights.internal.geometry;

import io.moraine.InputException;
import io.moraine.support.Lazy;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.NearestGraph;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.support.Centroids;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.FeatureLocations;
import io.moraine.weights.support.NeighbourGraph;
import io.moraine.weights.support.PolygonAreas;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.Shapes;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The locations of features, as shapes or as given distances, with the neighbours and distances that are derived from
 * them.
 */
public final class FeatureGeometry implements FeatureLocations {
    private final int size;
    private final boolean lonLat;
    private final @Nullable Lazy<Shapes> shapes;
    private @Nullable Distances distances;
    private int @Nullable [] nearest;
    private @Nullable NeighbourGraph graph;

    private FeatureGeometry(int size, boolean lonLat, @Nullable Lazy<Shapes> shapes, @Nullable Distances distances) {
        this.size = size;
        this.lonLat = lonLat;
        this.shapes = shapes;
        this.distances = distances;
    }

    public static FeatureGeometry of(Shapes shapes, boolean lonLat) {
        return new FeatureGeometry(shapes.size(), lonLat, new Lazy<>(() -> shapes), null);
    }

    public static FeatureGeometry of(double[] x, double[] y, boolean lonLat) {
        if (x.length != y.length) {
            throw new InputException("There are " + Formatting.count(x.length, "first coordinate") + " but "
                    + Formatting.count(y.length, "second one") + ".");
        }
        var points = new Shapes.Builder(x.length);
        for (int i = 0; i < x.length; i++) {
            points.addPart(Shapes.POINT, DoubleBuffer.wrap(new double[] {x[i], y[i]}), 0, 1);
            points.endFeature();
        }
        return of(points.build(), lonLat);
    }

    public static FeatureGeometry of(Distances distances) {
        return new FeatureGeometry(distances.size(), false, null, distances);
    }

    @Override
    public int size() {
        return size;
    }

    public synchronized FeatureGeometry subset(int[] features) {
        Lazy<Shapes> all = shapes;
        return new FeatureGeometry(
                features.length,
                lonLat,
                all == null ? null : new Lazy<>(() -> all.get().subset(features)),
                distances == null ? null : distances.subset(features));
    }

    @Override
    public synchronized boolean isMeasurable() {
        return distances != null || (fault().isEmpty() && firstEmpty() < 0);
    }

    private Shapes shapes() {
        return Objects.requireNonNull(shapes).get();
    }

    private int firstEmpty() {
        Shapes all = shapes();
        return IntStream.range(0, size).filter(all::isEmpty).findFirst().orElse(-1);
    }

    private Optional<String> fault() {
        Shapes all = shapes();
        int vertex = all.impossibleVertex();
        if (vertex >= 0) {
            return Optional.of("The coordinates " + all.x(vertex) + ", " + all.y(vertex) + " are impossible.");
        }
        return lonLat && !Shapes.looksGeographic(all.bounds())
                ? Optional.of("The coordinates are not longitudes and latitudes, in that order.")
                : Optional.empty();
    }

    private Shapes soundShapes() {
        fault().ifPresent(message -> {
            throw new InputException(message);
        });
        return shapes();
    }

    /** {@code snap} is in kilometres for longitude and latitude. */
    public SparseWeights contiguity(boolean rook, double snap, LinkBudget budget, Workers workers) {
        if (shapes == null || shapes().dimension() == 0) {
            throw new InputException(
                    "Contiguity needs polygons or lines. For points and distances, use nearest, band or power.");
        }
        return new Contiguity(rook, lonLat, lonLat ? Math.toDegrees(snap / Distances.EARTH_RADIUS) : snap)
                .find(soundShapes(), budget, workers);
    }

    /** Returns the shortest links that join the connected components of some weights. */
    public List<Bridges.Bridge> bridges(RawMatrix links, Workers workers) {
        return Bridges.across(
                links,
                shapes == null ? Bridges.of(distances(workers)) : new BoundaryGaps(soundShapes(), lonLat, workers),
                workers);
    }

    /** Each polygon feature reduced to its largest part. */
    public FeatureGeometry largestParts() {
        return shapes == null
                ? this
                : new FeatureGeometry(size, lonLat, new Lazy<>(() -> PolygonAreas.largest(shapes(), lonLat)), null);
    }

    @Override
    public synchronized Distances distances(Workers workers) {
        if (distances == null) {
            int empty = firstEmpty();
            if (empty >= 0) {
                throw new InputException(
                        "Feature " + empty + " has no geometry, and so no distance from the others. Leave it out.");
            }
            Centroids centroids = Centroids.of(soundShapes(), lonLat, workers);
            distances = lonLat
                    ? PointDistances.greatCircle(centroids.x(), centroids.y())
                    : PointDistances.planar(centroids.x(), centroids.y());
        }
        return distances;
    }

    @Override
    public synchronized int[] nearest(Workers workers) {
        if (nearest == null) {
            nearest = Neighbourhoods.nearestOfEach(distances(workers), workers);
        }
        return nearest;
    }

    @Override
    public synchronized NeighbourGraph graph(Workers workers) {
        if (graph == null) {
            graph = NearestGraph.of(distances(workers), workers);
        }
        return graph;
    }
}
