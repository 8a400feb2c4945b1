package io.moraine.layer.internal.crs;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A geodetic datum as well-known text describes it.
 *
 * @param inverseFlattening 0 for a sphere
 * @param statedShift the seven parameters of a TOWGS84 node; empty if there is none
 */
public record Datum(
        String name, String ellipsoid, double semiMajor, double inverseFlattening, List<String> statedShift) {
    static Datum of(Wkt geographic, Wkt whole) {
        Wkt datum = geographic.child("(GEODETIC)?DATUM|TRF|ENSEMBLE");
        Wkt ellipsoid = datum.child("SPHEROID|ELLIPSOID");
        double unit = ellipsoid.unit() > 0 ? ellipsoid.unit() : 1;
        Wkt shift = whole.find("TOWGS84");
        boolean isValidShift = (shift.values().size() == 3 || shift.values().size() == 7)
                && IntStream.range(0, shift.values().size()).allMatch(k -> Double.isFinite(shift.number(k)));
        return new Datum(
                datum.name(),
                ellipsoid.name(),
                ellipsoid.number(1) * unit,
                ellipsoid.number(2),
                isValidShift ? shift.values() : List.of());
    }

    /** Whether the ellipsoid could be the Earth's. Proj4J fails in odd ways on others. */
    boolean isPlausible() {
        return Math.abs(semiMajor - 6.37e6) < 1e5 && (inverseFlattening == 0 || inverseFlattening > 100);
    }

    double eccentricitySquared() {
        return inverseFlattening > 0 ? (2 - 1 / inverseFlattening) / inverseFlattening : 0;
    }

    /** Whether the ellipsoid is that of the modern satellite datums, which lie within a few metres of each other. */
    boolean looksGeocentric() {
        return !(inverseFlattening > 0) || (semiMajor == 6_378_137 && Math.abs(inverseFlattening - 298.2572) < 1e-3);
    }
}
