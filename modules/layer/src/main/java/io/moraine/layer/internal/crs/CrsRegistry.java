package io.moraine.layer.internal.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.support.Lazy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The EPSG and ESRI names of datums and systems, and the shifts from datums to WGS 84. Each table is loaded when first
 * needed.
 */
public final class CrsRegistry {
    /** A registered datum, with ESRI's names. Those are empty where ESRI has none. */
    record Entry(String code, double semiMajor, String esri, String esriSystem, String esriEllipsoid) {}

    /**
     * A seven-parameter shift to WGS 84, as PROJ writes it, with its area of use. The area may cross the antimeridian.
     */
    record Shift(double west, double south, double east, double north, String parameters) {
        /** Returns the distance in degrees from a point to the area of use, which is 0 inside it. */
        double distance(double longitude, double latitude) {
            double width = east - west + (east < west ? 360 : 0);
            double along = ((longitude - west) % 360 + 360) % 360;
            double across = along <= width ? 0 : Math.min(along - width, 360 - along);
            return Math.max(across, Math.max(0, Math.max(south - latitude, latitude - north)));
        }
    }

    private static final Lazy<Map<String, List<Entry>>> DATUMS = new Lazy<>(CrsRegistry::datums);
    private static final Lazy<List<String[]>> SHIFTS = new Lazy<>(() -> table("shifts"));
    private static final Lazy<List<String[]>> SYSTEMS = new Lazy<>(() -> table("systems"));

    private static final Lazy<List<String[]>> TEXTS = new Lazy<>(() -> table("texts"));

    private CrsRegistry() {}

    private static List<String[]> table(String name) {
        try (InputStream in = Objects.requireNonNull(CrsRegistry.class.getResourceAsStream(name + ".tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String key(String datum) {
        return Wkt.key(datum.replaceFirst("^D_|[ _]ensemble$", ""));
    }

    private static Map<String, List<Entry>> datums() {
        Map<String, List<Entry>> byName = new HashMap<>();
        for (String[] row : table("datums")) {
            var entry = new Entry(row[0], Double.parseDouble(row[1]), row[2], row[3], row[4]);
            for (String name : row[5].split("\\|", -1)) {
                // An abbreviation may stand for several datums, and ESRI's name for one.
                List<Entry> known = byName.computeIfAbsent(key(name), key -> new ArrayList<>());
                known.add(name.equals(entry.esri()) ? 0 : known.size(), entry);
            }
        }
        return byName;
    }

    /** The datum of that name, if its ellipsoid is the registered one. */
    static Optional<Entry> find(Datum datum) {
        return DATUMS.get().getOrDefault(key(datum.name()), List.of()).stream()
                .filter(entry -> Math.abs(entry.semiMajor() - datum.semiMajor()) < 2)
                .findFirst();
    }

    /** Returns the shifts from a datum to WGS 84, the most accurate first. */
    static List<Shift> shifts(Entry datum) {
        return SHIFTS.get().stream()
                .filter(row -> row[0].equals(datum.code()))
                .map(row -> new Shift(
                        Double.parseDouble(row[1]),
                        Double.parseDouble(row[2]),
                        Double.parseDouble(row[3]),
                        Double.parseDouble(row[4]),
                        row[5]))
                .toList();
    }

    /** Returns the code for an ESRI name, such as "EPSG:27700" for "British_National_Grid". */
    public static Optional<String> codeOf(String esriName) {
        return SYSTEMS.get().stream()
                .filter(row -> row[1].equalsIgnoreCase(esriName))
                .map(row -> "EPSG:" + row[0])
                .findFirst();
    }

    /**
     * Returns the bundled well-known text for a code that GeoTools lacks, gets wrong or is slow to look up. The
     * authority is ignored: people put EPSG before ESRI's numbers too, and the two ranges do not overlap.
     */
    public static Optional<String> textOf(String code) {
        String number = code.replaceFirst("(?i)^(EPSG|ESRI):", "");
        return TEXTS.get().stream()
                .filter(row -> row[0].equals(number))
                .map(row -> row[1])
                .findFirst()
                .or(() -> utm(code));
    }

    /**
     * Generates the well-known text of a UTM zone from its code. These are the commonest projected systems, and this
     * saves the second that the EPSG database takes to open.
     */
    private static Optional<String> utm(String code) {
        if (!code.matches("EPSG:32[67](0[1-9]|[1-5]\\d|60)")) {
            return Optional.empty();
        }
        int zone = Integer.parseInt(code.substring(8));
        boolean north = code.charAt(7) == '6';
        return Optional.of(String.format(
                Locale.ROOT,
                """
                PROJCS["WGS 84 / UTM zone %d%s",GEOGCS["WGS 84",DATUM["WGS_1984",\
                SPHEROID["WGS 84",6378137,298.257223563,AUTHORITY["EPSG","7030"]],AUTHORITY["EPSG","6326"]],\
                PRIMEM["Greenwich",0],UNIT["degree",0.017453292519943295],AUTHORITY["EPSG","4326"]],\
                PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",%d],\
                PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",%d],\
                UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH],AUTHORITY["EPSG","%s"]]""",
                zone,
                north ? "N" : "S",
                6 * zone - 183,
                north ? 0 : 10_000_000,
                code.substring(5)));
    }

    static Optional<String> esriNameOf(@Nullable String code) {
        return SYSTEMS.get().stream()
                .filter(row -> ("EPSG:" + row[0]).equals(code))
                .map(row -> row[1])
                .findFirst();
    }
}
