package io.moraine.layer.internal.crs;

import io.moraine.layer.support.earth.EqualEarth;
import io.moraine.support.Vectors;
import java.util.EnumSet;
import java.util.Set;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * The projections that Proj4J lacks, has only for the sphere, gets wrong for some parameters, or inverts in a loop that
 * never ends on bad input. Only the forward formulas are given, after Snyder (1987) and for Equal Earth Šavrič,
 * Patterson and Jenny (2018), on an ellipsoid with a semi-major axis of 1. They are inverted by Newton's method.
 */
final class ExtraProjections {
    private static final Set<ProjectionFamily> FAMILIES = EnumSet.of(
            ProjectionFamily.POLYCONIC,
            ProjectionFamily.SINUSOIDAL,
            ProjectionFamily.EQUIDISTANT_CONIC,
            ProjectionFamily.EQUAL_EARTH,
            ProjectionFamily.KROVAK,
            ProjectionFamily.PLATE_CARREE);

    private static final double STEP = 1e-7;
    private static final double CLOSE = 1e-11;

    private final CrsDefinition system;
    private final double e2;
    private final double[] arcSeries;
    private final double origin;

    ExtraProjections(CrsDefinition system) {
        this.system = system;
        e2 = system.datum().eccentricitySquared();
        arcSeries = ProjectionMath.enfn(e2);
        origin = Math.toRadians(system.get(Parameter.LATITUDE));
    }

    static boolean covers(CrsDefinition system) {
        return FAMILIES.contains(system.family())
                || (system.family() == ProjectionFamily.STEREOGRAPHIC
                        && Math.abs(system.get(Parameter.LATITUDE)) < 89.999999);
    }

    /** From metres east and north of the origin to degrees, or NaN. */
    double[] inverse(double east, double north) {
        double x = east / system.datum().semiMajor();
        double y = north / system.datum().semiMajor();
        double lambda = 0;
        double phi = system.family() == ProjectionFamily.KROVAK ? origin : Math.max(-1.4, Math.min(1.4, origin + y));
        for (int step = 0; step < 50; step++) {
            double[] at = forward(lambda, phi);
            double dx = x - at[0];
            double dy = y - at[1];
            if (Math.hypot(dx, dy) < CLOSE && Math.abs(lambda) < Math.PI + 1e-6) {
                return new double[] {Math.toDegrees(lambda) + system.get(Parameter.LONGITUDE), Math.toDegrees(phi)};
            }
            double[] a = forward(lambda + STEP, phi);
            double[] b = forward(lambda, phi + STEP);
            double determinant = ((a[0] - at[0]) * (b[1] - at[1]) - (b[0] - at[0]) * (a[1] - at[1])) / STEP;
            lambda += (dx * (b[1] - at[1]) - dy * (b[0] - at[0])) / determinant;
            phi += (dy * (a[0] - at[0]) - dx * (a[1] - at[1])) / determinant;
        }
        // Newton's method fails at a pole that is drawn as a line, because the derivative vanishes there.
        double[] pole = forward(Math.PI, Math.copySign(Math.PI / 2, y));
        return Math.abs(y - pole[1]) < 1e-8 && pole[0] > 0.1
                ? new double[] {180 * x / pole[0] + system.get(Parameter.LONGITUDE), Math.copySign(90, y)}
                : new double[] {Double.NaN, Double.NaN};
    }

    /** From degrees to metres east and north of the origin. */
    double[] project(double longitude, double latitude) {
        double lambda = Math.toRadians(Math.IEEEremainder(longitude - system.get(Parameter.LONGITUDE), 360));
        return Vectors.scaled(
                forward(lambda, Math.toRadians(latitude)), system.datum().semiMajor());
    }

    private double[] forward(double lambda, double phi) {
        return switch (system.family()) {
            case SINUSOIDAL -> new double[] {lambda * parallel(phi), arc(phi)};
            case POLYCONIC -> onCone(lambda, phi, Math.sin(phi));
            case EQUIDISTANT_CONIC -> equidistantConic(lambda, phi);
            case KROVAK -> krovak(lambda, phi);
            case STEREOGRAPHIC -> stereographic(lambda, phi);
            case PLATE_CARREE ->
                new double[] {lambda * Math.cos(Math.toRadians(system.get(Parameter.PARALLEL))), phi - origin};
            default -> equalEarth(lambda, phi);
        };
    }

