package io.moraine.weights.internal.geometry;

import io.moraine.weights.support.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Decides whether two features are neighbours. One instance serves one thread.
 *
 * <p>Where two outlines come close, identical vertices (queen) or edges (rook) settle most pairs by comparison alone.
 * Only what is left is measured. Overlap needs no overlay: between two meetings with the other outline, an edge lies
 * wholly inside or outside it, so one point decides. Nothing here needs a valid polygon.
 */
final class ContactTest {
    private static final int HASH_BITS = 8;

    private final Outlines outlines;
    private final Shapes shapes;
    private final boolean rook;
    private final EdgePair pair = new EdgePair();
    private final int[] edgesA = new int[Outlines.RUN];
    private final int[] edgesB = new int[Outlines.RUN];
    private final List<Meeting> meetingsA = new ArrayList<>();
    private final List<Meeting> meetingsB = new ArrayList<>();
    /**
     * A hash table from position to a vertex of the feature {@link #hashed}. Collisions overwrite entries and old
     * entries are not cleared, so a hit must be checked.
     */
    private final int[] vertices = new int[1 << HASH_BITS];

    private int hashed = -1;

    private double shift;
    private double scale;
    private double tolerance;
    private double toleranceX;
    private double sharedLength;

    /** A place on an edge, from 0 at {@code vertex} to 1 at the next. */
    private record Meeting(int vertex, double fraction) implements Comparable<Meeting> {
        @Override
        public int compareTo(Meeting other) {
            return vertex != other.vertex
                    ? Integer.compare(vertex, other.vertex)
                    : Double.compare(fraction, other.fraction);
        }
    }

    ContactTest(Outlines outlines, boolean rook) {
        this.outlines = outlines;
        this.shapes = outlines.shapes;
        this.rook = rook;
    }

    /**
     * Whether {@code a} touches or overlaps {@code b}, which is moved along x by {@code shiftB}. Gaps up to {@code gap}
     * count as contact.
     */
    boolean touchesOrOverlaps(int a, int b, double shiftB, double scaleX, double gap) {
        return borders(a, b, shiftB, scaleX, gap)
                || reachesInto(a, b, -shiftB, meetingsA)
                || reachesInto(b, a, shiftB, meetingsB);
    }

    /** Whether the outlines alone, with x scaled by {@code scaleX}, make neighbours across a gap up to {@code gap}. */
    boolean borders(int a, int b, double shiftB, double scaleX, double gap) {
        shift = shiftB;
        scale = scaleX;
        tolerance = gap;
        toleranceX = gap / scaleX;
        sharedLength = 0;
        meetingsA.clear();
        meetingsB.clear();
        return (shiftB == 0 && outlines.isLeaf(a) && outlines.isLeaf(b) && shareVertexOrEdge(a, b)) || descend(a, b);
    }

    /**
     * A quick test of whether two small features share a vertex or an edge. True is always right, but false is not
     * conclusive.
     */
    private boolean shareVertexOrEdge(int a, int b) {
        int first = outlines.first(a);
        int last = outlines.last(a);
        if (hashed != a) {
            hashed = a;
            for (int p = first; p < last; p++) {
                vertices[slot(p)] = p;
            }
        }
        for (int q = outlines.first(b), end = outlines.last(b); q < end; q++) {
            int p = vertices[slot(q)];
            if (Integer.compareUnsigned(p - first, last - first) < 0
                    && same(p, q)
                    && (!rook || sharesEdge(a, p, b, q))) {
                return true;
            }
        }
        return false;
    }

    private int slot(int vertex) {
        long bits = Double.doubleToRawLongBits(shapes.x(vertex))
                + Long.rotateLeft(Double.doubleToRawLongBits(shapes.y(vertex)), 32);
        return (int) ((bits * 0x9E3779B97F4A7C15L) >>> (64 - HASH_BITS));
    }

    private boolean descend(int a, int b) {
        if (outlines.minX(a) > outlines.maxX(b) + shift + toleranceX
                || outlines.maxX(a) < outlines.minX(b) + shift - toleranceX
                || outlines.minY(a) > outlines.maxY(b) + tolerance
                || outlines.maxY(a) < outlines.minY(b) - tolerance) {
            return false;
        }
        if (!outlines.isLeaf(a) && (outlines.isLeaf(b) || outlines.halfPerimeter(a) > outlines.halfPerimeter(b))) {
            return descend(outlines.left(a), b) || descend(outlines.right(a), b);
        }
        if (!outlines.isLeaf(b)) {
            return descend(a, outlines.left(b)) || descend(a, outlines.right(b));
        }
        int countA = edgesNear(a, b, shift, edgesA);
        int countB = countA == 0 ? 0 : edgesNear(b, a, -shift, edgesB);
        return (shift == 0 && identical(a, countA, b, countB)) || measure(a, countA, b, countB);
    }

