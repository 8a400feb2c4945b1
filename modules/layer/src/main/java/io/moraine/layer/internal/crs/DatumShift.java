package io.moraine.layer.internal.crs;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Shifts longitude and latitude from a datum to WGS 84. Like GDAL, it uses the most accurate shift that EPSG has for
 * the point; failing any, it uses the one that the well-known text states. Grid shifts are not used. Safe for
 * concurrent use.
 */
public final class DatumShift {
    /**
     * How far, in degrees, a shift is trusted outside its area of use. Those areas follow coasts and borders closely.
     */
    private static final double MARGIN = 1;

    private final Datum datum;
    private final List<CrsRegistry.Shift> shifts;
    private final Map<CrsRegistry.Shift, CoordinateTransform> transforms = new ConcurrentHashMap<>();
    private volatile boolean lackedShift;

    public DatumShift(Datum datum) {
        this.datum = datum;
        List<CrsRegistry.Shift> registered =
                CrsRegistry.find(datum).map(CrsRegistry::shifts).orElse(List.of());
        // Registered shifts come first: libraries state one shift for a whole datum, often that of its home country.
        shifts = registered.isEmpty() && !datum.statedShift().isEmpty()
                ? List.of(new CrsRegistry.Shift(-180, -90, 180, 90, String.join(",", datum.statedShift())))
                : registered;
    }

    public double[] apply(double[] degrees) {
        CrsRegistry.Shift best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < shifts.size() && least > 0; k++) {
            double distance = shifts.get(k).distance(degrees[0], degrees[1]);
            if (distance < least) {
                least = distance;
                best = shifts.get(k);
            }
        }
        if (best == null || least > MARGIN) {
            lackedShift = lackedShift || !datum.looksGeocentric();
            return degrees;
        }
        ProjCoordinate moved = transforms
                .computeIfAbsent(best, this::transform)
                .transform(new ProjCoordinate(degrees[0], degrees[1]), new ProjCoordinate());
        return new double[] {degrees[0] + Math.IEEEremainder(moved.x - degrees[0], 360), moved.y};
    }

    private CoordinateTransform transform(CrsRegistry.Shift shift) {
        var factory = new CRSFactory();
        return new BasicCoordinateTransform(
                factory.createFromParameters(
                        "",
                        "+proj=longlat +towgs84=" + shift.parameters() + " "
                                + InverseProjection.ellipsoid(datum, datum.eccentricitySquared())),
                factory.createFromParameters("", "+proj=longlat +datum=WGS84"));
    }

    /** Whether any point so far was left unshifted on a datum that may lie hundreds of metres from WGS 84. */
    public boolean lackedShift() {
        return lackedShift;
    }
}
