package io.moraine.weights;

import io.moraine.InputException;
import io.moraine.spi.Backed;
import io.moraine.spi.Workers;
import io.moraine.spi.text.Words;
import io.moraine.weights.internal.Entries;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.NearestGraph;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.algebra.ComputedWeights;
import io.moraine.weights.internal.algebra.Decay;
import io.moraine.weights.spi.NeighbourGraph;
import io.moraine.weights.spi.WeightMatrix;
import io.moraine.weights.spi.Weights;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
 * so build them once and use them for every variable. Distance decay links all pairs but stores none of them. Bad
 * arguments throw {@link InputException}, and a feature that does not exist {@link IndexOutOfBoundsException}.
 */
public final class SpatialWeights extends Backed<WeightMatrix> {
    /** What travels with the matrix. */
    private record Labels(String description, @Nullable Places places, List<String> ids, @Nullable String idField) {}

    private final WeightMatrix matrix;
    private final Labels labels;

    private SpatialWeights(WeightMatrix matrix, Labels labels) {
        super(matrix);
        this.matrix = matrix;
        this.labels = labels;
    }

    private static SpatialWeights of(Weights raw, Weights.Rows rows, boolean byRow, Labels labels, Workers workers) {
        Places places = labels.places();
        Function<Workers, NeighbourGraph> graph =
                others -> places != null && places.geography().isMeasurable()
                        ? places.geography().graph(others)
                        : NearestGraph.of(raw);
        return new SpatialWeights(new WeightMatrix(raw, rows, byRow, graph, workers), labels);
    }

    private static SpatialWeights of(Weights raw, String description, @Nullable Places places) {
        Workers workers = places == null ? Workers.all() : places.workers();
        return of(raw, raw.rows(workers), false, new Labels(description, places, List.of(), null), workers);
    }

    /** Links geometries in the plane that touch or overlap. */
    public static SpatialWeights queen(List<? extends @Nullable Geometry> geometries) {
        return queen(Places.of(geometries));
    }

    /** Links geometries that touch or overlap. A border counts even if its sides share no vertex, or are invalid. */
    public static SpatialWeights queen(Places places) {
        return of(places.contiguity(false), "queen contiguity", places);
    }

    /** Links geometries in the plane that share a stretch of boundary, or overlap. */
    public static SpatialWeights rook(List<? extends @Nullable Geometry> geometries) {
        return rook(Places.of(geometries));
    }

    /** Like {@link #queen(Places)}, but touching at corners is not enough. */
    public static SpatialWeights rook(Places places) {
        return of(places.contiguity(true), "rook contiguity", places);
    }

    /**
     * Links each feature to its k nearest, which is not symmetric. Ties are settled by coordinates, not by order, and
     * features in exactly the same place are taken all together, even if that makes more than k.
     */
    public static SpatialWeights nearest(Places places, int k) {
        if (k < 1 || k >= places.size()) {
            throw new InputException("Among " + Words.count(places.size(), "feature") + ", there cannot be " + k
                    + " nearest neighbours.");
        }
        return of(
                Neighbourhoods.nearest(places.distances(), k, places.budget(), places.workers()),
                Words.count(k, "nearest neighbour"),
                places);
    }

    /** Links features no farther apart than the radius. {@link Places#longestNearestDistance} leaves no isolate. */
    public static SpatialWeights band(Places places, double radius) {
        return of(
                Neighbourhoods.band(places.distances(), Places.length(radius), places.budget(), places.workers()),
                "band of " + Words.number(radius, 6),
                places);
    }

    /** Weighs every pair by its distance to the power of minus the exponent, which is above 0 and at most 12. */
    public static SpatialWeights power(Places places, double exponent) {
        if (!(exponent > 0 && exponent <= 12)) {
            throw new InputException("The exponent must be above 0 and at most 12.");
        }
        if (places.floor() == 0) {
            places.coincidentPair().ifPresent(pair -> {
                throw new InputException("Features " + pair[0] + " and " + pair[1]
                        + " are at distance 0, where power weights are infinite. Set Places.minDistance.");
            });
        }
        return of(
                ComputedWeights.of(places.distances(), new Decay.Power(exponent, places.floor())),
                "inverse distance to the power " + Words.number(exponent, 12),
                places);
    }

