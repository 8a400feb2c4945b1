package io.moraine.weights.internal.geometry;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.support.Shapes;

/**
 * For each feature, a binary tree of boxes over runs of its edges, so that two long borders are compared only where
 * they come close. Node {@code f} is the root of feature {@code f}; a small polygon is a single leaf.
 */
final class Outlines {
    /** The most edges in a leaf. */
    static final int RUN = 32;

    final Shapes shapes;
    /** minX, minY, maxX, maxY of each node. */
    final double[] boxes;
    /** For a leaf, its first and last vertex. For a branch, the complemented index ({@code ~index}) of each child. */
    private final int[] links;
    /** Whether a leaf is part of a ring, and so bounds an area. */
    private final boolean[] ring;

    Outlines(Shapes shapes, Workers workers) {
        this.shapes = shapes;
        int n = shapes.size();
        int[] firstExtra = new int[n + 1];
        firstExtra[0] = n;
        for (int f = 0; f < n; f++) {
            int leaves = 0;
            for (int part = shapes.firstPart(f); part < shapes.firstPart(f + 1); part++) {
                leaves += runs(part);
            }
            firstExtra[f + 1] = firstExtra[f] + 2 * Math.max(0, leaves - 1);
        }
        boxes = new double[4 * firstExtra[n]];
        links = new int[2 * firstExtra[n]];
        ring = new boolean[firstExtra[n]];
        workers.forEach("Outlines", n, 2048, (from, to) -> {
            var leaves = new IntList();
            for (int f = from; f < to; f++) {
                build(f, firstExtra[f], leaves);
            }
        });
    }

    private int runs(int part) {
        return Math.max(1, (shapes.firstVertex(part + 1) - shapes.firstVertex(part) + RUN - 2) / RUN);
    }

    private void build(int feature, int free, IntList leaves) {
        leaves.clear();
        for (int part = shapes.firstPart(feature); part < shapes.firstPart(feature + 1); part++) {
            for (int run = 0; run < runs(part); run++) {
                leaves.add(part);
                leaves.add(shapes.firstVertex(part) + run * RUN);
            }
        }
        if (leaves.size() == 0) {
            BoxTree.clear(boxes, feature);
        } else {
            build(feature, free, leaves, 0, leaves.size() / 2);
        }
    }

    /** Builds a node over some leaves, and returns the next free node. */
    private int build(int node, int free, IntList leaves, int from, int to) {
        if (to - from == 1) {
            leaf(node, leaves.get(2 * from), leaves.get(2 * from + 1));
            return free;
        }
        int middle = (from + to) >>> 1;
        int next = build(free + 1, build(free, free + 2, leaves, from, middle), leaves, middle, to);
        links[2 * node] = ~free;
        links[2 * node + 1] = ~(free + 1);
        BoxTree.clear(boxes, node);
        BoxTree.include(boxes, node, boxes, free);
        BoxTree.include(boxes, node, boxes, free + 1);
        return next;
    }

    private void leaf(int node, int part, int first) {
        int last = Math.min(first + RUN, shapes.firstVertex(part + 1) - 1);
        double minX = shapes.x(first);
        double minY = shapes.y(first);
        double maxX = minX;
        double maxY = minY;
        for (int v = first + 1; v <= last; v++) {
            minX = Math.min(minX, shapes.x(v));
            maxX = Math.max(maxX, shapes.x(v));
            minY = Math.min(minY, shapes.y(v));
            maxY = Math.max(maxY, shapes.y(v));
        }
        boxes[4 * node] = minX;
        boxes[4 * node + 1] = minY;
        boxes[4 * node + 2] = maxX;
        boxes[4 * node + 3] = maxY;
        links[2 * node] = first;
        links[2 * node + 1] = last;
        ring[node] = shapes.kind(part) >= Shapes.SHELL;
    }

    boolean isLeaf(int node) {
        return links[2 * node] >= 0;
    }

    int left(int node) {
        return ~links[2 * node];
    }

    int right(int node) {
        return ~links[2 * node + 1];
    }

    int first(int leaf) {
        return links[2 * leaf];
    }

    int last(int leaf) {
        return links[2 * leaf + 1];
    }

    double minX(int node) {
        return boxes[4 * node];
    }

    double minY(int node) {
        return boxes[4 * node + 1];
    }

    double maxX(int node) {
        return boxes[4 * node + 2];
    }

    double maxY(int node) {
        return boxes[4 * node + 3];
    }

    /** Prefetches the vertices of a small feature by summing some of them. The sum itself means nothing. */
    double touch(int node) {
        int first = links[2 * node];
        int last = links[2 * node + 1];
        if (first < 0 || last <= first) {
            return 0;
        }
        int step = (last - first + 4) / 5;
        return minX(node)
                + shapes.x(first)
                + shapes.x(Math.min(last, first + step))
                + shapes.x(Math.min(last, first + 2 * step))
                + shapes.x(Math.min(last, first + 3 * step))
                + shapes.x(Math.min(last, first + 4 * step))
                + shapes.y(last);
    }

    double halfPerimeter(int node) {
        return maxX(node) - minX(node) + maxY(node) - minY(node);
    }

    /**
     * Whether a point is in the feature's area, by the even-odd rule, and farther than {@code margin} from its edge.
     */
    boolean hasInside(int feature, double x, double y, double margin) {
        return x > minX(feature)
                && x < maxX(feature)
                && y > minY(feature)
                && y < maxY(feature)
                && crosses(feature, x, y)
                && !isNear(feature, x, y, margin);
    }

    /** Whether a ray from the point towards larger x crosses an odd number of ring edges. */
    private boolean crosses(int node, double x, double y) {
        if (y < minY(node) || y > maxY(node) || x > maxX(node)) {
            return false;
        }
        if (!isLeaf(node)) {
            return crosses(left(node), x, y) ^ crosses(right(node), x, y);
        }
        boolean odd = false;
        for (int v = first(node); ring[node] && v < last(node); v++) {
            double y0 = shapes.y(v);
            double y1 = shapes.y(v + 1);
            if ((y0 > y) != (y1 > y) && x - shapes.x(v) < (y - y0) / (y1 - y0) * (shapes.x(v + 1) - shapes.x(v))) {
                odd = !odd;
            }
        }
        return odd;
    }

    private boolean isNear(int node, double x, double y, double margin) {
        if (x < minX(node) - margin || x > maxX(node) + margin || y < minY(node) - margin || y > maxY(node) + margin) {
            return false;
        }
        if (!isLeaf(node)) {
            return isNear(left(node), x, y, margin) || isNear(right(node), x, y, margin);
        }
        for (int v = first(node); v < last(node); v++) {
            if (EdgePair.isNear(
                    x - shapes.x(v),
                    y - shapes.y(v),
                    shapes.x(v + 1) - shapes.x(v),
                    shapes.y(v + 1) - shapes.y(v),
                    margin)) {
                return true;
            }
        }
        return false;
    }
}
