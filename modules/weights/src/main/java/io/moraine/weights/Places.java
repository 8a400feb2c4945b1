package io.moraine.weights;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.access.Internals;
import io.moraine.support.text.Formatting;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.ListedDistances;
import io.moraine.weights.internal.MatrixEntries;
import io.moraine.weights.internal.UnionFind;
import io.moraine.weights.internal.geometry.FeatureGeometry;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.Shapes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Where some features are, for building {@link SpatialWeights}: their geometries, their coordinates, or the distances
 * between them. Features are numbered from 0 in the order given.
 *
 * <p>Distances between geometries run from centroid to centroid. In the plane, lengths are in the unit of the
 * coordinates. For longitude and latitude they are kilometres along great circles.
 *
 * <p>Immutable and safe for concurrent use. Centroids are found once, however many weights are built.
 */
public final class Places {
    static {
        Internals.register(Places.class, places -> places.geography);
    }

    private final FeatureGeometry geography;
    private final double snap;
    private final double minDistance;
    private final LinkBudget budget;
    private final Workers workers;

    private Places(FeatureGeometry geography, double snap, double minDistance, LinkBudget budget, Workers workers) {
        this.geography = geography;
        this.snap = snap;
        this.minDistance = minDistance;
        this.budget = budget;
        this.workers = workers;
    }

    private Places(FeatureGeometry geography) {
        this(geography, 0, 0, LinkBudget.DEFAULT, Workers.all());
    }

    /**
     * Geometries in the plane. A null or empty one has no neighbours under contiguity, and is an error for distances.
     */
    public static Places of(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return new Places(FeatureGeometry.of(Shapes.of(geometries), false));
    }

    /** Points in the plane. */
    public static Places of(double[] x, double[] y) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return new Places(FeatureGeometry.of(x, y, false));
    }

    /** Geometries with longitude as x and latitude as y, in degrees. They may cross the antimeridian. */
    public static Places ofLonLat(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return new Places(FeatureGeometry.of(Shapes.of(geometries), true));
    }

    public static Places ofLonLat(double[] longitude, double[] latitude) {
        Objects.requireNonNull(longitude, "longitude");
        Objects.requireNonNull(latitude, "latitude");
        return new Places(FeatureGeometry.of(longitude, latitude, true));
    }

    /** A square matrix of distances from row to column, with a zero diagonal. It need not be symmetric. */
    public static Places ofDistances(double[][] matrix) {
        Objects.requireNonNull(matrix, "matrix");
        return new Places(FeatureGeometry.of(new ListedDistances(MatrixEntries.ofMatrix(matrix, "distance"))));
    }

    /** Distances for some ordered pairs of n features. A pair that is not listed is not connected. */
    public static Places ofDistances(int n, int[] from, int[] to, double[] distances) {
        Objects.requireNonNull(from, "from");
        Objects.requireNonNull(to, "to");
        Objects.requireNonNull(distances, "distances");
        return new Places(
                FeatureGeometry.of(new ListedDistances(MatrixEntries.of(n, from, to, distances, "distance"))));
    }

    /** The largest polygon of each feature, so that an overseas part does not move its centroid. */
    public Places largestParts() {
        return new Places(geography.largestParts(), snap, minDistance, budget, workers);
    }

    /** Has contiguity treat gaps up to this wide as contact. */
    public Places snap(double width) {
        return new Places(geography, length(width), minDistance, budget, workers);
    }

    /** Has distance decay treat shorter distances as this long. */
    public Places minDistance(double distance) {
        return new Places(geography, snap, length(distance), budget, workers);
    }

    /** Refuses weights with more stored links, before they fill the memory. The default is 500,000,000. */
    public Places maxLinks(long links) {
        return new Places(geography, snap, minDistance, new LinkBudget(links), workers);
    }

    /** The most threads to use, here and in the weights built from here. Results do not depend on it. */
    public Places threads(int count) {
        return new Places(geography, snap, minDistance, budget, workers.withThreads(count));
    }

    /** Watches, and can cancel, the work here and in the weights built from here. */
    public Places progress(Progress progress) {
        Objects.requireNonNull(progress, "progress");
        return new Places(geography, snap, minDistance, budget, workers.withProgress(progress));
    }

    /** Some distinct features, numbered anew in the order given. */
    public Places subset(int[] features) {
        Objects.requireNonNull(features, "features");
        return new Places(
                geography.subset(MatrixEntries.features(features, size())), snap, minDistance, budget, workers);
    }

    public int size() {
        return geography.size();
    }

    /** Infinite if the two are not connected. */
    public double distance(int from, int to) {
        return distances().between(Objects.checkIndex(from, size()), Objects.checkIndex(to, size()));
    }

    /** Whether every distance is the same in both directions. */
    public boolean isSymmetric() {
        return distances().isSymmetric();
    }

    /** The largest distance, or for coordinates the diagonal of their bounding box. */
    public double span() {
        return distances().span();
    }

    /** The mean of all n² distances, the zeros of the diagonal included and unconnected pairs left out. */
    public double meanDistance() {
        return distances().mean(workers);
    }

    /** The longest distance from a feature to its nearest neighbour: the narrowest band that leaves no isolate. */
    public double longestNearestDistance() {
        int[] nearest = geography.nearest(workers);
        Distances distances = distances();
        return Vectors.largestMagnitude(Vectors.of(size(), i -> nearest[i] < 0 ? 0 : distances.between(i, nearest[i])));
    }

    /** The first two features that are at the same place, if any are. */
    public Optional<int[]> coincidentPair() {
        int[] nearest = geography.nearest(workers);
        Distances distances = distances();
        // Centroids that coincide, as those of a ring and its enclave do, may differ by rounding.
        double zero = 1e-11 * span();
        return IntStream.range(0, size())
                .filter(i -> nearest[i] >= 0 && distances.between(i, nearest[i]) <= zero)
                .mapToObj(i -> new int[] {i, nearest[i]})
                .findFirst();
    }

    /** The {@linkplain SpatialWeights#components components} of a band, without building it. */
    public int[] componentsWithin(double radius) {
        return UnionFind.within(distances(), length(radius), workers).labels();
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ", "Places[", "]").add(Formatting.count(size(), "feature"));
        if (snap > 0) {
            text.add("snap=" + snap);
        }
        if (minDistance > 0) {
            text.add("minDistance=" + minDistance);
        }
        if (!budget.equals(LinkBudget.DEFAULT)) {
            text.add("maxLinks=" + budget.most());
        }
        if (workers.threads() != Workers.all().threads()) {
            text.add("threads=" + workers.threads());
        }
        if (!workers.progress().equals(Progress.NONE)) {
            text.add("progress");
        }
        return text.toString();
    }

    static double length(double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InputException("A length must be finite and not negative, but is " + value + ".");
        }
        return value;
    }

    FeatureGeometry geography() {
        return geography;
    }

    Distances distances() {
        return geography.distances(workers);
    }

    RawMatrix contiguity(boolean rook) {
        return geography.contiguity(rook, snap, budget, workers);
    }

    double floor() {
        return minDistance;
    }

    LinkBudget budget() {
        return budget;
    }

    Workers workers() {
        return workers;
    }
}
