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
 * <pre>{@code
 * Places places = Places.ofLonLat(geometries).largestParts();
 * double kilometres = places.longestNearestDistance();
 * SpatialWeights w = SpatialWeights.band(places, kilometres);
 * }</pre>
 *
 * <p>Distances between geometries run from centroid to centroid. In the plane, lengths are in the unit of the
 * coordinates. For longitude and latitude they are kilometres along great circles, on a sphere of radius 6,371.0088 km.
 *
 * <p>Coordinates are checked when they are first used. So any method that measures, here or in {@code SpatialWeights},
 * throws {@link InputException} if a feature has no geometry, or a coordinate is not finite or is out of range for
 * degrees.
 *
 * <p>Immutable and safe for concurrent use: a method that sets something returns a copy. Centroids are found once,
 * however many weights are built.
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
     * Makes places from geometries in the plane.
     *
     * @param geometries the geometry of each feature; a null or empty one has no neighbours under contiguity, and is an
     *     error for distances
     * @return the places, with lengths in the unit of the coordinates
     */
    public static Places of(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return new Places(FeatureGeometry.of(Shapes.of(geometries), false));
    }

    /**
     * Makes places from points in the plane.
     *
     * @param x the easting of each feature
     * @param y the northing of each feature, in the same unit
     * @return the places, with lengths in the unit of the coordinates
     * @throws InputException if the arrays differ in length
     */
    public static Places of(double[] x, double[] y) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return new Places(FeatureGeometry.of(x, y, false));
    }

    /**
     * Makes places from geometries with longitude as x and latitude as y, in degrees. They may cross the antimeridian.
     *
     * @param geometries the geometry of each feature; a null or empty one has no neighbours under contiguity, and is an
     *     error for distances
     * @return the places, with lengths in kilometres
     */
    public static Places ofLonLat(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return new Places(FeatureGeometry.of(Shapes.of(geometries), true));
    }

    /**
     * Makes places from points on the globe.
     *
     * @param longitude the longitude of each feature, in degrees east
     * @param latitude the latitude of each feature, in degrees north
     * @return the places, with lengths in kilometres
     * @throws InputException if the arrays differ in length
     */
    public static Places ofLonLat(double[] longitude, double[] latitude) {
        Objects.requireNonNull(longitude, "longitude");
        Objects.requireNonNull(latitude, "latitude");
        return new Places(FeatureGeometry.of(longitude, latitude, true));
    }

    /**
     * Makes places from a matrix of distances, such as travel times. They have no coordinates, and so give neither
     * contiguity nor Delaunay weights.
     *
     * @param matrix the distance from each row's feature to each column's; it need not be symmetric
     * @return the places, with lengths in the unit of the matrix
     * @throws InputException if the matrix is not square, its diagonal is not 0, or an entry is negative or not finite
     */
    public static Places ofDistances(double[][] matrix) {
        Objects.requireNonNull(matrix, "matrix");
        return new Places(FeatureGeometry.of(new ListedDistances(MatrixEntries.ofMatrix(matrix, "distance"))));
    }

    /**
     * Makes places from the distances of some ordered pairs. A pair that is not listed is not connected, so list both
     * directions where both exist.
     *
     * @param n the number of features
     * @param from the origin of each pair, from 0 to n − 1
     * @param to the destination of each pair, from 0 to n − 1
     * @param distances the distance of each pair; 0 means that the two are at the same place
     * @return the places, with lengths in the unit of the distances
     * @throws InputException if n is negative, the arrays differ in length, an index is out of range, a pair is listed
     *     twice, a distance is negative or not finite, or a feature's distance to itself is not 0
     */
    public static Places ofDistances(int n, int[] from, int[] to, double[] distances) {
        Objects.requireNonNull(from, "from");
        Objects.requireNonNull(to, "to");
        Objects.requireNonNull(distances, "distances");
        return new Places(
                FeatureGeometry.of(new ListedDistances(MatrixEntries.of(n, from, to, distances, "distance"))));
    }

    /**
     * Keeps only the largest polygon of each feature, so that an overseas part does not move its centroid. The other
     * parts then count for nothing in contiguity either. Places made from distances stay as they are.
     *
     * @return a copy of these places with that change
     */
    public Places largestParts() {
        return new Places(geography.largestParts(), snap, minDistance, budget, workers);
    }

    /**
     * Sets the widest gap between two geometries that contiguity treats as contact. The default is 0.
     *
     * @param width the gap, in the unit of these places
     * @return a copy of these places with that change
     * @throws InputException if the width is negative or not finite
     */
    public Places snap(double width) {
        return new Places(geography, length(width), minDistance, budget, workers);
    }

    /**
     * Sets the least distance for power, exponential and gravity weights, which treat shorter distances as this long.
     * The default is 0. Other weights and {@link #distance} are not affected.
     *
     * @param distance the least distance, in the unit of these places
     * @return a copy of these places with that change
     * @throws InputException if the distance is negative or not finite
     */
    public Places minDistance(double distance) {
        return new Places(geography, snap, length(distance), budget, workers);
    }

    /**
     * Sets how many links the weights built from here may store. Larger ones are refused with an {@link InputException}
     * before they fill the memory, in some cases on an estimate. The default is 500,000,000.
     *
     * @param links the most ordered pairs to store
     * @return a copy of these places with that change
     */
    public Places maxLinks(long links) {
        return new Places(geography, snap, minDistance, new LinkBudget(links), workers);
    }

    /**
     * Sets the most threads to use, here and in the weights built from here. Results do not depend on it. The default
     * is the number of processors.
     *
     * @param count the number of threads
     * @return a copy of these places with that change
     * @throws InputException if the count is below 1
     */
    public Places threads(int count) {
        return new Places(geography, snap, minDistance, budget, workers.withThreads(count));
    }

    /**
     * Sets a listener that watches, and can cancel, the work here and in the weights built from here. By default there
     * is none.
     *
     * @param progress the listener
     * @return a copy of these places with that change
     */
    public Places progress(Progress progress) {
        Objects.requireNonNull(progress, "progress");
        return new Places(geography, snap, minDistance, budget, workers.withProgress(progress));
    }

    /**
     * Selects some features, and numbers them anew in the order given.
     *
     * @param features the indices of the features to keep
     * @return their places, with the same settings
     * @throws InputException if an index occurs twice
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public Places subset(int[] features) {
        Objects.requireNonNull(features, "features");
        return new Places(
                geography.subset(MatrixEntries.features(features, size())), snap, minDistance, budget, workers);
    }

    /** {@return the number of features} */
    public int size() {
        return geography.size();
    }

    /**
     * Measures from one feature to another.
     *
     * @param from the index of the origin
     * @param to the index of the destination
     * @return the distance, which is infinite if the pair is not among the listed distances
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public double distance(int from, int to) {
        return distances().between(Objects.checkIndex(from, size()), Objects.checkIndex(to, size()));
    }

    /** {@return whether every distance is the same in both directions} Only given distances can be asymmetric. */
    public boolean isSymmetric() {
        return distances().isSymmetric();
    }

    /**
     * {@return the largest finite distance, or an upper bound on it} For coordinates it is the diagonal of the
     * centroids' bounding box, which on the globe is a box in three dimensions whose diagonal is converted to an arc.
     */
    public double span() {
        return distances().span();
    }

    /** {@return the mean of all n² distances, the zeros of the diagonal included and unconnected pairs left out} */
    public double meanDistance() {
        return distances().mean(workers);
    }

    /**
     * {@return the longest distance from a feature to its nearest neighbour} This is the narrowest
     * {@linkplain SpatialWeights#band band} that leaves no isolate, apart from features that are connected to no other.
     */
    public double longestNearestDistance() {
        int[] nearest = geography.nearest(workers);
        Distances distances = distances();
        return Vectors.largestMagnitude(Vectors.of(size(), i -> nearest[i] < 0 ? 0 : distances.between(i, nearest[i])));
    }

    /**
     * Looks for two features at the same place, which means no farther apart than 10⁻¹¹ of the {@link #span}.
     *
     * @return the index of the first such feature and that of its nearest neighbour; empty if there is none
     */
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

    /**
     * Finds the {@linkplain SpatialWeights#components connected components} of a distance band, without building it.
     *
     * @param radius the radius of the band, in the unit of these places
     * @return the component of each feature, numbered from 0
     * @throws InputException if the radius is negative or not finite
     */
    public int[] componentsWithin(double radius) {
        return UnionFind.within(distances(), length(radius), workers).labels();
    }

    /**
     * {@return the number of features and the settings that differ from the defaults, for a log} The form may change
     * between releases.
     */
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
