package io.moraine.weights;

import io.moraine.InputException;
import io.moraine.support.access.Internals;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.internal.MatrixEntries;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.algebra.Blocks;
import io.moraine.weights.internal.graph.ProximityGraph;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.WeightsState;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Who is a neighbour of whom, and how much each counts: a square matrix W with a zero diagonal. Features are numbered
 * from 0 in the order that they were given.
 *
 * <pre>{@code
 * SpatialWeights w = SpatialWeights.queen(geometries).normalized(Normalization.ROW);
 * int[] next = w.neighbours(0);
 * double[] meanOfNeighbours = w.lag(values);
 * }</pre>
 *
 * <p>Weights start out {@linkplain Normalization#TOTAL summing to 1}. They are immutable and safe for concurrent use,
 * so build them once and use them for every variable. Distance decay, economic weights and blocks store none of their
 * links. Bad arguments throw {@link InputException}, and a feature that does not exist
 * {@link IndexOutOfBoundsException}.
 */
public final class SpatialWeights {
    static {
        Internals.register(
                SpatialWeights.class, w -> new WeightsState(w.matrix, w.metadata.description(), w::describedAs));
    }

    private final NormalizedMatrix matrix;
    private final WeightsMetadata metadata;

    private SpatialWeights(NormalizedMatrix matrix, WeightsMetadata metadata) {
        this.matrix = matrix;
        this.metadata = metadata;
    }

    private static SpatialWeights of(RawMatrix raw, boolean byRow, WeightsMetadata metadata) {
        return new SpatialWeights(new NormalizedMatrix(raw, byRow, metadata.graph(raw), metadata.workers()), metadata);
    }

    private static SpatialWeights of(RawMatrix raw, Message description, @Nullable Places places) {
        return of(raw, false, new WeightsMetadata(description, places));
    }

    /** Links geometries in the plane that touch or overlap. */
    public static SpatialWeights queen(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return queen(Places.of(geometries));
    }

    /** Links geometries that touch or overlap. A border counts even if its sides share no vertex, or are invalid. */
    public static SpatialWeights queen(Places places) {
        Objects.requireNonNull(places, "places");
        return of(places.contiguity(false), Message.of("queen contiguity"), places);
    }

    /** Links geometries in the plane that share a stretch of boundary, or overlap. */
    public static SpatialWeights rook(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return rook(Places.of(geometries));
    }

    /** Like {@link #queen(Places)}, but touching at corners is not enough. */
    public static SpatialWeights rook(Places places) {
        Objects.requireNonNull(places, "places");
        return of(places.contiguity(true), Message.of("rook contiguity"), places);
    }

    /**
     * Links each feature to its k nearest, which is not symmetric. Ties are settled by coordinates, not by order, and
     * features in exactly the same place are taken all together, even if that makes more than k.
     */
    public static SpatialWeights nearest(Places places, int k) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.nearest(places, k), Message.count(k, "nearest neighbour"), places);
    }

    /** Links features no farther apart than the radius. {@link Places#longestNearestDistance} leaves no isolate. */
    public static SpatialWeights band(Places places, double radius) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.band(places, radius), Message.of("band of {0}", Formatting.number(radius, 6)), places);
    }

    /** Weighs every pair by its distance to the power of minus the exponent, which is above 0 and at most 12. */
    public static SpatialWeights power(Places places, double exponent) {
        Objects.requireNonNull(places, "places");
        return of(
                MatrixFactory.power(places, exponent),
                Message.of("inverse distance to the power {0}", Formatting.number(exponent, 12)),
                places);
    }

    /** Weighs every pair by exp(−distance / scale). Chen (2013) takes {@link Places#meanDistance} as the scale. */
    public static SpatialWeights exponential(Places places, double scale) {
        Objects.requireNonNull(places, "places");
        return of(
                MatrixFactory.exponential(places, scale),
                Message.of("exponential decay with scale {0}", Formatting.number(scale, 6)),
                places);
    }

    /** Weighs the pairs within the bandwidth by a kernel. */
    public static SpatialWeights kernel(Places places, Kernel kernel, double bandwidth) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(kernel, "kernel");
        return of(
                MatrixFactory.kernel(places, kernel, bandwidth),
                Message.of("{0} kernel of {1}", Message.of(Formatting.option(kernel)), Formatting.number(bandwidth, 6)),
                places);
    }

    /** Weighs the k nearest, and any that are as near, by a kernel whose bandwidth is the distance of the next. */
    public static SpatialWeights adaptiveKernel(Places places, Kernel kernel, int k) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(kernel, "kernel");
        return of(
                MatrixFactory.adaptiveKernel(places, kernel, k),
                Message.of("{0} kernel over the {1} nearest", Message.of(Formatting.option(kernel)), k),
                places);
    }

    /** Links two centroids if some circle through both holds no other. A square of a grid gets both its diagonals. */
    public static SpatialWeights delaunay(Places places) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.graph(places, ProximityGraph.DELAUNAY), Message.of("Delaunay neighbours"), places);
    }

    /** Links two centroids if no other is inside the circle that has them at the ends of a diameter. */
    public static SpatialWeights gabriel(Places places) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.graph(places, ProximityGraph.GABRIEL), Message.of("Gabriel neighbours"), places);
    }

    /** Links two centroids if no other is nearer to both than they are to each other. */
    public static SpatialWeights relative(Places places) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.graph(places, ProximityGraph.RELATIVE), Message.of("relative neighbours"), places);
    }

    /** Links all features whose groups are equal. One whose group is null has no neighbours. */
    public static SpatialWeights block(List<? extends @Nullable Object> groups) {
        Objects.requireNonNull(groups, "groups");
        return of(Blocks.of(groups.size(), groups::get), Message.of("blocks"), null);
    }

    /**
     * Weighs every pair by 1 / |gᵢ − gⱼ|. Smaller differences count as the least; if that is 0, equal values are
     * refused.
     */
    public static SpatialWeights economic(double[] values, double leastDifference) {
        Objects.requireNonNull(values, "values");
        return of(MatrixFactory.economic(values, leastDifference), Message.of("inverse economic distance"), null);
    }

    /**
     * Weighs every neighbour j by its mass gⱼ. This knows no places, and so is meant as a {@linkplain #times factor}.
     */
    public static SpatialWeights mass(double[] masses) {
        Objects.requireNonNull(masses, "masses");
        return of(MatrixFactory.mass(masses), Message.of("the neighbour's mass"), null);
    }

    /** Weighs every pair by gᵢgⱼ times its {@link #power} weight. */
    public static SpatialWeights gravity(Places places, double[] masses, double exponent) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(masses, "masses");
        return of(
                MatrixFactory.gravity(places, masses, exponent),
                Message.of("gravity with exponent {0}", Formatting.number(exponent, 12)),
                places);
    }

    /** The sum of the terms, each as it is normalised and times its share. The sum is normalised as the first is. */
    public static SpatialWeights mixture(List<SpatialWeights> terms, double... shares) {
        Objects.requireNonNull(terms, "terms");
        Objects.requireNonNull(shares, "shares");
        return Combinations.mixture(terms, shares);
    }

    /** Links each feature to those in its list, equally. */
    public static SpatialWeights ofNeighbours(int[][] neighbours) {
        Objects.requireNonNull(neighbours, "neighbours");
        return of(MatrixEntries.ofRows(neighbours, null, "weight"), Message.of("given neighbours"), null);
    }

    /** Links each feature to those in its list, with the weights at the same positions. */
    public static SpatialWeights ofNeighbours(int[][] neighbours, double[][] weights) {
        Objects.requireNonNull(neighbours, "neighbours");
        Objects.requireNonNull(weights, "weights");
        return of(MatrixEntries.ofRows(neighbours, weights, "weight"), Message.of("given weights"), null);
    }

    /** From a square matrix with a zero diagonal and no negative entry. */
    public static SpatialWeights ofMatrix(double[][] matrix) {
        Objects.requireNonNull(matrix, "matrix");
        return of(MatrixEntries.ofMatrix(matrix, "weight"), Message.of("given weights"), null);
    }

    /** From directed links among n features, in any order. */
    public static SpatialWeights ofLinks(int n, int[] from, int[] to, double[] weights) {
        Objects.requireNonNull(from, "from");
        Objects.requireNonNull(to, "to");
        Objects.requireNonNull(weights, "weights");
        return of(MatrixEntries.of(n, from, to, weights, "weight"), Message.of("given weights"), null);
    }

    /** The same links, scaled another way. */
    public SpatialWeights normalized(Normalization normalization) {
        Objects.requireNonNull(normalization, "normalization");
        return normalization == normalization() ? this : withMetadata(normalization == Normalization.ROW, metadata);
    }

    /** The product of the raw weights, pair by pair. If either is sparse, only its links are ever computed. */
    public SpatialWeights times(SpatialWeights other) {
        Objects.requireNonNull(other, "other");
        return Combinations.product(this, other);
    }

    /** Gives both directions of each pair the larger of their raw weights. */
    public SpatialWeights symmetric() {
        return isSymmetric()
                ? this
                : derived(
                        metadata.algebra().bothWays(matrix.raw()),
                        metadata.describedAs(metadata.description().clause("both ways")));
    }

    /** The same links, each with a raw weight of 1. */
    public SpatialWeights binary() {
        return derived(
                metadata.algebra().binary(matrix.raw()),
                metadata.describedAs(Message.of("links of {0}", metadata.description())));
    }

    /** Also links each pair of features, both ways. A new link weighs the mean of those that its two ends have. */
    public SpatialWeights linked(int[]... pairs) {
        Objects.requireNonNull(pairs, "pairs");
        return Combinations.linked(this, pairs);
    }

    /**
     * Also {@linkplain #linked links} islands and cut-off groups to the rest, across the shortest gaps between
     * outlines.
     */
    public SpatialWeights connected(Places places) {
        Objects.requireNonNull(places, "places");
        return Combinations.connected(this, places);
    }

    /** What {@link #linked} and {@link #connected} added. */
    public List<AddedLink> addedLinks() {
        return metadata.added();
    }

    /** Links, equally, the features that are at most so many steps apart. */
    public SpatialWeights upToOrder(int order) {
        if (order < 1) {
            throw new InputException("The order must be at least 1.");
        }

        return derived(
                Neighbourhoods.upToOrder(matrix.raw(), order, metadata.budget(), matrix.workers()),
                metadata.upToOrder(order));
    }

    /**
     * The links among some distinct features, numbered anew in the order given and normalised again. Links to the
     * others are lost, so nearest neighbours are not replaced.
     */
    public SpatialWeights subset(int[] features) {
        Objects.requireNonNull(features, "features");
        int[] kept = MatrixEntries.features(features, size());
        return derived(matrix.raw().subset(kept), metadata.subset(kept, size()));
    }

    SpatialWeights derived(RawMatrix raw, WeightsMetadata other) {
        return of(raw, matrix.isByRow(), other);
    }

    private SpatialWeights withMetadata(boolean byRow, WeightsMetadata other) {
        return new SpatialWeights(matrix.with(byRow, other.graph(matrix.raw()), other.workers()), other);
    }

    NormalizedMatrix matrix() {
        return matrix;
    }

    WeightsMetadata metadata() {
        return metadata;
    }

    /**
     * With the places of the features, by which the robust tests judge smoothness. Without any, they go by the links.
     */
    public SpatialWeights at(Places places) {
        Objects.requireNonNull(places, "places");
        requireSize(places.size(), "place");
        return withMetadata(matrix.isByRow(), metadata.at(places));
    }

    /** With an id for each feature, and the field that holds them if there is one, as weights files have. */
    public SpatialWeights withIds(List<String> ids, @Nullable String idField) {
        Objects.requireNonNull(ids, "ids");
        requireSize(ids.size(), "id");
        return new SpatialWeights(matrix, metadata.withIds(ids, idField));
    }

    /** With other words for summaries and captions. */
    public SpatialWeights describedAs(String description) {
        Objects.requireNonNull(description, "description");
        return describedAs(Message.verbatim(description));
    }

    private SpatialWeights describedAs(Message description) {
        return new SpatialWeights(matrix, metadata.describedAs(description));
    }

    void requireSize(int count, String noun) {
        if (count != size()) {
            throw new InputException("The weights are for " + Formatting.count(size(), "feature") + ", but got "
                    + Formatting.count(count, noun) + ".");
        }
    }

    /** The number of features. */
    public int size() {
        return matrix.size();
    }

    /** The number of ordered pairs that are linked, so a shared border counts twice. */
    public long links() {
        return matrix.raw().links();
    }

    public int neighbourCount(int feature) {
        return matrix.raw().neighbourCount(Objects.checkIndex(feature, size()));
    }

    /** The features that this one is linked to, ascending. */
    public int[] neighbours(int feature) {
        int[] neighbours = new int[neighbourCount(feature)];
        Arrays.setAll(neighbours, k -> matrix.raw().neighbour(feature, k));
        return neighbours;
    }

    /** The normalised weight of each of the {@link #neighbours}. */
    public double[] weights(int feature) {
        return Arrays.stream(neighbours(feature))
                .mapToDouble(other -> weight(feature, other))
                .toArray();
    }

    /** The normalised weight; 0 if there is no link. */
    public double weight(int from, int to) {
        double raw = rawWeight(from, to);
        return raw == 0 ? 0 : matrix.scale()[from] * raw;
    }

    /** The weight before normalisation, such as 1 for a shared border. */
    public double rawWeight(int from, int to) {
        return matrix.raw().weight(Objects.checkIndex(from, size()), Objects.checkIndex(to, size()));
    }

    /** W times the values: under {@link Normalization#ROW}, the neighbours' mean. It is 0 for an isolate. */
    public double[] lag(double[] values) {
        Objects.requireNonNull(values, "values");
        requireSize(values.length, "value");
        return links() == 0 ? new double[size()] : matrix.times(values)[0];
    }

    /** The features without neighbours, ascending. */
    public int[] isolates() {
        return IntStream.range(0, size()).filter(matrix::isIsolate).toArray();
    }

    /**
     * The connected group of each feature, numbered from 0 as they first occur. The direction of links is ignored, and
     * a feature with no link at all is a group of its own.
     */
    public int[] components() {
        return matrix.components().clone();
    }

    /**
     * Whether every link has its reverse with the same {@link #rawWeight}. Row normalisation may still make W
     * asymmetric.
     */
    public boolean isSymmetric() {
        return matrix.raw().isSymmetric();
    }

    /** Whether every pair is linked with the same weight, so that position means nothing and no test is possible. */
    public boolean isUniform() {
        return matrix.isUniform();
    }

    public Normalization normalization() {
        return matrix.isByRow() ? Normalization.ROW : Normalization.TOTAL;
    }

    /** The id of each feature; empty if they have none. */
    public List<String> ids() {
        return metadata.ids();
    }

    public Optional<String> idField() {
        return Optional.ofNullable(metadata.idField());
    }

    public Optional<Places> places() {
        return Optional.ofNullable(metadata.places());
    }

    /** Such as "queen contiguity". */
    public String description() {
        return metadata.description().toString();
    }

    @Override
    public String toString() {
        return description() + ": " + Formatting.count(size(), "feature") + ", " + Formatting.count(links(), "link");
    }
}
