package io.moraine.weights.internal;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.support.NeighbourSearch;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree over points in space, laid out in place: a node is a range, split at its middle element.
 *
 * <p>Equally near points are ranked by their coordinates, so the k nearest do not depend on row order unless points
 * coincide.
 */
final class KdTree implements NeighbourSearch {
    private static final int LEAF = 12;
    /** Fewer points than this are not worth a thread. */
    private static final int MIN_POINTS_PER_THREAD = 20_000;

    private final PointDistances points;
    /** Coordinates by axis, of which there are two or three, in tree order. */
    private final double[][] axes;

    private final double[] x;
    private final double[] y;
    private final int[] features;
    private final int[] positions;
    private final byte[] splitAxis;

    KdTree(PointDistances points, double[][] coordinates, Workers workers) {
        this.points = points;
        int n = points.size();
        axes = Arrays.stream(coordinates).map(double[]::clone).toArray(double[][]::new);
        x = axes[0];
        y = axes[1];
        features = IntStream.range(0, n).toArray();
        splitAxis = new byte[n];
        var branches = new IntList();
        split(0, n, Math.max(MIN_POINTS_PER_THREAD, n / 4), branches);
        workers.quiet()
                .forEach(
                        "",
                        branches.size() / 2,
                        1,
                        (b, end) -> split(branches.get(2 * b), branches.get(2 * b + 1), LEAF, null));
        positions = new int[n];
        for (int p = 0; p < n; p++) {
            positions[features[p]] = p;
        }
    }

    /**
     * Builds the tree over a range until the pieces have at most {@code most} points. If {@code left} is given, it
     * receives the start and end of each piece.
     */
    private void split(int from, int to, int most, @Nullable IntList left) {
        if (to - from <= most) {
            if (left != null) {
                left.add(from);
                left.add(to);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        splitAxis[middle] = widestAxis(from, to);
        select(axes[splitAxis[middle]], from, to - 1, middle);
        split(from, middle, most, left);
        split(middle + 1, to, most, left);
    }

    /**
     * Returns the axis along which a range of points spreads most. A sample is enough: a poor choice costs time, never
     * correctness.
     */
    private byte widestAxis(int from, int to) {
        int stride = Math.max(1, (to - from) / 16);
        int widest = 0;
        double width = -1;
        for (int a = 0; a < axes.length; a++) {
            double min = axes[a][from];
            double max = min;
            for (int p = from; p < to; p += stride) {
                min = Math.min(min, axes[a][p]);
                max = Math.max(max, axes[a][p]);
            }
            if (max - min > width) {
                width = max - min;
                widest = a;
            }
        }
        return (byte) widest;
    }

    /** Hoare's selection: puts the element of the given rank in its sorted place. */
    private void select(double[] keys, int first, int last, int rank) {
        int left = first;
        int right = last;
        while (left < right) {
            double pivot = keys[(left + right) >>> 1];
            int i = left;
            int j = right;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            if (j < rank) {
                left = i;
            }
            if (rank < i) {
                right = j;
            }
        }
    }

    private void swap(int p, int q) {
        for (double[] axis : axes) {
            double held = axis[p];
            axis[p] = axis[q];
            axis[q] = held;
        }
        int held = features[p];
        features[p] = features[q];
        features[q] = held;
    }

    @Override
    public int size() {
        return features.length;
    }

    @Override
    public int featureAt(int position) {
        return features[position];
    }

    @Override
    public void within(int i, double radius, IntList found) {
        double chord = points.chord(radius);
        within(positions[i], chord * chord, 0, size(), found);
    }

    private void within(int centre, double reach, int from, int to, IntList found) {
        if (to - from <= LEAF) {
            for (int p = from; p < to; p++) {
                if (p != centre && squared(centre, p) <= reach) {
                    found.add(features[p]);
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double offset = offset(centre, middle);
        if (offset * offset <= reach) {
            within(centre, reach, middle, middle + 1, found);
        }
        if (offset <= 0 || offset * offset <= reach) {
            within(centre, reach, from, middle, found);
        }
        if (offset >= 0 || offset * offset <= reach) {
            within(centre, reach, middle + 1, to, found);
        }
    }

    @Override
    public void nearest(int i, int k, IntList found) {
        var best = new NearestCandidates(k, this::compare);
        nearest(positions[i], 0, size(), best);
        best.appendTo(found);
    }

    private void nearest(int centre, int from, int to, NearestCandidates best) {
        if (to - from <= LEAF) {
            for (int p = from; p < to; p++) {
                if (p != centre) {
                    best.offer(features[p], squared(centre, p));
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double offset = offset(centre, middle);
        boolean left = offset < 0;
        nearest(centre, left ? from : middle + 1, left ? middle : to, best);
        if (offset * offset <= best.reach()) {
            nearest(centre, middle, middle + 1, best);
            nearest(centre, left ? middle + 1 : from, left ? to : middle, best);
        }
    }

    private int compare(int i, int j) {
        for (double[] axis : axes) {
            int order = Double.compare(axis[positions[i]], axis[positions[j]]);
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(i, j);
    }

    private double offset(int centre, int middle) {
        double[] axis = axes[splitAxis[middle]];
        return axis[centre] - axis[middle];
    }

    private double squared(int p, int q) {
        double dx = x[p] - x[q];
        double dy = y[p] - y[q];
        double dz = axes.length > 2 ? axes[2][p] - axes[2][q] : 0;
        return dx * dx + dy * dy + dz * dz;
    }
}
