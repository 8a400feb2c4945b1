package io.moraine.layer.internal.crs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A coordinate reference system, normalised from any dialect of well-known text: angles are in degrees, lengths in
 * metres, and each projection has one set of parameters.
 *
 * @param meridian the longitude of the prime meridian, from which the parameters count
 * @param unit the size of the coordinates' unit: in metres for a projected system, and in degrees for a geographic one
 * @param axes the directions of the stored x and y
 */
public record CrsDefinition(
        String name,
        Datum datum,
        String meridianName,
        double meridian,
        ProjectionFamily family,
        Map<Parameter, Double> parameters,
        double unit,
        Axes axes) {
    enum Axes {
        EAST_NORTH,
        /** Westing and southing, as in South African grids. */
        WEST_SOUTH,
        /** Southing and westing, as in the old Czech and Slovak grids. */
        SOUTH_WEST
    }

    private static final String GEOGRAPHIC = "(BASE)?GEO.*";

    /**
     * Interprets well-known text. Returns empty if a projection or a parameter is not understood, so that nothing is
     * guessed.
     */
    public static Optional<CrsDefinition> of(Wkt whole) {
        Wkt system = whole.horizontal();
        Wkt base = system.find(GEOGRAPHIC);
        Datum datum = Datum.of(base, whole);
        double degrees = Double.isNaN(base.unit()) ? 1 : degrees(base.unit());
        Wkt method = system.find("PROJECTION|METHOD");
        ProjectionFamily family = ProjectionFamily.named(method.name()).orElse(null);
        boolean geographic = system.keyword().startsWith("GEO");
        if (family == null
                || !datum.isPlausible()
                || geographic != (family == ProjectionFamily.GEOGRAPHIC)
                || !(system.unit() > 0)) {
            return Optional.empty();
        }
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (Wkt node : system.all("PARAMETER").toList()) {
            Parameter parameter = Parameter.named(node.name()).orElse(null);
            if (parameter == null || !Double.isFinite(node.number(1))) {
                return Optional.empty();
            }
            double own = node.unit();
            if (parameter.isAngle()) {
                values.put(parameter, node.number(1) * (own > 0 ? degrees(own) : degrees));
            } else {
                values.put(parameter, node.number(1) * (parameter.isLength() ? (own > 0 ? own : system.unit()) : 1));
            }
        }
        Axes axes = axes(system, family, datum, Wkt.key(method.name()), values);
        ProjectionFamily normalized = normalizeParameters(system, family, datum, values);
        return values.getOrDefault(Parameter.SPHERE_TYPE, 0.0) != 0
                ? Optional.empty()
                : Optional.of(new CrsDefinition(
                        system.name(),
                        datum,
                        base.child("PRIMEM.*").name(),
                        meridian(base.child("PRIMEM.*"), degrees),
                        normalized,
                        values,
                        geographic ? degrees : system.unit(),
                        axes));
    }

    /**
     * Converts an angular unit from radians to degrees. Well-known text rounds the size of a degree or a grad, which
     * uncorrected would make 90° slightly more or less than 90.
     */
    private static double degrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * 1e8) / 1e8;
    }

    /**
     * Returns the longitude of the prime meridian in degrees. In WKT 1, ESRI and GDAL give that of Paris in degrees and
     * GeoTools in grads, although they declare the same unit.
     */
    private static double meridian(Wkt node, double degrees) {
        double value = node.exists() ? node.number(1) : 0;
        if (node.unit() > 0) {
            return value * degrees(node.unit());
        }
        return Math.abs(value * degrees - 2.3372) < 1e-4 ? value * degrees : value;
    }

    /**
     * Finds the directions of the axes. ESRI reverses them with a negative scale, where other dialects name a method or
     * a direction.
     */
    private static Axes axes(
            Wkt system, ProjectionFamily family, Datum datum, String method, Map<Parameter, Double> values) {
        List<String> directions = system.children().stream()
                .filter(axis -> axis.keyword().equals("AXIS") && axis.values().size() > 1)
                .map(axis -> Wkt.key(axis.values().get(1)))
                .toList();
        if (family == ProjectionFamily.KROVAK) {
            boolean east = method.endsWith("orientated")
                    || values.getOrDefault(Parameter.X_SCALE, 1.0) < 0
                    || directions.contains("east");
            return east ? Axes.EAST_NORTH : Axes.SOUTH_WEST;
        }
        boolean negative = values.getOrDefault(Parameter.SCALE, 1.0) < 0;
        values.computeIfPresent(Parameter.SCALE, (parameter, scale) -> Math.abs(scale));
        // GeoTools reverses the axes of the two Austrian cadastral grids, and a .prj cannot state them, but files keep
        // the original ones.
        boolean austrian = family == ProjectionFamily.CASSINI
                && !directions.contains("east")
                && Wkt.key(datum.name()).matches("d?(gusterberg|ststephen).*");
        if (austrian || directions.equals(List.of("south", "west"))) {
            return Axes.SOUTH_WEST;
        }
        return negative || method.endsWith("southorientated") || directions.equals(List.of("west", "south"))
                ? Axes.WEST_SOUTH
                : Axes.EAST_NORTH;
    }

    /**
     * Converts the parameters of a projection's variant into the standard ones of its family, and returns that family.
     */
    private static ProjectionFamily normalizeParameters(
            Wkt system, ProjectionFamily family, Datum datum, Map<Parameter, Double> values) {
        double latitude = values.getOrDefault(Parameter.LATITUDE, 0.0);
        switch (family) {
            case LAMBERT_CONIC, ALBERS, EQUIDISTANT_CONIC -> {
                values.putIfAbsent(Parameter.PARALLEL, latitude);
                values.putIfAbsent(Parameter.SECOND_PARALLEL, values.get(Parameter.PARALLEL));
            }
            case OBLIQUE_FROM_ORIGIN, OBLIQUE_FROM_CENTRE ->
                values.putIfAbsent(Parameter.ROTATION, values.getOrDefault(Parameter.AZIMUTH, 0.0));
            case CYLINDRICAL_EQUAL_AREA ->
                values.putIfAbsent(
                        Parameter.PARALLEL,
                        Wkt.key(system.find("PROJECTION").name()).equals("behrmann") ? 30.0 : 0);
            case POLAR -> {
                if (!values.containsKey(Parameter.PARALLEL) && Math.abs(latitude) > 89.999999) {
                    return ProjectionFamily.STEREOGRAPHIC;
                }
                values.putIfAbsent(Parameter.PARALLEL, latitude);
            }
            case MERCATOR -> {
                double scale = Objects.requireNonNullElse(values.remove(Parameter.SCALE), 1.0);
                double e2 = datum.eccentricitySquared();
                values.putIfAbsent(
                        Parameter.PARALLEL,
                        latitude != 0
                                ? latitude
                                : Math.toDegrees(Math.asin(Math.sqrt((1 - scale * scale) / (1 - scale * scale * e2)))));
                // WKT 1 has no name for Web Mercator's formulas, so only the name of the system or a note reveals them.
                if (Wkt.key(system.name()).matches(".*(pseudo|web|google)mercator.*")
                        || system.child("EXTENSION").values().stream().anyMatch(note -> note.contains("+b=6378137"))) {
                    return ProjectionFamily.WEB_MERCATOR;
                }
            }
            default -> {}
        }
        return family;
    }

    double get(Parameter parameter) {
        return parameters.getOrDefault(parameter, parameter.fallback());
    }

    /** Whether the same coordinates mean the same place in both systems. */
    public boolean agreesWith(CrsDefinition other) {
        return family == other.family
                && axes == other.axes
                && Math.abs(unit / other.unit - 1) < 1e-8
                && Math.abs(meridian - other.meridian) < 1e-6
                && CrsRegistry.find(datum).equals(CrsRegistry.find(other.datum))
                && (family == ProjectionFamily.GEOGRAPHIC
                        || family.esriParameters().stream()
                                .map(text -> Parameter.named(text).orElseThrow())
                                .filter(parameter -> family != ProjectionFamily.KROVAK
                                        || parameter.compareTo(Parameter.AZIMUTH) <= 0)
                                .allMatch(parameter -> Math.abs(get(parameter) - other.get(parameter))
                                        < (parameter.isLength() ? 0.01 : 1e-7)));
    }

    /**
     * Whether ESRI's dialect can express this system. It cannot state axes, and only its Krovak projection implies
     * southing and westing. Its equidistant cylindrical projection has its origin on the equator.
     */
    public boolean fitsEsri() {
        return (axes != Axes.SOUTH_WEST || family == ProjectionFamily.KROVAK)
                && (family != ProjectionFamily.PLATE_CARREE || get(Parameter.LATITUDE) == 0);
    }

    public boolean isMercator() {
        return family == ProjectionFamily.MERCATOR || family == ProjectionFamily.WEB_MERCATOR;
    }
}
