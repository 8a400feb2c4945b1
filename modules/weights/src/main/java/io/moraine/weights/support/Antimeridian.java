package io.moraine.weights.support;

/** Makes longitudes continuous along parts that are drawn across 180°. */
public final class Antimeridian {
    private Antimeridian() {}

    /**
     * Takes each edge longer than 180° the short way round, so that 179 followed by −179 becomes 179, 181. An edge from
     * −180 to 180 is left alone, because that is how a ring such as Antarctica's is closed. A ring that would no longer
     * close is also left alone.
     */
    public static Shapes unwrap(Shapes shapes) {
        double[] xy = null;
        double shellStart = 0;
        for (int part = 0; part < shapes.partCount(); part++) {
            int first = shapes.firstVertex(part);
            int end = shapes.firstVertex(part + 1);
            boolean jumps = false;
            double net = 0;
            for (int v = first + 1; v < end; v++) {
                double turn = turn(shapes, v);
                jumps |= turn != 0;
                net += turn;
            }
            boolean hole = shapes.kind(part) == Shapes.HOLE;
            double shift = hole && !Double.isNaN(shellStart) ? towards(shellStart, shapes.x(first)) : 0;
            jumps &= net == 0 || shapes.kind(part) == Shapes.LINE;
            if (!hole) {
                shellStart = jumps ? shapes.x(first) : Double.NaN;
            }
            if (jumps || shift != 0) {
                xy = xy == null ? shapes.coordinates() : xy;
                for (int v = first; v < end; v++) {
                    shift += jumps && v > first ? turn(shapes, v) : 0;
                    xy[2 * v] += shift;
                }
            }
        }
        return xy == null ? shapes : shapes.withCoordinates(xy);
    }

    /** The multiple of 360 that brings a longitude nearest to a reference. */
    public static double towards(double reference, double longitude) {
        return 360 * Math.rint((reference - longitude) / 360);
    }

    private static double turn(Shapes shapes, int vertex) {
        double step = shapes.x(vertex) - shapes.x(vertex - 1);
        return Math.abs(step) > 180 && Math.abs(step) < 360 - 1e-6 ? -Math.copySign(360, step) : 0;
    }
}
