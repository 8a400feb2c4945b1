package io.moraine.weights.internal.graph;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.support.NeighbourSearch;
import java.util.Arrays;
import java.util.stream.Stream;
import org.locationtech.jts.math.Vector3D;

/**
 * Points in the plane or unit vectors, numbered so that neighbours lie close in memory. Straight-line distances serve
 * for both, because a circle on the sphere is also a circle in space.
 */
final class Sites {
    /**
     * Points within this relative distance of a line or a circle count as on it, so that rounding in a regular grid
     * does not decide the neighbours.
     */
    static final double TIE = 1e-7;

    final boolean spherical;
    final NeighbourSearch search;
    private final Vector3D[] points;

    Sites(PointDistances distances, Workers workers) {
        double[][] axes = distances.axes();
        spherical = axes.length == 3;
        search = distances.search(workers);
        points = new Vector3D[distances.size()];
        Arrays.setAll(points, site -> {
            int i = feature(site);
            return new Vector3D(axes[0][i], axes[1][i], spherical ? axes[2][i] : 0);
        });
    }

    int size() {
        return points.length;
    }

    int feature(int site) {
        return search.featureAt(site);
    }

    double squared(int a, int b) {
        Vector3D step = step(a, b);
        return step.dot(step);
    }

    private Vector3D step(int from, int to) {
        return points[to].subtract(points[from]);
    }

    private static Vector3D cross(Vector3D u, Vector3D v) {
        return new Vector3D(
                u.getY() * v.getZ() - u.getZ() * v.getY(),
                u.getZ() * v.getX() - u.getX() * v.getZ(),
                u.getX() * v.getY() - u.getY() * v.getX());
    }

    /**
     * Returns the vertex at infinity that closes a triangulation. On the sphere it is a real site, the pole from which
     * the others are projected.
     */
    int infinity() {
        return spherical ? 0 : size();
    }

    /**
     * Returns x and y in a plane; the sphere is projected stereographically, so that circles stay circles. A site at
     * the pole of that projection has NaN.
     */
    double[][] flattened() {
        if (!spherical) {
            return new double[][] {Vectors.of(size(), s -> points[s].getX()), Vectors.of(size(), s -> points[s].getY())
            };
        }
        Vector3D pole = points[0];
        Vector3D first = cross(pole, Math.abs(pole.getZ()) < 0.7 ? new Vector3D(0, 0, 1) : new Vector3D(1, 0, 0))
                .normalize();
        return Stream.of(first, cross(first, pole))
                .map(axis -> Vectors.of(size(), s -> step(0, s).dot(axis) / squared(0, s)))
                .toArray(double[][]::new);
    }

    /**
     * Whether three sites turn anticlockwise, and are not nearly in line. On the sphere, their circle then holds less
     * than a hemisphere.
     */
    boolean isTriangle(int a, int b, int c) {
        Vector3D normal = cross(step(a, b), step(a, c));
        return (spherical ? normal.dot(points[a]) : normal.getZ())
                > TIE * Math.max(squared(a, b), Math.max(squared(a, c), squared(b, c)));
    }

    /** Whether c and d lie on one circle with a and b. */
    boolean shareCircle(int a, int b, int c, int d) {
        return isOnCircle(d, a, b, c) && isOnCircle(c, a, b, d);
    }

    private boolean isOnCircle(int site, int a, int b, int c) {
        Vector3D centre = centre(a, b, c);
        Vector3D step = step(a, site);
        return Math.abs(step.dot(step) - 2 * step.dot(centre)) <= 2 * centre.length() * TIE * Math.sqrt(squared(a, b));
    }

    /** Returns the vector from a to the centre of the circle through a, b and c. */
    private Vector3D centre(int a, int b, int c) {
        Vector3D u = step(a, b);
        Vector3D v = step(a, c);
        Vector3D normal = cross(u, v);
        return cross(v.divide(v.dot(v)).subtract(u.divide(u.dot(u))), normal)
                .divide(2 * normal.dot(normal) / (u.dot(u) * v.dot(v)));
    }

    /** Whether k is inside the circle that has a and b at the ends of a diameter. */
    boolean isBetween(int k, int a, int b) {
        return squared(a, k) + squared(b, k) < (1 - TIE) * squared(a, b);
    }
}
