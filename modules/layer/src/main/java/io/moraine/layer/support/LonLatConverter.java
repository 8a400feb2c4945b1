package io.moraine.layer.support;

import io.moraine.layer.internal.crs.CrsDefinition;
import io.moraine.layer.internal.crs.DatumShift;
import io.moraine.layer.internal.crs.InverseProjection;
import io.moraine.support.Lazy;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.Shapes;

/**
 * Converts the coordinates of a system to longitude and latitude. Results are pairs of degrees, with NaN for a point
 * that is not on the Earth.
 */
public final class LonLatConverter {
    private final InverseProjection unprojection;
    private final Lazy<DatumShift> shift;

    LonLatConverter(CrsDefinition system) {
        unprojection = new InverseProjection(system);
        shift = new Lazy<>(() -> new DatumShift(system.datum()));
    }

    /** Returns longitude and latitude on the system's own datum, which is enough for measuring distances. */
    public double[] degrees(double x, double y) {
        return unprojection.apply(x, y);
    }

    /** The reverse of {@link #degrees(double, double)}. */
    public double[] project(double longitude, double latitude) {
        return unprojection.project(longitude, latitude);
    }

    public double[] wgs84(double x, double y) {
        double[] own = degrees(x, y);
        return Math.abs(own[1]) <= 90 ? shift.get().apply(own) : new double[] {Double.NaN, Double.NaN};
    }

    /** Whether {@link #wgs84} has returned any point that needed a datum shift for which none was known. */
    public boolean lackedShift() {
        return shift.get().lackedShift();
    }

    public Shapes degrees(Shapes shapes) {
        double[] xy = shapes.coordinates();
        for (int k = 0; k < xy.length; k += 2) {
            System.arraycopy(degrees(xy[k], xy[k + 1]), 0, xy, k, 2);
        }
        return shapes.withCoordinates(xy);
    }

    /** The metres on the ground that a step of (dx, dy) from a point covers. */
    public double metres(double x, double y, double dx, double dy) {
        double[] from = degrees(x, y);
        double[] to = degrees(x + dx, y + dy);
        double east = Math.IEEEremainder(to[0] - from[0], 360) * Math.cos(Math.toRadians((from[1] + to[1]) / 2));
        return 1000 * Distances.EARTH_RADIUS * Math.toRadians(Math.hypot(east, to[1] - from[1]));
    }
}
