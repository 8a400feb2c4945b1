package io.moraine.weights.internal.far;

import java.util.ArrayList;
import java.util.List;

/** A node of a binary tree of points: a range of them in the tree's order, and their bounds on a {@link Surface}. */
final class Box {
    /** Leaves of this size balance the pairs that are summed directly against those that are interpolated. */
    private static final int LEAF = 160;

    final int number;
    final int from;
    final int to;
    final double[] centre = new double[2];
    final double[] half = new double[2];

    /** No children, or two. Coincident points stay in one leaf, however many they are. */
    final List<Box> children = new ArrayList<>(2);

    /** For each axis, the coordinate at which the box would be split. */
    private final double[] cuts = new double[2];

    private Box(int number, int from, int to, double[][] chart) {
        this.from = from;
        this.to = to;
        this.number = number;
        for (int axis = 0; axis < 2; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int p = from; p < to; p++) {
                least = Math.min(least, chart[axis][p]);
                most = Math.max(most, chart[axis][p]);
            }
            half[axis] = (most - least) / 2;
            centre[axis] = least + half[axis];
            cuts[axis] = Math.min(centre[axis], Math.nextDown(most));
        }
    }

    /**
     * Builds the tree and returns every box, each before its children. It rearranges {@code chart} and {@code order}
     * into the tree's order.
     */
    static List<Box> tree(Surface surface, double[][] chart, int[] order) {
        List<Box> all = new ArrayList<>();
        grow(0, order.length, surface, chart, order, all);
        return all;
    }

    private static Box grow(int from, int to, Surface surface, double[][] chart, int[] order, List<Box> all) {
        var box = new Box(all.size(), from, to, chart);
        all.add(box);
        int wider = surface.halfLength(box, 0) >= surface.halfLength(box, 1) ? 0 : 1;
        if (box.count() > LEAF && box.half[wider] > 0) {
            int middle = box.partition(chart, order, wider, box.cuts[wider]);
            box.children.add(grow(from, middle, surface, chart, order, all));
            box.children.add(grow(middle, to, surface, chart, order, all));
        }
        return box;
    }

    private int partition(double[][] chart, int[] order, int axis, double cut) {
        int middle = from;
        for (int p = from; p < to; p++) {
            if (chart[axis][p] <= cut) {
                for (double[] values : chart) {
                    double held = values[p];
                    values[p] = values[middle];
                    values[middle] = held;
                }
                int held = order[p];
                order[p] = order[middle];
                order[middle++] = held;
            }
        }
        return middle;
    }

    int count() {
        return to - from;
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    /** A coordinate on the scale where this box runs from −1 to 1. */
    double local(int axis, double coordinate) {
        return half[axis] == 0 ? 0 : (coordinate - centre[axis]) / half[axis];
    }
}
