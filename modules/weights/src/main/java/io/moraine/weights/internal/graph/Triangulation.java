package io.moraine.weights.internal.graph;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * A Delaunay triangulation of points in the plane, made by inserting them one by one and flipping edges (Lawson 1977).
 * One more vertex, at infinity, closes it, so that every edge has a triangle on both sides.
 *
 * <p>Triangle t has the corners 3t, 3t + 1 and 3t + 2, anticlockwise. The edge of a corner is the one that faces it.
 * Which side of a line a point lies on is decided by JTS. Its own triangulator fails on some rotated grids.
 */
final class Triangulation {
    private final double[] x;
    private final double[] y;
    private final int infinity;
    private final int[] vertices;
    private final int[] opposites;
    private final int[] twins;
    private final IntList unchecked = new IntList();
    private int corners;
    private int recent;

    /**
     * Triangulates points. For speed, points that are close in the arrays should be close in the plane. Points with NaN
     * are the vertex {@code infinity}, whose index may also lie past the end of the arrays. If all the other points are
     * collinear, there are no triangles.
     */
    Triangulation(double[] x, double[] y, int infinity, Workers workers) {
        this.x = x;
        this.y = y;
        this.infinity = infinity;
        vertices = new int[6 * x.length];
        opposites = new int[vertices.length];
        twins = IntStream.range(0, x.length)
                .map(p -> Double.isNaN(x[p]) ? infinity : p)
                .toArray();
        int[] seed = seed();
        if (seed.length == 0) {
            return;
        }
        start(seed[0], seed[1], seed[2]);
        // Points are inserted in passes from coarse to fine. In a single sweep, a grid would have long fans of edges to
        // flip.
        for (int stride = 1 << 16; stride > 0; stride >>= 4) {
            for (int p = 0; p < x.length; p += stride) {
                if (p % 4096 == 0) {
                    workers.report("Triangulation", stride > 1 ? 0 : (double) p / x.length);
                }
                if (!Double.isNaN(x[p]) && (stride == 1 << 16 || p % (stride << 4) != 0)) {
                    insert(p);
                }
            }
        }
    }

    int corners() {
        return corners;
    }

    int vertex(int corner) {
        return vertices[corner];
    }

    /** The corner that faces the same edge from its other side. */
    int opposite(int corner) {
        return opposites[corner];
    }

    /** Returns the vertex that represents a point: itself, or another that coincides with it. */
    int twin(int point) {
        return twins[point];
    }

    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static int previous(int corner) {
        return corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    private boolean coincide(int p, int q) {
        return x[p] == x[q] && y[p] == y[q];
    }

    /** 1 if p is to the left of the way from a to b, −1 if to the right, and 0 if on it. */
    private int side(int a, int b, int p) {
        return CGAlgorithmsDD.orientationIndex(x[a], y[a], x[b], y[b], x[p], y[p]);
    }

    private IntStream points() {
        return IntStream.range(0, x.length).filter(p -> !Double.isNaN(x[p]));
    }

    /** Finds three points that turn anticlockwise for the first triangle, or none if all are collinear. */
    private int[] seed() {
        int a = points().findFirst().orElse(0);
        int b = points().filter(p -> !coincide(a, p)).findFirst().orElse(a);
        return points().filter(c -> side(a, b, c) != 0)
                .mapToObj(c -> side(a, b, c) > 0 ? new int[] {a, b, c} : new int[] {b, a, c})
                .findFirst()
                .orElse(new int[0]);
    }

    /** Creates the first triangle, and the three outer ones that join its edges to the vertex at infinity. */
    private void start(int a, int b, int c) {
        set(0, a, b, c);
        set(3, a, c, b);
        join(0, 3);
        join(1, 5);
        join(2, 4);
        corners = 6;
        split(3, infinity);
    }

    private void set(int first, int a, int b, int c) {
        vertices[first] = a;
        vertices[first + 1] = b;
        vertices[first + 2] = c;
    }

    private void join(int corner, int other) {
        opposites[corner] = other;
        opposites[other] = corner;
    }

    /** Makes three triangles of one. The new vertex is the first corner of each. */
    private void split(int first, int p) {
        int[] parts = {first, corners, corners + 3};
        int[] old = Arrays.copyOfRange(vertices, first, first + 3);
        int[] outside = Arrays.copyOfRange(opposites, first, first + 3);
        corners += 6;
        for (int k = 0; k < 3; k++) {
            set(parts[k], p, old[(k + 1) % 3], old[(k + 2) % 3]);
            join(parts[k], outside[k]);
            join(parts[k] + 1, parts[(k + 1) % 3] + 2);
        }
    }

    private void insert(int p) {
        int first = locate(p);
        for (int corner = first; corner < first + 3; corner++) {
            if (vertices[corner] != infinity && coincide(vertices[corner], p)) {
                twins[p] = vertices[corner];
                return;
            }
        }
        split(first, p);
        recent = first;
        unchecked.add(first);
        unchecked.add(corners - 6);
        unchecked.add(corners - 3);
        while (unchecked.size() > 0) {
            int corner = unchecked.get(unchecked.size() - 1);
            unchecked.truncate(unchecked.size() - 1);
            if (mustFlip(corner)) {
                flip(corner);
            }
        }
    }

    private int cornerAtInfinity(int first) {
        for (int corner = first; corner < first + 3; corner++) {
            if (vertices[corner] == infinity) {
                return corner;
            }
        }
        return -1;
    }

    /**
     * Walks from the last insertion to the triangle that holds a point, or to an outer one whose edge it lies beyond.
     */
    private int locate(int p) {
        int outer = cornerAtInfinity(recent);
        int at = outer < 0 ? recent : opposites[outer];
        for (int inside = 0; inside < 3; ) {
            if (side(vertices[next(at)], vertices[previous(at)], p) >= 0) {
                inside++;
            } else if (vertices[opposites[at]] == infinity) {
                return opposites[at] / 3 * 3;
            } else {
                at = opposites[at];
                inside = 1;
            }
            at = next(at);
        }
        return at / 3 * 3;
    }

    /**
     * Whether the edge that faces a new vertex must be flipped: the vertex lies on it, or in the circumcircle of the
     * triangle beyond it. For an outer triangle, that circle is a half-plane.
     */
    private boolean mustFlip(int corner) {
        int p = vertices[corner];
        int a = vertices[corner + 1];
        int b = vertices[corner + 2];
        int far = vertices[opposites[corner]];
        if (a == infinity) {
            return side(far, b, p) > 0;
        }
        if (b == infinity) {
            return side(a, far, p) > 0;
        }
        return side(a, b, p) == 0 || (far != infinity && InCircle.isSurelyInside(x, y, new int[] {a, far, b}, p));
    }

    private void flip(int corner) {
        int across = opposites[corner];
        int other = across / 3 * 3;
        int p = vertices[corner];
        int a = vertices[corner + 1];
        int b = vertices[corner + 2];
        int far = vertices[across];
        int besideB = opposites[corner + 1];
        int beyondA = opposites[next(across)];
        int beyondB = opposites[previous(across)];
        set(corner, p, a, far);
        set(other, p, far, b);
        join(corner, beyondA);
        join(other, beyondB);
        join(other + 1, besideB);
        join(corner + 1, other + 2);
        unchecked.add(corner);
        unchecked.add(other);
    }
}
