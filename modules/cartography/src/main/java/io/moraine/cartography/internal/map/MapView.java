package io.moraine.cartography.internal.map;

import io.moraine.weights.support.Distances;
import io.moraine.weights.support.Shapes;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/**
 * The main body of a layer, or one of its insets, in a plane.
 *
 * @param shapes one for every feature, empty for those that lie in another view
 * @param metres the ground length of one unit of the plane; NaN if that is unknown, or if one scale bar would mislead
 * @param north the clockwise angle from straight up to the north, in the middle; NaN if the map has no one north
 * @param seam the vertices on the antimeridian or at a pole, between which no outline is drawn
 * @param framed whether it is cut off by a frame
 */
record MapView(
        Shapes shapes,
        List<Shapes> backgrounds,
        Envelope box,
        double metres,
        double north,
        boolean framed,
        BitSet seam) {
    /** The share by which the scale may vary under one bar. */
    private static final double EVEN = 0.15;

    private static final double METRES_IN_A_DEGREE = 1000 * Distances.EARTH_RADIUS * Math.PI / 180;

    /** Returns this view with its scale and north, measured by projecting small steps within a box of degrees. */
    MapView measured(MapProjection.Formula formula, Envelope degrees) {
        double step = 1e-4;
        double x = degrees.centre().x;
        DoubleFunction<double[]> east = y -> difference(formula.apply(x + step, y), formula.apply(x, y));
        DoubleUnaryOperator scale = y -> step
                * METRES_IN_A_DEGREE
                * Math.cos(Math.toRadians(y))
                / Math.hypot(east.apply(y)[0], east.apply(y)[1]);
        double y = Math.max(-89, Math.min(89, degrees.centre().y));
        double[] up = difference(formula.apply(x, y + step), formula.apply(x, y));
        double middle = scale.applyAsDouble(y);
        boolean even = !MapProjection.isWorld(degrees)
                && DoubleStream.of(
                                scale.applyAsDouble(Math.max(-89, degrees.getMinY())),
                                scale.applyAsDouble(Math.min(89, degrees.getMaxY())),
                                step * METRES_IN_A_DEGREE / Math.hypot(up[0], up[1]))
                        .allMatch(other -> Math.abs(other / middle - 1) < EVEN);
        return new MapView(
                shapes,
                backgrounds,
                box,
                even ? middle : Double.NaN,
                degrees.getWidth() > 150 ? Double.NaN : Math.atan2(up[0], up[1]),
                framed,
                seam);
    }

    /** Returns this view with only some features, in the order given. */
    MapView showing(int[] features) {
        var kept = new BitSet();
        for (int k = 0, vertex = 0; !seam.isEmpty() && k < features.length; k++) {
            int end = shapes.firstVertex(shapes.firstPart(features[k] + 1));
            for (int v = shapes.firstVertex(shapes.firstPart(features[k])); v < end; v++) {
                kept.set(vertex++, seam.get(v));
            }
        }
        return new MapView(shapes.subset(features), backgrounds, box, metres, north, framed, kept);
    }

    private static double[] difference(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1]};
    }
}
