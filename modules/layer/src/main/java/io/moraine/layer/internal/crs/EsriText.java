package io.moraine.layer.internal.crs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a definition as the text of a .prj file, in the dialect that ArcGIS needs and GDAL reads. */
public final class EsriText {
    private EsriText() {}

    public static String of(CrsDefinition system, @Nullable String code) {
        if (system.family() == ProjectionFamily.GEOGRAPHIC) {
            return geographic(system, system.unit());
        }
        String method = system.family().esri;
        List<String> names = new ArrayList<>(system.family().esriParameters());
        if (system.axes() == CrsDefinition.Axes.WEST_SOUTH) {
            method += "_South_Orientated";
        } else if (system.family() == ProjectionFamily.POLAR && system.get(Parameter.PARALLEL) < 0) {
            method = "Stereographic_South_Pole";
        } else if (system.family().proj.equals("omerc")
                && system.get(Parameter.ROTATION) == system.get(Parameter.AZIMUTH)) {
            method = method.replace("Rectified_Skew_Orthomorphic", "Hotine_Oblique_Mercator_Azimuth");
            names.remove("XY_Plane_Rotation");
        } else if (system.family() == ProjectionFamily.LAMBERT_CONIC) {
            names.remove(
                    system.get(Parameter.PARALLEL) == system.get(Parameter.SECOND_PARALLEL)
                                    && system.get(Parameter.PARALLEL) == system.get(Parameter.LATITUDE)
                            ? "Standard_Parallel_2"
                            : "Scale_Factor");
        }
        return "PROJCS[" + quoted(CrsRegistry.esriNameOf(code).orElse(system.name())) + ","
                + geographic(system, angularUnit(system))
                + ",PROJECTION[" + quoted(method) + "],"
                + names.stream()
                        .map(name -> "PARAMETER[" + quoted(name) + "," + number(value(system, name)) + "],")
                        .collect(Collectors.joining())
                + "UNIT[" + quoted(unitName(system.unit())) + "," + number(system.unit()) + "]]";
    }

    /** Returns the angular unit to write. Systems on the Paris meridian are registered in grads. */
    private static double angularUnit(CrsDefinition system) {
        return system.meridianName().startsWith("Paris") ? 0.9 : 1;
    }

    private static double value(CrsDefinition system, String name) {
        Parameter parameter = Parameter.named(name).orElseThrow();
        boolean turnedKrovak =
                system.family() == ProjectionFamily.KROVAK && system.axes() == CrsDefinition.Axes.EAST_NORTH;
        return switch (parameter) {
            case EASTING, NORTHING -> system.get(parameter) / system.unit();

            case X_SCALE -> turnedKrovak ? -1 : 1;
            case ROTATION -> turnedKrovak ? 90 : system.get(parameter);
            default -> system.get(parameter) / (parameter.isAngle() ? angularUnit(system) : 1);
        };
    }

    private static String geographic(CrsDefinition system, double degrees) {
        Datum datum = system.datum();
        Optional<CrsRegistry.Entry> entry =
                CrsRegistry.find(datum).filter(found -> !found.esri().isEmpty());
        String own = datum.name().replaceFirst("^D_", "");
        String name = entry.map(CrsRegistry.Entry::esriSystem)
                .filter(found -> !found.isEmpty())
                .orElse("GCS_" + own);
        boolean greenwich = system.meridian() == 0;
        String meridianCity = system.meridianName().replaceFirst("[ _].*", "");
        // ESRI's dialect has no TOWGS84 node, but ArcGIS ignores one, and GDAL needs it for a datum that it cannot look
        // up.
        String shift = entry.isPresent() || datum.statedShift().isEmpty()
                ? ""
                : ",TOWGS84[" + String.join(",", datum.statedShift()) + "]";
        return "GEOGCS[" + quoted(greenwich || name.contains(meridianCity) ? name : name + "_" + meridianCity)
                + ",DATUM[" + quoted(entry.map(CrsRegistry.Entry::esri).orElse("D_" + own))
                + ",SPHEROID["
                + quoted(entry.map(CrsRegistry.Entry::esriEllipsoid)
                        .filter(found -> !found.isEmpty())
                        .orElse(datum.ellipsoid()))
                + "," + number(datum.semiMajor()) + "," + number(datum.inverseFlattening()) + "]" + shift + "]"
                + ",PRIMEM[" + quoted(greenwich ? "Greenwich" : system.meridianName()) + ","
                + number(system.meridian())
                + "]"
                + ",UNIT[" + quoted(Math.abs(degrees - 0.9) < 1e-9 ? "Grad" : "Degree") + ","
                + number(Math.toRadians(degrees)) + "]]";
    }

    private static String unitName(double metres) {
        return Map.of(1.0, "Meter", 1000.0, "Kilometer", 0.3048, "Foot", 1200 / 3937.0, "Foot_US").entrySet().stream()
                .filter(unit -> Math.abs(unit.getKey() / metres - 1) < 1e-9)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("Unit");
    }

    private static String quoted(String name) {
        return "\"" + name.replaceAll("[^A-Za-z0-9+./\\[\\]-]+", "_").replaceAll("_$", "") + "\"";
    }

    private static String number(double value) {
        String plain = new BigDecimal(Double.isFinite(value) ? value : 0, new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
        return plain.contains(".") ? plain : plain + ".0";
    }
}