    /** Lists the edges of a leaf that meet the box of another, by their first vertex. */
    private int edgesNear(int leaf, int other, double offset, int[] edges) {
        double minX = outlines.minX(other) + offset - toleranceX;
        double maxX = outlines.maxX(other) + offset + toleranceX;
        double minY = outlines.minY(other) - tolerance;
        double maxY = outlines.maxY(other) + tolerance;
        int first = outlines.first(leaf);
        int last = outlines.last(leaf);
        if (first == last) {
            edges[0] = first;
            return 1;
        }
        int count = 0;
        int previous = outside(first, minX, minY, maxX, maxY);
        for (int v = first; v < last; v++) {
            int next = outside(v + 1, minX, minY, maxX, maxY);
            edges[count] = v;
            count += (previous & next) == 0 ? 1 : 0;
            previous = next;
        }
        return count;
    }

    /** The Cohen–Sutherland code of a vertex, from sign bits because branches here cannot be predicted. */
    private int outside(int vertex, double minX, double minY, double maxX, double maxY) {
        double x = shapes.x(vertex);
        double y = shapes.y(vertex);
        return negative(x - minX) | (negative(maxX - x) << 1) | (negative(y - minY) << 2) | (negative(maxY - y) << 3);
    }

    /** Extracts the sign bit. Adding zero first turns −0 into 0. */
    private static int negative(double value) {
        return (int) (Double.doubleToRawLongBits(value + 0.0) >>> 63);
    }

    private boolean identical(int a, int countA, int b, int countB) {
        for (int i = 0; i < countA; i++) {
            int p = edgesA[i];
            for (int j = 0; j < countB; j++) {
                int q = edgesB[j];
                if (same(p, q) && (!rook || sharesEdge(a, p, b, q))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean sharesEdge(int a, int p, int b, int q) {
        return p < outlines.last(a)
                && !same(p, p + 1)
                && ((q > outlines.first(b) && same(p + 1, q - 1)) || (q < outlines.last(b) && same(p + 1, q + 1)));
    }

    private boolean same(int p, int q) {
        return shapes.x(p) == shapes.x(q) && shapes.y(p) == shapes.y(q);
    }

    private boolean measure(int a, int countA, int b, int countB) {
        for (int i = 0; i < countA; i++) {
            int p0 = edgesA[i];
            int p1 = Math.min(p0 + 1, outlines.last(a));
            double minX = Math.min(shapes.x(p0), shapes.x(p1)) - shift - toleranceX;
            double maxX = Math.max(shapes.x(p0), shapes.x(p1)) - shift + toleranceX;
            double minY = Math.min(shapes.y(p0), shapes.y(p1)) - tolerance;
            double maxY = Math.max(shapes.y(p0), shapes.y(p1)) + tolerance;
            for (int j = 0; j < countB; j++) {
                int q0 = edgesB[j];
                int q1 = Math.min(q0 + 1, outlines.last(b));
                if ((outside(q0, minX, minY, maxX, maxY) & outside(q1, minX, minY, maxX, maxY)) == 0
                        && settles(p0, p1, q0, q1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean settles(int p0, int p1, int q0, int q1) {
        pair.set(shapes, p0, p1, q0, q1, shift, scale);
        double fraction = pair.meeting(tolerance);
        if (Double.isNaN(fraction)) {
            return false;
        }
        if (!rook) {
            return true;
        }
        if (p1 > p0) {
            meetingsA.add(new Meeting(p0, fraction));
        }
        if (q1 > q0) {
            meetingsB.add(new Meeting(q0, pair.onQ(fraction)));
        }
        sharedLength += pair.sharedLength(tolerance);
        // Around a corner, each of two edges can run beside the other feature for the length of the tolerance.
        return sharedLength > 2 * tolerance;
    }

    /** Whether some piece of one outline, moved by {@code offset}, lies inside the other feature. */
    private boolean reachesInto(int feature, int other, double offset, List<Meeting> meetings) {
        for (int part = shapes.firstPart(feature); part < shapes.firstPart(feature + 1); part++) {
            int v = shapes.firstVertex(part);
            if (outlines.hasInside(other, shapes.x(v) + offset, shapes.y(v), tolerance)) {
                return true;
            }
        }
        Collections.sort(meetings);
        for (int m = 0; m < meetings.size(); m++) {
            Meeting here = meetings.get(m);
            boolean first = m == 0 || meetings.get(m - 1).vertex() != here.vertex();
            boolean last = m + 1 == meetings.size() || meetings.get(m + 1).vertex() != here.vertex();
            double next = last ? 1 : meetings.get(m + 1).fraction();
            if ((first && isInside(other, here.vertex(), here.fraction() / 2, offset))
                    || isInside(other, here.vertex(), (here.fraction() + next) / 2, offset)) {
                return true;
            }
        }
        return false;
    }

    private boolean isInside(int other, int v, double fraction, double offset) {
        double x = shapes.x(v) + fraction * (shapes.x(v + 1) - shapes.x(v));
        double y = shapes.y(v) + fraction * (shapes.y(v + 1) - shapes.y(v));
        return outlines.hasInside(other, x + offset, y, tolerance);
    }
}
