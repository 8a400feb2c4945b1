package io.moraine.weights.internal.geometry;

import io.moraine.weights.support.Shapes;

/** Two edges P and Q, held relative to the start of P so that large coordinates lose no digits. Reused for speed. */
final class EdgePair {
    private double px;
    private double py;
    private double q0x;
    private double q0y;
    private double q1x;
    private double q1y;

    /** P runs from vertex {@code p0} to {@code p1} and Q likewise; Q is moved by {@code shift}, then x is scaled. */
    void set(Shapes shapes, int p0, int p1, int q0, int q1, double shift, double scale) {
        double x = shapes.x(p0);
        double y = shapes.y(p0);
        px = (shapes.x(p1) - x) * scale;
        py = shapes.y(p1) - y;
        q0x = (shapes.x(q0) + shift - x) * scale;
        q0y = shapes.y(q0) - y;
        q1x = (shapes.x(q1) + shift - x) * scale;
        q1y = shapes.y(q1) - y;
    }

    /** Whether the point (x, y) is within {@code tolerance} of the edge from the origin to (dx, dy). */
    static boolean isNear(double x, double y, double dx, double dy, double tolerance) {
        double along = x * dx + y * dy;
        double length = dx * dx + dy * dy;
        if (along <= 0) {
            return x * x + y * y <= tolerance * tolerance;
        }
        if (along >= length) {
            return (x - dx) * (x - dx) + (y - dy) * (y - dy) <= tolerance * tolerance;
        }
        double across = x * dy - y * dx;
        return across * across <= tolerance * tolerance * length;
    }

    /** Where on P, from 0 to 1, the edges cross or come within the tolerance; NaN if they do not. */
    double meeting(double tolerance) {
        double qx = q1x - q0x;
        double qy = q1y - q0y;
        if (isNear(-q0x, -q0y, qx, qy, tolerance)) {
            return 0;
        }
        if (isNear(px - q0x, py - q0y, qx, qy, tolerance)) {
            return 1;
        }
        if (isNear(q0x, q0y, px, py, tolerance)) {
            return fraction(q0x, q0y);
        }
        if (isNear(q1x, q1y, px, py, tolerance)) {
            return fraction(q1x, q1y);
        }
        double start = qy * q0x - qx * q0y;
        double end = qx * (py - q0y) - qy * (px - q0x);
        boolean crossing = start * end < 0 && (px * q0y - py * q0x) * (px * q1y - py * q1x) < 0;
        return crossing ? start / (start - end) : Double.NaN;
    }

    /** Converts a position on P, from 0 to 1, to the corresponding position on Q. */
    double onQ(double fraction) {
        double qx = q1x - q0x;
        double qy = q1y - q0y;
        return clamp(((fraction * px - q0x) * qx + (fraction * py - q0y) * qy) / (qx * qx + qy * qy));
    }

    private double fraction(double x, double y) {
        return clamp((x * px + y * py) / (px * px + py * py));
    }

    private static double clamp(double fraction) {
        return fraction > 0 ? Math.min(fraction, 1) : 0;
    }

    /**
     * The length over which the edges run side by side, provided they are within the tolerance at both ends of it.
     * Edges that merely leave one corner at a sharp angle therefore share nothing.
     */
    double sharedLength(double tolerance) {
        double length = Math.sqrt(px * px + py * py);
        double along0 = (q0x * px + q0y * py) / length;
        double along1 = (q1x * px + q1y * py) / length;
        double from = Math.max(0, Math.min(along0, along1));
        double to = Math.min(length, Math.max(along0, along1));
        if (!(to > from)) {
            return 0;
        }
        double across0 = (q0x * py - q0y * px) / length;
        double slope = ((q1x * py - q1y * px) / length - across0) / (along1 - along0);
        boolean close = Math.abs(across0 + slope * (from - along0)) <= tolerance
                && Math.abs(across0 + slope * (to - along0)) <= tolerance;
        return close ? to - from : 0;
    }
}
