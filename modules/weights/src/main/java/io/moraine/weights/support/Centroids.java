package io.moraine.weights.support;

import io.moraine.support.Workers;

/**
 * The centroid of each feature, as JTS defines it: weighted by area, else by length, else the mean of the points.
 *
 * <p>Longitude and latitude are averaged as plane coordinates, after each part is moved to the same side of the
 * antimeridian as the first. A feature without geometry has NaN.
 */
public record Centroids(double[] x, double[] y) {
    public static Centroids of(Shapes source, boolean geographic, Workers workers) {
        Shapes shapes = geographic ? Antimeridian.unwrap(source) : source;
        var centroids = new Centroids(new double[shapes.size()], new double[shapes.size()]);
        workers.forEach("Centroids", shapes.size(), 4096, (from, to) -> {
            for (int f = from; f < to; f++) {
                centroids.locate(shapes, f, geographic);
            }
        });
        return centroids;
    }

    private void locate(Shapes shapes, int feature, boolean geographic) {
        x[feature] = Double.NaN;
        y[feature] = Double.NaN;
        if (shapes.isEmpty(feature)) {
            return;
        }
        int origin = shapes.firstVertex(shapes.firstPart(feature));
        for (int dimension = shapes.dimension(feature); dimension >= 0; dimension--) {
            double mass = 0;
            double sumX = 0;
            double sumY = 0;
            double reference = Double.NaN;
            double shift = 0;
            for (int part = shapes.firstPart(feature); part < shapes.firstPart(feature + 1); part++) {
                double[] moments = moments(shapes, part, dimension, shapes.x(origin), shapes.y(origin));
                if (geographic && moments[0] > 0) {
                    double centre = moments[1] / moments[0];
                    reference = Double.isNaN(reference) ? centre : reference;
                    shift = Antimeridian.towards(reference, centre);
                }
                mass += moments[0];
                sumX += moments[1] + shift * moments[0];
                sumY += moments[2];
            }
            if (mass > 0) {
                double centre = shapes.x(origin) + sumX / mass;
                x[feature] = geographic ? centre + Antimeridian.towards(0, centre) : centre;
                y[feature] = shapes.y(origin) + sumY / mass;
                return;
            }
        }
    }

    /** Mass and first moments of a part, about a nearby origin so that large coordinates lose no digits. */
    private static double[] moments(Shapes shapes, int part, int dimension, double originX, double originY) {
        int first = shapes.firstVertex(part);
        double ax = shapes.x(first) - originX;
        double ay = shapes.y(first) - originY;
        if (dimension == 0) {
            return new double[] {1, ax, ay};
        }
        double mass = 0;
        double sumX = 0;
        double sumY = 0;
        for (int v = first + 1; v < shapes.firstVertex(part + 1); v++) {
            double bx = shapes.x(v) - originX;
            double by = shapes.y(v) - originY;
            double piece = dimension == 2 ? ax * by - bx * ay : Math.hypot(bx - ax, by - ay);
            mass += piece;
            sumX += piece * (ax + bx);
            sumY += piece * (ay + by);
            ax = bx;
            ay = by;
        }
        double sign = 1;
        if (dimension == 2) {
            sign = shapes.kind(part) < Shapes.SHELL
                    ? 0
                    : Math.signum(mass) * (shapes.kind(part) == Shapes.HOLE ? -1 : 1);
        }
        return new double[] {sign * mass, sign * sumX / (dimension + 1), sign * sumY / (dimension + 1)};
    }
}