    /** Weighs every pair by exp(−distance / scale). Chen (2013) takes {@link Places#meanDistance} as the scale. */
    public static SpatialWeights exponential(Places places, double scale) {
        if (Places.length(scale) == 0) {
            throw new InputException("The scale must be above 0.");
        }
        return of(
                ComputedWeights.of(places.distances(), new Decay.Exponential(scale, places.floor())),
                "exponential decay with scale " + Words.number(scale, 6),
                places);
    }

    /** Links each feature to those in its list, equally. */
    public static SpatialWeights ofNeighbours(int[][] neighbours) {
        return of(Entries.ofRows(neighbours, null, "weight"), "given neighbours", null);
    }

    /** Links each feature to those in its list, with the weights at the same positions. */
    public static SpatialWeights ofNeighbours(int[][] neighbours, double[][] weights) {
        return of(Entries.ofRows(neighbours, weights, "weight"), "given weights", null);
    }

    /** From a square matrix with a zero diagonal and no negative entry. */
    public static SpatialWeights ofMatrix(double[][] matrix) {
        return of(Entries.ofMatrix(matrix, "weight"), "given weights", null);
    }

    /** From directed links among n features, in any order. */
    public static SpatialWeights ofLinks(int n, int[] from, int[] to, double[] weights) {
        return of(Entries.of(n, from, to, weights, "weight"), "given weights", null);
    }

    /** The same links, scaled another way. */
    public SpatialWeights normalized(Normalization normalization) {
        return Objects.requireNonNull(normalization, "normalization") == normalization()
                ? this
                : of(matrix.raw(), matrix.rawRows(), normalization == Normalization.ROW, labels, matrix.workers());
    }

    /** Links, equally, the features that are at most so many steps apart. */
    public SpatialWeights upToOrder(int order) {
        if (order < 1) {
            throw new InputException("The order must be at least 1.");
        }
        LinkBudget budget =
                labels.places() == null ? LinkBudget.DEFAULT : labels.places().budget();
        return derived(Neighbourhoods.upToOrder(matrix.raw(), order, budget, matrix.workers()), labels)
                .describedAs(description() + " up to order " + order);
    }

    /**
     * The links among some distinct features, numbered anew in the order given and normalised again. Links to the
     * others are lost, so nearest neighbours are not replaced.
     */
    public SpatialWeights subset(int[] features) {
        int[] kept = Entries.features(features, size());
        return derived(
                matrix.raw().subset(kept),
                new Labels(
                        description(),
                        labels.places() == null ? null : labels.places().subset(kept),
                        ids().isEmpty()
                                ? ids()
                                : Arrays.stream(kept).mapToObj(ids()::get).toList(),
                        labels.idField()));
    }

    private SpatialWeights derived(Weights raw, Labels other) {
        return of(raw, raw.rows(matrix.workers()), matrix.isByRow(), other, matrix.workers());
    }

    /**
     * With the places of the features, by which the robust tests judge smoothness. Without any, they go by the links.
     */
    public SpatialWeights at(Places places) {
        requireSize(places.size(), "place");
        return of(
                matrix.raw(),
                matrix.rawRows(),
                matrix.isByRow(),
                new Labels(description(), places, ids(), labels.idField()),
                places.workers());
    }

    /** With an id for each feature, and the field that holds them if there is one, as weights files have. */
    public SpatialWeights withIds(List<String> ids, @Nullable String idField) {
        requireSize(ids.size(), "id");
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!seen.add(id)) {
                throw new InputException("Two features have the id '" + id + "'.");
            }
        }
        return new SpatialWeights(matrix, new Labels(description(), labels.places(), List.copyOf(ids), idField));
    }

    /** With other words for summaries and captions. */
    public SpatialWeights describedAs(String description) {
        return new SpatialWeights(matrix, new Labels(description, labels.places(), ids(), labels.idField()));
    }

    private void requireSize(int count, String noun) {
        if (count != size()) {
            throw new InputException("The weights are for " + Words.count(size(), "feature") + ", but got "
                    + Words.count(count, noun) + ".");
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
        return labels.ids();
    }

    public Optional<String> idField() {
        return Optional.ofNullable(labels.idField());
    }

    public Optional<Places> places() {
        return Optional.ofNullable(labels.places());
    }

    /** Such as "queen contiguity". */
    public String description() {
        return labels.description();
    }

    @Override
    public String toString() {
        return description() + ": " + Words.count(size(), "feature") + ", " + Words.count(links(), "link");
    }
}
