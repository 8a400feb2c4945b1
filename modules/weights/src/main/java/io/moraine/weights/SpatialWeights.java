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
 * <p>Weights start out {@linkplain Normalization#TOTAL summing to 1}, and weights derived from others keep their
 * normalisation. They are immutable and safe for concurrent use, so build them once and use them for every variable.
 * Distance decay, economic weights and blocks store none of their links.
 *
 * <p>Bad arguments throw {@link InputException}, and a feature that does not exist {@link IndexOutOfBoundsException}.
 * Besides the cases that each method lists, an {@code InputException} is thrown if distances are needed and the
 * {@link Places} cannot be measured, or if more than {@link Places#maxLinks} links would be stored.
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

    /**
     * Links geometries in the plane that touch or overlap. For degrees or a snap distance, use {@link #queen(Places)}.
     *
     * @param geometries the polygons or lines of each feature; a null or empty one has no neighbours
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if there are no polygons or lines, or a coordinate is not finite
     */
    public static SpatialWeights queen(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return queen(Places.of(geometries));
    }

    /**
     * Links geometries that touch or overlap. A border counts even if its sides share no vertex, or are invalid.
     *
     * @param places polygons or lines, with any {@linkplain Places#snap snap distance}
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if the places are points or distances, or a coordinate is impossible
     */
    public static SpatialWeights queen(Places places) {
        Objects.requireNonNull(places, "places");
        return of(places.contiguity(false), Message.of("queen contiguity"), places);
    }

    /**
     * Links geometries in the plane that share a stretch of boundary, or overlap. For degrees or a snap distance, use
     * {@link #rook(Places)}.
     *
     * @param geometries the polygons or lines of each feature; a null or empty one has no neighbours
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if there are no polygons or lines, or a coordinate is not finite
     */
    public static SpatialWeights rook(List<? extends @Nullable Geometry> geometries) {
        Objects.requireNonNull(geometries, "geometries");
        return rook(Places.of(geometries));
    }

    /**
     * Links geometries that share a stretch of boundary, or overlap. It is like {@link #queen(Places)}, but touching at
     * corners is not enough.
     *
     * @param places polygons or lines, with any {@linkplain Places#snap snap distance}
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if the places are points or distances, or a coordinate is impossible
     */
    public static SpatialWeights rook(Places places) {
        Objects.requireNonNull(places, "places");
        return of(places.contiguity(true), Message.of("rook contiguity"), places);
    }

    /**
     * Links each feature to its k nearest, which is not symmetric. Ties are settled by coordinates, not by order, if
     * the places have coordinates. Features in exactly the same place are taken all together, even if that makes more
     * than k.
     *
     * @param places where the features are
     * @param k the number of neighbours
     * @return weights whose links each have a raw weight of 1
     * @throws InputException unless k is at least 1 and less than the number of features
     */
    public static SpatialWeights nearest(Places places, int k) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.nearest(places, k), Message.count(k, "nearest neighbour"), places);
    }

    /**
     * Links features no farther apart than the radius. {@link Places#longestNearestDistance} leaves no isolate.
     *
     * @param places where the features are
     * @param radius the longest distance to link, in the unit of the places
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if the radius is negative or not finite
     */
    public static SpatialWeights band(Places places, double radius) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.band(places, radius), Message.of("band of {0}", Formatting.number(radius, 6)), places);
    }

    /**
     * Weighs every pair by its distance to the power of minus the exponent.
     *
     * @param places where the features are
     * @param exponent 1 for inverse distance, 2 for its square, and so on
     * @return the inverse distance weights
     * @throws InputException unless the exponent is above 0 and at most 12, or if two features are at the same place
     *     and no {@link Places#minDistance} is set
     */
    public static SpatialWeights power(Places places, double exponent) {
        Objects.requireNonNull(places, "places");
        return of(
                MatrixFactory.power(places, exponent),
                Message.of("inverse distance to the power {0}", Formatting.number(exponent, 12)),
                places);
    }

    /**
     * Weighs every pair by exp(−distance / scale). Chen (2013) takes {@link Places#meanDistance} as the scale.
     *
     * @param places where the features are
     * @param scale the distance over which a weight falls by a factor of e, in the unit of the places
     * @return the exponential weights
     * @throws InputException unless the scale is finite and above 0
     */
    public static SpatialWeights exponential(Places places, double scale) {
        Objects.requireNonNull(places, "places");
        return of(
                MatrixFactory.exponential(places, scale),
                Message.of("exponential decay with scale {0}", Formatting.number(scale, 6)),
                places);
    }

    /**
     * Weighs the pairs within a fixed bandwidth by a kernel. The diagonal stays 0.
     *
     * @param places where the features are
     * @param kernel how the weight falls with distance
     * @param bandwidth the distance past which the weight is 0, in the unit of the places
     * @return the kernel weights
     * @throws InputException unless the bandwidth is finite and above 0
     */
    public static SpatialWeights kernel(Places places, Kernel kernel, double bandwidth) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(kernel, "kernel");
        return of(
                MatrixFactory.kernel(places, kernel, bandwidth),
                Message.of("{0} kernel of {1}", Message.of(Formatting.option(kernel)), Formatting.number(bandwidth, 6)),
                places);
    }

    /**
     * Weighs each feature's k nearest, and any that are as near, by a kernel whose bandwidth is the distance of the
     * next. Each feature has its own bandwidth, so this is not symmetric.
     *
     * @param places where the features are
     * @param kernel how the weight falls with distance
     * @param k the number of neighbours
     * @return the kernel weights
     * @throws InputException unless k is from 1 to the number of features minus 2
     */
    public static SpatialWeights adaptiveKernel(Places places, Kernel kernel, int k) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(kernel, "kernel");
        return of(
                MatrixFactory.adaptiveKernel(places, kernel, k),
                Message.of("{0} kernel over the {1} nearest", Message.of(Formatting.option(kernel)), k),
                places);
    }

    /**
     * Links two centroids if some circle through both holds no other: the Delaunay triangulation. A square of a grid
     * gets both its diagonals. Features at the same place are linked, and share their neighbours.
     *
     * @param places where the features are
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if the places were made from distances
     */
    public static SpatialWeights delaunay(Places places) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.graph(places, ProximityGraph.DELAUNAY), Message.of("Delaunay neighbours"), places);
    }

    /**
     * Links two centroids if no other is inside the circle that has them at the ends of a diameter: the Gabriel graph.
     * For given distances, a third feature prevents a link if the squares of its distances to the two sum to less than
     * the square of theirs.
     *
     * @param places where the features are
     * @return weights whose links each have a raw weight of 1
     */
    public static SpatialWeights gabriel(Places places) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.graph(places, ProximityGraph.GABRIEL), Message.of("Gabriel neighbours"), places);
    }

    /**
     * Links two centroids if no other is nearer to both than they are to each other: the relative neighbourhood graph.
     *
     * @param places where the features are
     * @return weights whose links each have a raw weight of 1
     */
    public static SpatialWeights relative(Places places) {
        Objects.requireNonNull(places, "places");
        return of(MatrixFactory.graph(places, ProximityGraph.RELATIVE), Message.of("relative neighbours"), places);
    }

    /**
     * Links all features that belong to the same group, such as the counties of one state.
     *
     * @param groups the group of each feature, compared by {@code equals}; a feature whose group is null has no
     *     neighbours
     * @return weights whose links each have a raw weight of 1
     */
    public static SpatialWeights block(List<? extends @Nullable Object> groups) {
        Objects.requireNonNull(groups, "groups");
        return of(Blocks.of(groups.size(), groups::get), Message.of("blocks"), null);
    }

    /**
     * Weighs every pair by 1 / |gᵢ − gⱼ|, so that features with similar values are close.
     *
     * @param values the value g of each feature, such as its income per head
     * @param leastDifference what smaller differences count as; may be 0 if all values differ
     * @return the inverse economic distance weights
     * @throws InputException if a value is not finite, the least difference is negative or not finite, or it is 0 and
     *     two values are equal
     */
    public static SpatialWeights economic(double[] values, double leastDifference) {
        Objects.requireNonNull(values, "values");
        return of(MatrixFactory.economic(values, leastDifference), Message.of("inverse economic distance"), null);
    }

    /**
     * Weighs every neighbour j by its mass gⱼ. This knows no places, and so is meant as a {@linkplain #times factor}.
     *
     * @param masses the mass g of each feature, such as its population
     * @return weights from every feature to every other that has a mass above 0
     * @throws InputException if a mass is negative or not finite
     */
    public static SpatialWeights mass(double[] masses) {
        Objects.requireNonNull(masses, "masses");
        return of(MatrixFactory.mass(masses), Message.of("the neighbour's mass"), null);
    }

    /**
     * Weighs every pair by the product of its masses, gᵢgⱼ, times its {@link #power} weight.
     *
     * @param places where the features are
     * @param masses the mass g of each feature, such as its population
     * @param exponent the power of the distance by which to divide
     * @return the gravity weights
     * @throws InputException if there is not one mass for each place, a mass is negative or not finite, or
     *     {@link #power} refuses the places or the exponent
     */
    public static SpatialWeights gravity(Places places, double[] masses, double exponent) {
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(masses, "masses");
        return of(
                MatrixFactory.gravity(places, masses, exponent),
                Message.of("gravity with exponent {0}", Formatting.number(exponent, 12)),
                places);
    }

    /**
     * Adds up weights, each as it is normalised and times its share.
     *
     * @param terms weights for the same features in the same order
     * @param shares the factor of each term; they need not sum to 1
     * @return the sum, normalised as the first term is
     * @throws InputException if there is no term, there is not one finite share above 0 for each, a term has no links,
     *     or the terms differ in size or have different ids
     */
    public static SpatialWeights mixture(List<SpatialWeights> terms, double... shares) {
        Objects.requireNonNull(terms, "terms");
        Objects.requireNonNull(shares, "shares");
        return Combinations.mixture(terms, shares);
    }

    /**
     * Links each feature to those in its list, equally. A link runs one way, unless the other feature lists it too.
     *
     * @param neighbours for each feature, the indices of its neighbours in any order
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if an index is out of range, or a feature lists itself or lists another twice
     */
    public static SpatialWeights ofNeighbours(int[][] neighbours) {
        Objects.requireNonNull(neighbours, "neighbours");
        return of(MatrixEntries.ofRows(neighbours, null, "weight"), Message.of("given neighbours"), null);
    }

    /**
     * Links each feature to those in its list, with the weights at the same positions.
     *
     * @param neighbours for each feature, the indices of its neighbours in any order
     * @param weights for each feature, the raw weight of each neighbour; 0 means no link
     * @return the weights
     * @throws InputException if the arrays differ in shape, an index is out of range, a link is given twice, a weight
     *     is negative or not finite, or a feature's weight on itself is not 0
     */
    public static SpatialWeights ofNeighbours(int[][] neighbours, double[][] weights) {
        Objects.requireNonNull(neighbours, "neighbours");
        Objects.requireNonNull(weights, "weights");
        return of(MatrixEntries.ofRows(neighbours, weights, "weight"), Message.of("given weights"), null);
    }

    /**
     * Makes weights from a full matrix.
     *
     * @param matrix the raw weight from each row's feature to each column's; 0 means no link
     * @return the weights
     * @throws InputException if the matrix is not square, its diagonal is not 0, or an entry is negative or not finite
     */
    public static SpatialWeights ofMatrix(double[][] matrix) {
        Objects.requireNonNull(matrix, "matrix");
        return of(MatrixEntries.ofMatrix(matrix, "weight"), Message.of("given weights"), null);
    }

    /**
     * Makes weights from directed links, in any order.
     *
     * @param n the number of features, isolates included
     * @param from the origin of each link, from 0 to n − 1
     * @param to the destination of each link, from 0 to n − 1
     * @param weights the raw weight of each link; 0 means no link
     * @return the weights
     * @throws InputException if n is negative, the arrays differ in length, an index is out of range, a link is given
     *     twice, a weight is negative or not finite, or a feature's weight on itself is not 0
     */
    public static SpatialWeights ofLinks(int n, int[] from, int[] to, double[] weights) {
        Objects.requireNonNull(from, "from");
        Objects.requireNonNull(to, "to");
        Objects.requireNonNull(weights, "weights");
        return of(MatrixEntries.of(n, from, to, weights, "weight"), Message.of("given weights"), null);
    }

    /**
     * Scales the raw weights another way. The earlier normalisation leaves no trace.
     *
     * @param normalization how to scale
     * @return weights with the same links and raw weights
     */
    public SpatialWeights normalized(Normalization normalization) {
        Objects.requireNonNull(normalization, "normalization");
        return normalization == normalization() ? this : withMetadata(normalization == Normalization.ROW, metadata);
    }

    /**
     * Multiplies the raw weights by another's, pair by pair. This is not the matrix product. If either is sparse, only
     * its links are ever computed.
     *
     * @param other weights for the same features in the same order
     * @return weights with the links that both have, normalised as these are
     * @throws InputException if the two differ in size, or both have ids and those differ
     */
    public SpatialWeights times(SpatialWeights other) {
        Objects.requireNonNull(other, "other");
        return Combinations.product(this, other);
    }

    /**
     * Gives both directions of each pair the larger of their raw weights.
     *
     * @return weights that are {@linkplain #isSymmetric symmetric}; these, if they are so already
     */
    public SpatialWeights symmetric() {
        return isSymmetric()
                ? this
                : derived(
                        metadata.algebra().bothWays(matrix.raw()),
                        metadata.describedAs(metadata.description().clause("both ways")));
    }

    /** {@return weights with the same links, each with a raw weight of 1} */
    public SpatialWeights binary() {
        return derived(
                metadata.algebra().binary(matrix.raw()),
                metadata.describedAs(Message.of("links of {0}", metadata.description())));
    }

    /**
     * Also links some pairs of features in both directions, as for a bridge or a ferry. A new link's raw weight is the
     * mean of the links that its two ends have. If they have none it is the mean of all links, or failing those 1.
     * Links that exist keep their raw weights.
     *
     * @param pairs the indices of two features for each link
     * @return weights with those links too
     * @throws InputException if a pair is not two different features
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public SpatialWeights linked(int[]... pairs) {
        Objects.requireNonNull(pairs, "pairs");
        return Combinations.linked(this, pairs);
    }

    /**
     * Also {@linkplain #linked links} islands and cut-off groups to the rest, across the shortest gaps between
     * outlines. Places made from distances are bridged by those distances, as far as they connect the groups.
     *
     * @param places where the same features are, in the same order
     * @return weights with the links that {@link #addedLinks} then lists; these, if no link is needed
     * @throws InputException if there is not one place for each feature
     */
    public SpatialWeights connected(Places places) {
        Objects.requireNonNull(places, "places");
        return Combinations.connected(this, places);
    }

    /** {@return the pairs that {@link #linked} and {@link #connected} added, as an unmodifiable list} */
    public List<AddedLink> addedLinks() {
        return metadata.added();
    }

    /**
     * Links, equally, the features that are at most a number of steps apart along the present links.
     *
     * @param order the most steps: 2 gives the neighbours and their neighbours
     * @return weights whose links each have a raw weight of 1
     * @throws InputException if the order is below 1
     */
    public SpatialWeights upToOrder(int order) {
        if (order < 1) {
            throw new InputException("The order must be at least 1.");
        }

        return derived(
                Neighbourhoods.upToOrder(matrix.raw(), order, metadata.budget(), matrix.workers()),
                metadata.upToOrder(order));
    }

    /**
     * Keeps the links among some features, numbered anew in the order given and normalised again. Links to the others
     * are lost, so nearest neighbours are not replaced.
     *
     * @param features the indices of the features to keep
     * @return their weights, with their ids and places if these have any
     * @throws InputException if an index occurs twice
     * @throws IndexOutOfBoundsException if an index is not that of a feature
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
     * Attaches the places of the features, for weights that were built without any, such as those from a file. The
     * robust tests judge the smoothness of a variable by the places, and without any they go by the links.
     *
     * @param places where the same features are, in the same order
     * @return the same weights with those places, whose threads, progress listener and limit on links then apply
     * @throws InputException if there is not one place for each feature
     */
    public SpatialWeights at(Places places) {
        Objects.requireNonNull(places, "places");
        requireSize(places.size(), "place");
        return withMetadata(matrix.isByRow(), metadata.at(places));
    }

    /**
     * Attaches an id to each feature, as weights files have.
     *
     * @param ids the id of each feature
     * @param idField the name of the attribute that holds the ids; null if there is none
     * @return the same weights with those ids
     * @throws InputException if there is not one id for each feature, or two are equal
     */
    public SpatialWeights withIds(List<String> ids, @Nullable String idField) {
        Objects.requireNonNull(ids, "ids");
        requireSize(ids.size(), "id");
        return new SpatialWeights(matrix, metadata.withIds(ids, idField));
    }

    /**
     * Replaces the {@link #description} that summaries and captions show.
     *
     * @param description the new text, such as "trade flows in 2020"
     * @return the same weights with that description
     */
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

    /** {@return the number of features} */
    public int size() {
        return matrix.size();
    }

    /** {@return the number of ordered pairs that are linked, so a shared border counts twice} */
    public long links() {
        return matrix.raw().links();
    }

    /**
     * Counts the features that one is linked to.
     *
     * @param feature the index of the feature
     * @return the number of its neighbours; 0 for an isolate
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public int neighbourCount(int feature) {
        return matrix.raw().neighbourCount(Objects.checkIndex(feature, size()));
    }

    /**
     * Lists the features that one is linked to.
     *
     * @param feature the index of the feature
     * @return the indices of its neighbours, ascending
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public int[] neighbours(int feature) {
        int[] neighbours = new int[neighbourCount(feature)];
        Arrays.setAll(neighbours, k -> matrix.raw().neighbour(feature, k));
        return neighbours;
    }

    /**
     * Lists the normalised weights of a feature's links.
     *
     * @param feature the index of the feature
     * @return the weight of each of its {@link #neighbours}, in the same order
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public double[] weights(int feature) {
        return Arrays.stream(neighbours(feature))
                .mapToDouble(other -> weight(feature, other))
                .toArray();
    }

    /**
     * Gives one entry of W.
     *
     * @param from the index of the feature, which is the row
     * @param to the index of its neighbour, which is the column
     * @return the normalised weight; 0 if there is no link
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public double weight(int from, int to) {
        double raw = rawWeight(from, to);
        return raw == 0 ? 0 : matrix.scale()[from] * raw;
    }

    /**
     * Gives a weight before normalisation, such as 1 for a shared border.
     *
     * @param from the index of the feature, which is the row
     * @param to the index of its neighbour, which is the column
     * @return the raw weight; 0 if there is no link
     * @throws IndexOutOfBoundsException if an index is not that of a feature
     */
    public double rawWeight(int from, int to) {
        return matrix.raw().weight(Objects.checkIndex(from, size()), Objects.checkIndex(to, size()));
    }

    /**
     * Computes the spatial lag, W times the values. Under {@link Normalization#ROW} it is the neighbours' weighted
     * mean.
     *
     * @param values a finite value for each feature; their finiteness is not checked
     * @return the lag of each feature, which is 0 for an isolate
     * @throws InputException if there is not one value for each feature
     */
    public double[] lag(double[] values) {
        Objects.requireNonNull(values, "values");
        requireSize(values.length, "value");
        return links() == 0 ? new double[size()] : matrix.times(values)[0];
    }

    /** {@return the indices of the features without neighbours, ascending} Others may still have links to them. */
    public int[] isolates() {
        return IntStream.range(0, size()).filter(matrix::isIsolate).toArray();
    }

    /**
     * {@return the connected component of each feature, numbered from 0 as they first occur} The direction of links is
     * ignored, and a feature with no link at all is a component of its own.
     */
    public int[] components() {
        return matrix.components().clone();
    }

    /**
     * {@return whether every link has its reverse with the same {@link #rawWeight}} Row normalisation may still make W
     * asymmetric.
     */
    public boolean isSymmetric() {
        return matrix.raw().isSymmetric();
    }

    /**
     * {@return whether every pair is linked with the same weight} Position then means nothing, and no test is possible.
     */
    public boolean isUniform() {
        return matrix.isUniform();
    }

    /** {@return how the raw weights are scaled} */
    public Normalization normalization() {
        return matrix.isByRow() ? Normalization.ROW : Normalization.TOTAL;
    }

    /** {@return the id of each feature, as an unmodifiable list; empty if they have none} */
    public List<String> ids() {
        return metadata.ids();
    }

    /** {@return the name of the attribute that holds the {@link #ids}; empty if none was given} */
    public Optional<String> idField() {
        return Optional.ofNullable(metadata.idField());
    }

    /** {@return the places that these weights were built from or {@linkplain #at given}; empty if there are none} */
    public Optional<Places> places() {
        return Optional.ofNullable(metadata.places());
    }

    /** {@return how the weights were made, such as "queen contiguity", for summaries and captions} */
    public String description() {
        return metadata.description().toString();
    }

    /**
     * {@return the description with the numbers of features and links, for a log} The form may change between releases.
     */
    @Override
    public String toString() {
        return description() + ": " + Formatting.count(size(), "feature") + ", " + Formatting.count(links(), "link");
    }
}
