package io.moraine.weights.internal.far;

import io.moraine.support.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One fast multipole multiplication: moments are gathered up the tree, pairs of boxes interact, and their fields are
 * passed down to the points.
 */
final class MultipoleProduct {
    private static final int ORDER = Chebyshev.ORDER;

    private final FarField field;
    private final int plain;

    /** The input values, indexed by vector and then by position in the tree. */
    private final double[][] charges;

    private final double[][] sums;

    /** The moments, indexed by box and then by vector. */
    private final double[][][] moments;

    private final double[][][] coefficients;

    MultipoleProduct(FarField field, double[][] vectors, int plain) {
        this.field = field;
        this.plain = plain;
        charges = Stream.of(vectors).map(field::inOrder).toArray(double[][]::new);
        sums = new double[vectors.length][field.order.length];
        moments = new double[field.boxes.size()][vectors.length][ORDER * ORDER];
        coefficients = new double[field.boxes.size()][vectors.length][ORDER * ORDER];
    }

    double[][] compute(String phase, Workers workers) {
        List<Box> boxes = field.boxes;
        inLeaves(this::gather, workers);
        for (int b = boxes.size() - 1; b >= 0; b--) {
            shift(boxes.get(b), true);
        }
        double all = field.rounds.stream().mapToInt(List::size).sum();
        int done = 0;
        for (List<BoxPairs.Pair> round : field.rounds) {
            workers.quiet().forEach(phase, round.size(), 8, (from, to) -> round.subList(from, to)
                    .forEach(this::interact));
            done += round.size();
            workers.report(phase, done / all);
        }
        boxes.forEach(box -> shift(box, false));
        inLeaves(this::spread, workers);
        for (int v = 0; v < sums.length; v++) {
            for (int p = 0; p < field.order.length; p++) {
                charges[v][field.order[p]] = sums[v][p];
            }
        }
        return charges;
    }

    @FunctionalInterface
    private interface PointStep {
        void at(Box leaf, int place, double[] across, double[] up);
    }

    /** Calls {@code step} for each point, with the values there of its leaf's polynomials. */
    private void inLeaves(PointStep step, Workers workers) {
        List<Box> leaves = field.boxes.stream().filter(Box::isLeaf).toList();
        workers.quiet().forEach("", leaves.size(), 16, (from, to) -> {
            double[] across = new double[ORDER];
            double[] up = new double[ORDER];
            for (Box leaf : leaves.subList(from, to)) {
                for (int p = leaf.from; p < leaf.to; p++) {
                    Chebyshev.polynomials(leaf.local(0, field.chart[0][p]), across);
                    Chebyshev.polynomials(leaf.local(1, field.chart[1][p]), up);
                    step.at(leaf, p, across, up);
                }
            }
        });
    }

    private void gather(Box leaf, int place, double[] across, double[] up) {
        for (int v = 0; v < charges.length; v++) {
            double[] own = moments[leaf.number][v];
            for (int a = 0; a < ORDER; a++) {
                double factor = charges[v][place] * across[a];
                for (int b = 0; b < ORDER; b++) {
                    own[a * ORDER + b] += factor * up[b];
                }
            }
        }
    }

    private void spread(Box leaf, int place, double[] across, double[] up) {
        for (int v = 0; v < charges.length; v++) {
            for (int a = 0; a < ORDER; a++) {
                sums[v][place] += across[a] * Chebyshev.dot(up, coefficients[leaf.number][v], a * ORDER);
            }
        }
    }

    private void shift(Box parent, boolean upward) {
        for (Box child : parent.children) {
            double[][] across = Chebyshev.shift(parent, child, 0);
            double[][] up = Chebyshev.shift(parent, child, 1);
            across = upward ? across : Chebyshev.transposed(across);
            up = upward ? up : Chebyshev.transposed(up);
            double[][] from = upward ? moments[child.number] : coefficients[parent.number];
            double[][] to = upward ? moments[parent.number] : coefficients[child.number];
            for (int v = 0; v < charges.length; v++) {
                Chebyshev.addProduct(across, from[v], ORDER, up, to[v], ORDER);
            }
        }
    }

