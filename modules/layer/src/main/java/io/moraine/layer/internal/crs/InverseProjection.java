package io.moraine.layer.internal.crs;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * Converts stored coordinates to longitude from Greenwich and latitude, on their own datum. Safe for concurrent use.
 */
public final class InverseProjection {
    /**
     * The tolerance in metres of the round trip: a result that projects back farther than this from its input is
     * rejected.
     */
    private static final double ROUND_TRIP = 10;

    /** Proj4J gets some projections wrong on a sphere, but right on this ellipsoid, which is within 1 mm of it. */
    private static final double NEARLY_SPHERE = 1e-10;

    /** A latitude in degrees that replaces 0, because Proj4J's Lambert conic treats exactly 0 as not given. */
    private static final double NEARLY_ZERO = 1e-10;

    private final CrsDefinition system;
    private final Formulas formulas;

    @FunctionalInterface
    private interface Formula {
        double[] apply(double east, double north);
    }

    /** The conversions from metres relative to the origin to degrees, and back. */
    private record Formulas(Formula inverse, Formula forward) {}

    public InverseProjection(CrsDefinition system) {
        this.system = system;
        if (system.family() == ProjectionFamily.GEOGRAPHIC) {
            Formula same = (x, y) -> new double[] {x, y};
            formulas = new Formulas(same, same);
        } else if (ExtraProjections.covers(system)) {
            var own = new ExtraProjections(system);
            formulas = new Formulas(own::inverse, own::project);
        } else {
            formulas = ofProj4j(system);
        }
    }

    private static Formulas ofProj4j(CrsDefinition system) {
        Projection projection =
                new CRSFactory().createFromParameters("", parameters(system)).getProjection();
        // Proj4J misplaces the centre of a rotated oblique grid, so that is found by projecting it.
        ProjCoordinate zero = system.family() == ProjectionFamily.OBLIQUE_FROM_CENTRE
                ? projection.project(
                        new ProjCoordinate(system.get(Parameter.LONGITUDE), system.get(Parameter.LATITUDE)),
                        new ProjCoordinate())
                : new ProjCoordinate(projection.getFalseEasting(), projection.getFalseNorthing());
        // Cassini's series hold only near its meridian.
        double reach = system.family() == ProjectionFamily.CASSINI ? 700_000 : Double.POSITIVE_INFINITY;
        Formula inverse = (east, north) -> {
            try {
                ProjCoordinate degrees = projection.inverseProject(
                        new ProjCoordinate(east + zero.x, north + zero.y), new ProjCoordinate());
                return new double[] {degrees.x, Math.abs(east) < reach ? degrees.y : Double.NaN};
            } catch (Proj4jException outside) {
                return new double[] {Double.NaN, Double.NaN};
            }
        };
        return new Formulas(inverse, (longitude, latitude) -> {
            try {
                ProjCoordinate metres = projection.project(
                        new ProjCoordinate(Math.IEEEremainder(longitude, 360), latitude), new ProjCoordinate());
                return new double[] {metres.x - zero.x, metres.y - zero.y};
            } catch (Proj4jException outside) {
                return new double[] {Double.NaN, Double.NaN};
            }
        });
    }

    static String ellipsoid(Datum datum, double eccentricitySquared) {
        return "+a=" + datum.semiMajor() + " +es="
                + BigDecimal.valueOf(eccentricitySquared).toPlainString();
    }

