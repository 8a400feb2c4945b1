package io.moraine.weights.internal.geometry;

import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.HilbertOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;

/** A static R-tree over boxes, packed along a Hilbert curve. Unlike JTS's {@code HPRtree} it holds no objects. */
final class BoxTree {
    private static final int FAN_OUT = 8;

    /** For each level from the items up: minX, minY, maxX, maxY of each node. */
    private final List<double[]> levels = new ArrayList<>();

    private final int[] items;

    /** Indexes the first n boxes, each minX, minY, maxX, maxY. An item with an inverted box is never found. */
    BoxTree(double[] boxes, int n, Envelope extent, Workers workers) {
        items = HilbertOrder.of(
                n,
                i -> (boxes[4 * i] + boxes[4 * i + 2]) / 2,
                i -> (boxes[4 * i + 1] + boxes[4 * i + 3]) / 2,
                extent,
                workers);
        double[] own = new double[4 * n];
        workers.forEach("Index", n, 16_384, (from, to) -> {
            for (int p = from; p < to; p++) {

                System.arraycopy(boxes, 4 * items[p], own, 4 * p, 4);
            }
        });
        double[] level = own;
        levels.add(level);
        while (level.length > 4 * FAN_OUT) {
            level = parents(level);
            levels.add(level);
        }
    }

    private static double[] parents(double[] children) {
        int count = children.length / 4;
        double[] parents = new double[4 * ((count + FAN_OUT - 1) / FAN_OUT)];
        for (int child = 0; child < count; child++) {
            if (child % FAN_OUT == 0) {
                clear(parents, child / FAN_OUT);
            }
            include(parents, child / FAN_OUT, children, child);
        }
        return parents;
    }

    static void clear(double[] boxes, int box) {
        Arrays.fill(boxes, 4 * box, 4 * box + 2, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, 4 * box + 2, 4 * box + 4, Double.NEGATIVE_INFINITY);
    }

    static void include(double[] boxes, int box, double[] others, int other) {
        for (int axis = 0; axis < 2; axis++) {
            boxes[4 * box + axis] = Math.min(boxes[4 * box + axis], others[4 * other + axis]);
            boxes[4 * box + axis + 2] = Math.max(boxes[4 * box + axis + 2], others[4 * other + axis + 2]);
        }
    }

    /** The item at a position along the curve. */
    int item(int position) {
        return items[position];
    }

    /** Appends the items, at {@code firstPosition} or later, whose boxes meet the window. */
    void query(Envelope window, int firstPosition, IntList found) {
        query(levels.size() - 1, 0, window, firstPosition, found);
    }

    private void query(int depth, int firstNode, Envelope window, int firstPosition, IntList found) {
        double[] level = levels.get(depth);
        int end = Math.min(firstNode + FAN_OUT, level.length / 4);
        int shift = depth * Integer.numberOfTrailingZeros(FAN_OUT);
        for (int node = Math.max(firstNode, firstPosition >> shift); node < end; node++) {
            if (level[4 * node] <= window.getMaxX()
                    && level[4 * node + 2] >= window.getMinX()
                    && level[4 * node + 1] <= window.getMaxY()
                    && level[4 * node + 3] >= window.getMinY()) {
                if (depth == 0) {
                    found.add(items[node]);
                } else {
                    query(depth - 1, node * FAN_OUT, window, firstPosition, found);
                }
            }
        }
    }

    /** Gives the distance to one box in an array of boxes. */
    @FunctionalInterface
    interface Measure {
        double to(double[] boxes, int box);
    }

    OtherGroupSearch otherGroupSearch(int[] groups) {
        return new OtherGroupSearch(groups);
    }

    /** Searches the items that are outside a given group, skipping every node whose items are all in that group. */
    final class OtherGroupSearch {
        private static final int MIXED = -1;
        /** For each level and node, the group of all its items, or {@link #MIXED}. */
        private final int[][] owners = new int[levels.size()][];

        private OtherGroupSearch(int[] groups) {
            owners[0] = Arrays.stream(items).map(item -> groups[item]).toArray();
            for (int depth = 1; depth < owners.length; depth++) {
                int[] children = owners[depth - 1];
                int[] parents = new int[levels.get(depth).length / 4];
                for (int c = 0; c < children.length; c++) {
                    parents[c / FAN_OUT] =
                            c % FAN_OUT == 0 || parents[c / FAN_OUT] == children[c] ? children[c] : MIXED;
                }
                owners[depth] = parents;
            }
        }

        /** Visits the items whose boxes are within the reach, which may shrink meanwhile. Nearer nodes come first. */
        void visit(int group, Measure measure, DoubleSupplier reach, IntConsumer visitor) {
            visit(owners.length - 1, 0, group, measure, reach, visitor);
        }

        private void visit(
                int depth, int firstNode, int group, Measure measure, DoubleSupplier reach, IntConsumer visitor) {
            double[] distances = Vectors.of(
                    Math.min(FAN_OUT, owners[depth].length - firstNode),
                    k -> owners[depth][firstNode + k] == group
                            ? Double.POSITIVE_INFINITY
                            : measure.to(levels.get(depth), firstNode + k));
            while (true) {
                int nearest = 0;
                for (int k = 1; k < distances.length; k++) {
                    nearest = distances[k] < distances[nearest] ? k : nearest;
                }
                if (!(distances[nearest] <= reach.getAsDouble())) {
                    return;
                }
                distances[nearest] = Double.POSITIVE_INFINITY;
                if (depth == 0) {
                    visitor.accept(items[firstNode + nearest]);
                } else {
                    visit(depth - 1, (firstNode + nearest) * FAN_OUT, group, measure, reach, visitor);
                }
            }
        }
    }
}