    /** The points or the nodes of one side of a pair, with their charges and what they receive. */
    private final class Sites {
        final BoxPairs.Side side;
        final double[][] axes;
        final double[][] given;
        final double[][] received;

        Sites(BoxPairs.Side side) {
            this.side = side;
            Box box = side.box();
            received = new double[charges.length][side.size()];
            if (side.isExact()) {
                axes = slices(field.axes, box);
                given = slices(charges, box);
                return;
            }
            axes = new double[field.axes.length][side.size()];
            given = new double[charges.length][side.size()];
            field.surface.grid(Chebyshev.nodes(box, 0, side.across()), Chebyshev.nodes(box, 1, side.up()), axes);
            for (int v = 0; v < charges.length; v++) {
                Chebyshev.toCharges(moments[box.number][v], side.across(), side.up(), given[v]);
            }
        }

        void deliver() {
            Box box = side.box();
            for (int v = 0; v < charges.length; v++) {
                if (side.isExact()) {
                    for (int k = 0; k < box.count(); k++) {
                        sums[v][box.from + k] += received[v][k];
                    }
                } else {
                    Chebyshev.fromValues(received[v], side.across(), side.up(), coefficients[box.number][v]);
                }
            }
        }
    }

    private static double[][] slices(double[][] arrays, Box box) {
        double[][] slices = new double[arrays.length][];
        Arrays.setAll(slices, a -> Arrays.copyOfRange(arrays[a], box.from, box.to));
        return slices;
    }

    private void interact(BoxPairs.Pair pair) {
        Box box = pair.a().box();
        boolean alone = box == pair.b().box();
        if (alone && !pair.a().isExact()) {
            withinFloor(box);
            return;
        }
        boolean swap = pair.a().size() > pair.b().size();
        var few = new Sites(swap ? pair.b() : pair.a());
        Sites many = alone ? few : new Sites(swap ? pair.a() : pair.b());
        boolean opposite = !alone
                && field.surface == Surface.SPHERE
                && IntStream.range(0, 3)
                                .mapToDouble(a -> few.axes[a][0] * many.axes[a][0])
                                .sum()
                        < 0;
        double[] weights = new double[many.side.size()];
        for (int i = 0; i < few.side.size(); i++) {
            int count = alone ? i : weights.length;
            squaredChords(few.axes, i, opposite ? -1 : 1, many.axes, weights, count);
            (opposite ? field.antipodal : field.table).apply(weights, count);
            for (int v = 0; v < charges.length; v++) {
                for (int k = 0; v == Math.max(0, plain) && k < count; k++) {
                    weights[k] *= weights[k];
                }
                few.received[v][i] += exchange(weights, count, few.given[v][i], many.given[v], many.received[v]);
            }
        }
        few.deliver();
        if (!alone) {
            many.deliver();
        }
    }

    /**
     * Sums within a leaf whose points are all closer than the distance floor, so that all weights are equal. It may
     * hold any number of coincident points.
     */
    private void withinFloor(Box box) {
        double[] weight = {0};
        field.table.apply(weight, 1);
        for (int v = 0; v < charges.length; v++) {
            double own = v < plain ? weight[0] : weight[0] * weight[0];
            double total = moments[box.number][v][0];
            for (int p = box.from; p < box.to && box.count() > 1; p++) {
                sums[v][p] += own * (total - charges[v][p]);
            }
        }
    }

    private static void squaredChords(double[][] from, int i, int sign, double[][] to, double[] squares, int count) {
        double x = sign * from[0][i];
        double y = sign * from[1][i];
        double[] xs = to[0];
        double[] ys = to[1];
        if (to.length == 2) {
            for (int k = 0; k < count; k++) {
                squares[k] = (xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y);
            }
            return;
        }
        double z = sign * from[2][i];
        double[] zs = to[2];
        for (int k = 0; k < count; k++) {
            squares[k] = (xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y) + (zs[k] - z) * (zs[k] - z);
        }
    }

    /**
     * Applies one point's weights in both directions: adds its weighted charge to {@code received}, and returns the
     * weighted sum of {@code others}.
     */
    private static double exchange(double[] weights, int count, double charge, double[] others, double[] received) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += weights[k] * others[k];
            received[k] += weights[k] * charge;
        }
        return sum;
    }
}