    /**
     * Returns the PROJ parameters, without the false origin and the prime meridian. This class applies those itself,
     * the same way for every projection.
     */
    private static String parameters(CrsDefinition system) {
        ProjectionFamily family = system.family();
        Map<String, Object> values = new LinkedHashMap<>(Map.of("proj", family.proj));
        for (String name : family.esriParameters()) {
            Parameter parameter = Parameter.named(name).orElseThrow();
            if (!parameter.isLength() && !parameter.proj.isEmpty()) {
                double value = system.get(parameter);
                boolean zeroMeansUnset =
                        value == 0 && family == ProjectionFamily.LAMBERT_CONIC && parameter != Parameter.LONGITUDE;
                values.put(
                        parameter.proj,
                        BigDecimal.valueOf(zeroMeansUnset ? NEARLY_ZERO : value).toPlainString());
            }
        }
        if (values.containsKey("lat_1") && !values.containsKey("lat_2")) {
            values.put("lat_ts", values.remove("lat_1"));
        }
        if (family == ProjectionFamily.MERCATOR) {
            // Proj4J ignores the latitude of true scale here.
            double phi = Math.toRadians(system.get(Parameter.PARALLEL));
            values.put(
                    "k_0",
                    ProjectionMath.msfn(
                            Math.sin(phi), Math.cos(phi), system.datum().eccentricitySquared()));
        }
        if (family == ProjectionFamily.STEREOGRAPHIC) {
            values.put("lat_ts", 90);
        }
        if (family == ProjectionFamily.POLAR) {
            values.put("lat_0", Math.copySign(90, system.get(Parameter.PARALLEL)));
        }
        if (family == ProjectionFamily.OBLIQUE_FROM_CENTRE
                && system.get(Parameter.AZIMUTH) == 90
                && system.get(Parameter.ROTATION) == 90) {
            values.put("proj", "somerc");
        } else if (family.proj.equals("omerc")) {
            values.put("lonc", values.remove("lon_0"));
        }
        return values.entrySet().stream()
                        .map(e -> "+" + e.getKey() + "=" + e.getValue() + " ")
                        .collect(Collectors.joining())
                + (family.proj.equals("omerc") ? "+no_uoff " : "")
                + ellipsoid(system.datum(), eccentricitySquared(system));
    }

    private static double eccentricitySquared(CrsDefinition system) {
        return switch (system.family()) {
            case WEB_MERCATOR -> 0;
            case ALBERS, TRANSVERSE_MERCATOR ->
                Math.max(NEARLY_SPHERE, system.datum().eccentricitySquared());
            default -> system.datum().eccentricitySquared();
        };
    }

    /** The reverse of {@link #apply}. */
    public double[] project(double longitude, double latitude) {
        double[] metres = formulas.forward().apply(longitude - system.meridian(), latitude);
        double east = (metres[0] + system.get(Parameter.EASTING)) / system.unit();
        double north = (metres[1] + system.get(Parameter.NORTHING)) / system.unit();
        return switch (system.axes()) {
            case EAST_NORTH -> new double[] {east, north};
            case WEST_SOUTH -> new double[] {-east, -north};
            case SOUTH_WEST -> new double[] {-north, -east};
        };
    }

    /** Longitude and latitude; NaN for a point that is not on the earth, or that does not project back to itself. */
    public double[] apply(double x, double y) {

        double[] eastNorth =
                switch (system.axes()) {
                    case EAST_NORTH -> new double[] {x, y};
                    case WEST_SOUTH -> new double[] {-x, -y};
                    case SOUTH_WEST -> new double[] {-y, -x};
                };
        double east = eastNorth[0] * system.unit() - system.get(Parameter.EASTING);
        double north = eastNorth[1] * system.unit() - system.get(Parameter.NORTHING);
        double[] degrees = formulas.inverse().apply(east, north);
        double longitude = degrees[0] + system.meridian();
        if (!(Math.abs(degrees[1]) <= 90.000001) || !projectsBack(degrees, east, north)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        // Rounding must not wrap a point on the edge of a world map round to the opposite edge.
        return new double[] {
            Math.abs(longitude) < 180.000001 ? longitude : Math.IEEEremainder(longitude, 360),
            Math.max(-90, Math.min(90, degrees[1]))
        };
    }

    /**
     * Whether a result projects back to its input. The edge meridian of a world map lies on both sides, so both are
     * tried.
     */
    private boolean projectsBack(double[] degrees, double east, double north) {
        if (system.family() == ProjectionFamily.GEOGRAPHIC) {
            return true;
        }
        double latitude = Math.max(-90, Math.min(90, degrees[1]));
        for (double nudge : new double[] {0, 1e-5, -1e-5}) {
            double[] metres = formulas.forward().apply(degrees[0] + nudge, latitude);
            double dx = metres[0] - east;
            double dy = metres[1] - north;
            // Mollweide's formulas do not converge near a pole, so they show only that the point is near it.
            boolean polar = system.family() == ProjectionFamily.MOLLWEIDE && Math.abs(latitude) > 89;
            if (polar ? Math.abs(dy) < 0.01 * Math.abs(north) : dx * dx + dy * dy <= ROUND_TRIP * ROUND_TRIP) {
                return true;
            }
        }
        return false;
    }
}