    /** The radius of a parallel. */
    private double parallel(double phi) {
        return ProjectionMath.msfn(Math.sin(phi), Math.cos(phi), e2);
    }

    /** The length of the meridian from the equator to a latitude. */
    private double arc(double phi) {
        return ProjectionMath.mlfn(phi, Math.sin(phi), Math.cos(phi), arcSeries);
    }

    private double[] onCone(double lambda, double phi, double cone) {
        double north = arc(phi) - arc(origin);
        return Math.abs(cone) < 1e-12
                ? new double[] {lambda, north}
                : new double[] {
                    parallel(phi) / cone * Math.sin(cone * lambda),
                    north + parallel(phi) / cone * 2 * Math.pow(Math.sin(cone * lambda / 2), 2)
                };
    }

    private double[] equidistantConic(double lambda, double phi) {
        double first = Math.toRadians(system.get(Parameter.PARALLEL));
        double second = Math.toRadians(system.get(Parameter.SECOND_PARALLEL));
        double cone =
                first == second ? Math.sin(first) : (parallel(first) - parallel(second)) / (arc(second) - arc(first));
        double apex = parallel(first) / cone + arc(first);
        double radius = apex - arc(phi);
        return new double[] {radius * Math.sin(cone * lambda), apex - arc(origin) - radius * Math.cos(cone * lambda)};
    }

    /**
     * The Krovak projection: a conic projection of a conformal sphere with an oblique pole. The formulas are those of
     * EPSG's guidance note 7-2.
     */
    private double[] krovak(double lambda, double phi) {
        double b = Math.sqrt(1 + e2 * Math.pow(Math.cos(origin), 4) / (1 - e2));
        double u = Math.atan(Math.sinh(
                b * (isometric(phi, e2) - isometric(origin, e2)) + isometric(Math.asin(Math.sin(origin) / b), 0)));
        double tilt = Math.toRadians(system.get(Parameter.AZIMUTH));
        double parallel = Math.toRadians(system.get(Parameter.PARALLEL));
        double t = Math.asin(Math.cos(tilt) * Math.sin(u) + Math.sin(tilt) * Math.cos(u) * Math.cos(b * lambda));
        double angle = Math.sin(parallel) * Math.asin(Math.cos(u) * Math.sin(b * lambda) / Math.cos(t));
        double radius = system.get(Parameter.SCALE)
                * Math.sqrt(1 - e2)
                / (1 - e2 * Math.pow(Math.sin(origin), 2))
                / Math.tan(parallel)
                * Math.exp(Math.sin(parallel) * (isometric(parallel, 0) - isometric(t, 0)));
        return new double[] {radius * Math.sin(angle), -radius * Math.cos(angle)};
    }

    private double[] stereographic(double lambda, double phi) {
        double centre = Math.atan(Math.sinh(isometric(origin, e2)));
        double chi = Math.atan(Math.sinh(isometric(phi, e2)));
        double ahead = Math.cos(chi) * Math.cos(lambda);
        double size = 2
                * system.get(Parameter.SCALE)
                * parallel(origin)
                / Math.cos(centre)
                / (1 + Math.sin(centre) * Math.sin(chi) + Math.cos(centre) * ahead);
        return new double[] {
            size * Math.cos(chi) * Math.sin(lambda),
            size * (Math.cos(centre) * Math.sin(chi) - Math.sin(centre) * ahead)
        };
    }

    private static double isometric(double phi, double e2) {
        return -Math.log(ProjectionMath.tsfn(phi, Math.sin(phi), Math.sqrt(e2)));
    }

    private double[] equalEarth(double lambda, double phi) {
        double e = Math.sqrt(e2);
        double whole = ProjectionMath.qsfn(1, e, 1 - e2);
        double[] xy = EqualEarth.project(lambda, Math.asin(ProjectionMath.qsfn(Math.sin(phi), e, 1 - e2) / whole));
        return Vectors.scaled(xy, Math.sqrt(whole / 2));
    }
}
