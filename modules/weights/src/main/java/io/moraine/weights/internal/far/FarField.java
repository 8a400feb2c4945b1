package io.moraine.weights.internal.far;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The matrix of a kernel of distance between all pairs of points, with a zero diagonal. It multiplies by a fast
 * multipole method that needs only the kernel's values (Fong and Darve 2009). Safe for concurrent use.
 */
public final class FarField {
    /** Up to this many points, the direct sums take about a second at most. */
    public static final int MOST_DIRECT = 10_000;

    /** About how many nanoseconds a product takes for each point. */
    public static final int STEPS = 8000;

    /**
     * The estimated error of one pair of boxes may reach this fraction of a row's norm. The estimate assumes the worst
     * points and errors all of one sign; the true errors are some thousand times smaller.
     */
    private static final double SHARE = 2e-5;

    final Surface surface;
    final List<Box> boxes;

    /** The feature at each position in the tree. The coordinates are stored in this order. */
    final int[] order;

    final double[][] chart;
    final double[][] axes;
    final KernelTable table;

    /** The kernel for pairs on opposite sides of the sphere, as a function of the squared chord to the antipode. */
    final KernelTable antipodal;

    final List<List<BoxPairs.Pair>> rounds;

    private FarField(
            double[][] coordinates,
            DoubleUnaryOperator kernel,
            double floor,
            Function<FarField, BoxPairs.Allowance> allowance,
            Workers workers) {
        surface = coordinates.length == 2 ? Surface.PLANE : Surface.SPHERE;
        chart = surface.chart(coordinates);
        order = IntStream.range(0, chart[0].length).toArray();
        boxes = Box.tree(surface, chart, order);
        axes = surface == Surface.PLANE
                ? chart
                : Stream.of(coordinates).map(this::inOrder).toArray(double[][]::new);
        double atFloor = kernel.applyAsDouble(floor);
        DoubleUnaryOperator floored = distance -> distance <= floor ? atFloor : kernel.applyAsDouble(distance);
        DoubleUnaryOperator ofSquare = square -> floored.applyAsDouble(surface.distance(square));
        if (surface == Surface.PLANE) {
            table = new KernelTable(ofSquare, floor * floor, Math.pow(surface.bound(boxes.get(0), boxes.get(0), 1), 2));
            antipodal = table;
        } else {
            table = new KernelTable(ofSquare, Math.pow(floor / Distances.EARTH_RADIUS, 2), 3);
            antipodal = new KernelTable(
                    square -> floored.applyAsDouble(Surface.HALF_WAY_ROUND - surface.distance(square)),
                    0,
                    floor < Distances.EARTH_RADIUS ? 3 : 0);
        }
        rounds = new BoxPairs(surface, boxes, kernel, floor, allowance.apply(this), workers).rounds();
    }

    /**
     * Builds the matrix of weights that decay with distance. Distances below {@code floor} count as {@code floor}.
     *
     * @param axes x and y in the plane, or x, y and z of unit vectors
     * @param largest the largest weight of each row
     */
    public static FarField ofDecay(
            double[][] axes, DoubleUnaryOperator kernel, double floor, double[] largest, Workers workers) {
        return new FarField(
                axes,
                kernel,
                floor,
                field -> {
                    double[] norms = new double[field.boxes.size()];
                    field.leastNorm(
                            field.boxes.get(0),
                            0,
                            distance -> kernel.applyAsDouble(Math.max(distance, floor)),
                            largest,
                            norms);
                    // Boxes with few points get a tighter bound. An outlying point has no large near weights to dwarf
                    // the errors, and its pairs cost little.
                    return (a, b) -> new BoxPairs.Allowed(
                            SHARE
                                    * Math.min(1, Math.min(a.count(), b.count()) / 50.0)
                                    * Math.min(norms[a.number] / b.count(), norms[b.number] / a.count()),
                            Math.min(norms[a.number], norms[b.number]));
                },
                workers);
    }

    /**
     * Returns a lower bound on the norms of a box's rows, from each point's nearest neighbour and the boxes that
     * contain it.
     */
    private double leastNorm(Box box, double inherited, DoubleUnaryOperator weight, double[] largest, double[] norms) {
        double own = box.count() == 1
                ? inherited
                : Math.max(inherited, Math.sqrt(box.count() - 1.0) * weight.applyAsDouble(surface.bound(box, box, 1)));
        DoubleStream below = box.isLeaf()
                ? IntStream.range(box.from, box.to).mapToDouble(p -> largest[order[p]])
                : Arrays.stream(Vectors.of(2, c -> leastNorm(box.children.get(c), own, weight, largest, norms)));
        norms[box.number] = Math.max(own, below.min().orElseThrow());
        return norms[box.number];
    }

    /** The mean of all n² distances. */
    public static double meanDistance(double[][] axes, Workers workers) {
        int n = axes[0].length;
        double[] squares = new double[n];
        for (double[] axis : axes) {
            double[] offsets = Vectors.centred(axis);
            Vectors.addScaled(squares, 1, Vectors.times(offsets, offsets));
        }
        // A lower bound on the result: points are on average no nearer to each other than to their centre.
        double least =
                Arrays.stream(squares).map(Math::sqrt).sum() / n * (axes.length == 2 ? 1 : Distances.EARTH_RADIUS);
        // On the sphere, the distance to a point is half the circumference less that to its antipode. So the points are
        // folded into one hemisphere, which leaves few antipodal pairs; those cost as much as near ones.
        double[] signs = axes.length == 2 ? Vectors.of(n, i -> 1) : sides(axes);
        var field = new FarField(
                Stream.of(axes).map(axis -> Vectors.times(signs, axis)).toArray(double[][]::new),
                distance -> distance,
                0,
                // The errors of all the pairs nearly cancel, which leaves the mean within about 1e-9.
                any -> (a, b) -> new BoxPairs.Allowed(1e-4 * least, Double.POSITIVE_INFINITY),
                workers);
        double folded =
                Vectors.dot(signs, field.multiply("Mean distance", new double[][] {signs}, 1, workers)[0]) / n / n;
        double balance = Vectors.sum(signs) / n;
        return folded + (1 - balance * balance) * Surface.HALF_WAY_ROUND / 2;
    }

    /** Returns 1 for each unit vector in the hemisphere around their mean, and −1 for the others. */
    private static double[] sides(double[][] axes) {
        double[] along = new double[axes[0].length];
        for (double[] axis : axes) {
            Vectors.addScaled(along, Vectors.sum(axis), axis);
        }
        return Vectors.of(along.length, i -> along[i] < 0 ? -1 : 1);
    }

    double[] inOrder(double[] values) {
        return Vectors.of(order.length, p -> values[order[p]]);
    }

    /** The first {@code plain} vectors are multiplied by the matrix, and the others by the squares of its entries. */
    public double[][] multiply(String phase, double[][] vectors, int plain, Workers workers) {
        // Vectors that are multiplied together share the kernel's values, but each takes some 50 bytes a point.
        int together = Math.max(3, 2_000_000 / order.length);
        double[][] products = new double[vectors.length][];
        for (int from = 0; from < vectors.length; from += together) {
            int to = Math.min(vectors.length, from + together);
            double[][] some = new MultipoleProduct(this, Arrays.copyOfRange(vectors, from, to), plain - from)
                    .compute(phase, workers);
            System.arraycopy(some, 0, products, from, some.length);
        }
        return products;
    }
}
