package io.moraine.weights.internal.geometry;

import io.moraine.spi.IntList;
import io.moraine.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** A static R-tree over boxes, packed along a Hilbert curve. Unlike JTS's {@code HPRtree} it holds no objects. */
final class BoxTree {
    private static final int FAN_OUT = 8;
    private static final int CURVE_BITS = 15;
    /** For each level from the items up: minX, minY, maxX, maxY of each node. */
    private final List<double[]> levels = new ArrayList<>();

    private final int[] items;

    /** Indexes the first n boxes, each minX, minY, maxX, maxY. An item with an inverted box is never found. */
    BoxTree(double[] boxes, int n, Envelope extent, Workers workers) {
        long[] keys = new long[n];
        double scale =
                ((1 << CURVE_BITS) - 1) / Math.max(Math.max(extent.getWidth(), extent.getHeight()), Double.MIN_NORMAL);
        workers.forEach("Index", n, 16_384, (from, to) -> {
            for (int i = from; i < to; i++) {
                int x = (int) (((boxes[4 * i] + boxes[4 * i + 2]) / 2 - extent.getMinX()) * scale);
                int y = (int) (((boxes[4 * i + 1] + boxes[4 * i + 3]) / 2 - extent.getMinY()) * scale);
                keys[i] = ((long) HilbertCode.encode(CURVE_BITS, x, y) << 32) | i;
            }
        });
        Arrays.sort(keys);
        items = new int[n];
        double[] level = new double[4 * n];
        for (int p = 0; p < n; p++) {
            items[p] = (int) keys[p];
            System.arraycopy(boxes, 4 * items[p], level, 4 * p, 4);
        }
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
}
