package io.moraine.layer.internal.crs;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A geodetic datum as a text gives it.
 *
 * @param inverseFlattening 0 for a sphere
 * @param statedShift the seven parameters of a TOWGS84 node, if there is one
 */
public record Datum(
        String name, String ellipsoid, double semiMajor, double inverseFlattening, List<String> statedShift) {
    static Datum of(Wkt geographic, Wkt whole) {
        Wkt datum = geographic.child("(GEODETIC)?DATUM|TRF|ENSEMBLE");
        Wkt ellipsoid = datum.child("SPHEROID|ELLIPSOID");
        double unit = ellipsoid.unit() > 0 ? ellipsoid.unit() : 1;
        Wkt shift = whole.find("TOWGS84");
        boolean sound = (shift.values().size() == 3 || shift.values().size() == 7)
                && IntStream.range(0, shift.values().size()).allMatch(k -> Double.isFinite(shift.number(k)));
        return new Datum(
                datum.name(),
                ellipsoid.name(),
                ellipsoid.number(1) * unit,
                ellipsoid.number(2),
                sound ? shift.values() : List.of());
    }

    /** Whether it could be the earth's. Proj4J fails in odd ways on other shapes. */
    boolean isPlausible() {
        return Math.abs(semiMajor - 6.37e6) < 1e5 && (inverseFlattening == 0 || inverseFlattening > 100);
    }

    double eccentricitySquared() {
        return inverseFlattening > 0 ? (2 - 1 / inverseFlattening) / inverseFlattening : 0;
    }

    /** Whether it has the shape of the datums that satellites define, which lie within a few metres of each other. */
    boolean looksGeocentric() {
        return !(inverseFlattening > 0) || (semiMajor == 6_378_137 && Math.abs(inverseFlattening - 298.2572) < 1e-3);
    }
}
