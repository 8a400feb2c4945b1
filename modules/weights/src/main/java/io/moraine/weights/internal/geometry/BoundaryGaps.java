package io.moraine.weights.internal.geometry;

import io.moraine.support.Workers;
import io.moraine.weights.support.Antimeridian;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.Shapes;
import java.util.Arrays;

/** The shortest distances between the outlines of features, in the plane or in kilometres on the sphere. */
final class BoundaryGaps implements Bridges.Gaps {
    private final Outlines outlines;
    private final Shapes shapes;
    private final boolean lonLat;
    private final BoxTree tree;

    BoundaryGaps(Shapes source, boolean lonLat, Workers workers) {
        this.lonLat = lonLat;
        shapes = lonLat ? Antimeridian.unwrap(source) : source;
        outlines = new Outlines(shapes, workers);
        tree = new BoxTree(outlines.boxes, shapes.size(), shapes.bounds(), workers);
    }

    @Override
    public Bridges.Search among(int[] groups) {
        BoxTree.OtherGroupSearch otherGroupSearch = tree.otherGroupSearch(groups);
        return (feature, best) -> {
            if (!shapes.isEmpty(feature)) {
                otherGroupSearch.visit(
                        groups[feature],
                        (boxes, box) -> atLeast(feature, boxes, box),
                        best::reach,
                        other -> best.offer(feature, other, gap(feature, other, best.reach())));
            }
        };
    }

    /**
     * Breaks ties between equal gaps: the link with the nearer centres comes first, and then the westernmost and
     * southernmost.
     */
    @Override
    public int compare(Bridges.Bridge a, Bridges.Bridge b) {
        return Arrays.compare(key(a), key(b));
    }

    private double[] key(Bridges.Bridge bridge) {
        double[] p = centre(bridge.from());
        double[] q = centre(bridge.to());
        return new double[] {(float) distance(p[0], p[1], q[0], q[1]), p[0] + q[0], p[1] + q[1]};
    }

    private double[] centre(int feature) {
        return new double[] {
            (outlines.minX(feature) + outlines.maxX(feature)) / 2, (outlines.minY(feature) + outlines.maxY(feature)) / 2
        };
    }

    /** The gap between two nodes of the outlines, or infinity if it is wider than {@code reach}. */
    private double gap(int a, int b, double reach) {
        if (atLeast(a, outlines.boxes, b) > reach) {
            return Double.POSITIVE_INFINITY;
        }
        if (outlines.isLeaf(a) && outlines.isLeaf(b)) {
            return Math.min(fromVertices(a, b), fromVertices(b, a));
        }
        if (outlines.isLeaf(b) || (!outlines.isLeaf(a) && outlines.halfPerimeter(a) > outlines.halfPerimeter(b))) {
            return throughChildren(b, a, reach);
        }
        return throughChildren(a, b, reach);
    }

    private double throughChildren(int node, int branch, double reach) {
        int left = outlines.left(branch);
        int right = outlines.right(branch);
        int nearer = atLeast(node, outlines.boxes, left) <= atLeast(node, outlines.boxes, right) ? left : right;
        double first = gap(node, nearer, reach);
        return Math.min(first, gap(node, left + right - nearer, Math.min(reach, first)));
    }

    private double fromVertices(int leaf, int other) {
        double least = Double.POSITIVE_INFINITY;
        for (int v = outlines.first(leaf); v <= outlines.last(leaf); v++) {
            for (int e = outlines.first(other); e < Math.max(outlines.last(other), outlines.first(other) + 1); e++) {
                least = Math.min(least, toEdge(shapes.x(v), shapes.y(v), e, Math.min(e + 1, outlines.last(other))));
            }
        }
        return least;
    }

    /**
     * Returns the distance from a point to an edge. On the sphere, the nearest point of the edge is found in a plane
     * that is true to scale at the point's latitude.
     */
    private double toEdge(double x, double y, int from, int to) {
        double scale = lonLat ? Math.cos(Math.toRadians(y)) : 1;
        double dx = shapes.x(to) - shapes.x(from);
        double dy = shapes.y(to) - shapes.y(from);
        double east = x - shapes.x(from) + (lonLat ? Antimeridian.towards(shapes.x(from) + dx / 2, x) : 0);
        double along = (east * dx * scale * scale + (y - shapes.y(from)) * dy) / (dx * dx * scale * scale + dy * dy);
        double share = along > 0 ? Math.min(along, 1) : 0;
        return distance(x, y, shapes.x(from) + share * dx, shapes.y(from) + share * dy);
    }

    private double distance(double x0, double y0, double x1, double y1) {
        return length(x1 - x0, y1 - y0, y0, y1);
    }

    /** Returns a lower bound on the distance between a node of the outlines and a box. */
    private double atLeast(int node, double[] boxes, int box) {
        double west = boxes[4 * box];
        double south = boxes[4 * box + 1];
        double east = boxes[4 * box + 2];
        double north = boxes[4 * box + 3];
        if (west > east) {
            return Double.POSITIVE_INFINITY;
        }
        double shift =
                lonLat ? Antimeridian.towards((outlines.minX(node) + outlines.maxX(node)) / 2, (west + east) / 2) : 0;
        return length(
                Math.max(0, Math.max(west + shift - outlines.maxX(node), outlines.minX(node) - east - shift)),
                Math.max(0, Math.max(south - outlines.maxY(node), outlines.minY(node) - north)),
                Math.max(outlines.maxY(node), -outlines.minY(node)),
                Math.max(north, -south));
    }

    /** Returns the length of a step (dx, dy). The latitudes of its ends matter only on the sphere. */
    private double length(double dx, double dy, double latitude, double otherLatitude) {
        if (!lonLat) {
            return Math.sqrt(dx * dx + dy * dy);
        }
        double haversine = Math.pow(Math.sin(Math.toRadians(dy / 2)), 2)
                + Math.cos(Math.toRadians(latitude))
                        * Math.cos(Math.toRadians(otherLatitude))
                        * Math.pow(Math.sin(Math.toRadians(dx / 2)), 2);
        return 2 * Distances.EARTH_RADIUS * Math.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
    }
}
