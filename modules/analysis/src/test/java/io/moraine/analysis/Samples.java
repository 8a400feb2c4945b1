package io.moraine.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads the tidy files of these tests as ordinary GeoTools features, as a host hands them over. The real readers are in
 * a module that depends on this one.
 */
final class Samples {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final String GEOMETRY = "the_geom";

    private Samples() {}

    static SimpleFeatureCollection read(Path file) throws IOException {
        String[] name = file.getFileName().toString().split("\\.");
        return switch (name[1]) {
            case "shp" ->
                features(name[0], shapefile(file, name[0]), isInDegrees(file.resolveSibling(name[0] + ".prj")));
            case "geojson" -> features(name[0], geoJson(file), true);
            default -> features(name[0], csv(file), false);
        };
    }

    private static boolean isInDegrees(Path prj) throws IOException {
        return Files.exists(prj) && Files.readString(prj).startsWith("GEOG");
    }

    /** A labelled matrix as a table of from, to and distance. */
    static SimpleFeatureCollection distances(Path file) throws IOException {
        List<Map<String, Object>> pairs = new ArrayList<>();
        for (Map<String, Object> row : csv(file)) {
            Object from = row.remove(row.keySet().iterator().next());
            row.forEach((to, distance) -> pairs.add(Map.of("from", from, "to", to, "distance", distance)));
        }
        return features("distances", pairs, false);
    }

    private static SimpleFeatureCollection features(String name, List<Map<String, Object>> rows, boolean lonLat) {
        var builder = new SimpleFeatureTypeBuilder();
        builder.setName(name);
        builder.setCRS(lonLat ? DefaultGeographicCRS.WGS84 : null);
        List<String> fields = List.copyOf(rows.get(0).keySet());
        for (String field : fields) {
            boolean text = rows.stream().anyMatch(row -> row.get(field) instanceof String);
            builder.add(field, field.equals(GEOMETRY) ? Geometry.class : text ? String.class : Double.class);
        }
        var features = new ListFeatureCollection(builder.buildFeatureType());
        rows.forEach(row -> features.add(SimpleFeatureBuilder.build(
                features.getSchema(), fields.stream().map(row::get).toArray(), null)));
        return features;
    }

    private static Object cell(String text) {
        return text.matches("-?[\\d.]+([eE][-+]?\\d+)?") ? (Object) Double.valueOf(text) : text;
    }

    /** The columns x and y, if there are any, make points. */
    private static List<Map<String, Object>> csv(Path file) throws IOException {
        List<String[]> lines =
                Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (String[] line : lines.subList(1, lines.size())) {
            Map<String, Object> row = new LinkedHashMap<>();
            IntStream.range(0, line.length).forEach(c -> row.put(lines.get(0)[c], cell(line[c])));
            if (row.get("x") instanceof Double x && row.get("y") instanceof Double y) {
                row.put(GEOMETRY, FACTORY.createPoint(new Coordinate(x, y)));
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<Map<String, Object>> geoJson(Path file) throws IOException {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (JsonNode feature : new ObjectMapper().readTree(file.toFile()).get("features")) {
            JsonNode coordinates = feature.at("/geometry/coordinates");
            boolean single = feature.at("/geometry/type").asText().equals("Polygon");
            Map<String, Object> row = new LinkedHashMap<>();
            row.put(
                    GEOMETRY,
                    FACTORY.createMultiPolygon((single ? Stream.of(coordinates) : coordinates.valueStream())
                            .map(rings -> polygon(rings.valueStream()
                                    .map(ring -> ring.valueStream()
                                            .map(p -> new Coordinate(
                                                    p.get(0).asDouble(),
                                                    p.get(1).asDouble()))
                                            .toArray(Coordinate[]::new))
                                    .toList()))
                            .toArray(Polygon[]::new)));
            feature.get("properties")
                    .forEachEntry((key, value) ->
                            row.put(key, value.isNumber() ? (Object) value.asDouble() : value.textValue()));
            rows.add(row);
        }
        return rows;
    }

    private static Polygon polygon(List<Coordinate[]> rings) {
        return FACTORY.createPolygon(
                FACTORY.createLinearRing(rings.get(0)),
                rings.stream().skip(1).map(FACTORY::createLinearRing).toArray(LinearRing[]::new));
    }

    private static List<Map<String, Object>> shapefile(Path file, String stem) throws IOException {
        ByteBuffer shp = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(100);
        ByteBuffer dbf = ByteBuffer.wrap(Files.readAllBytes(file.resolveSibling(stem + ".dbf")))
                .order(ByteOrder.LITTLE_ENDIAN);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int r = 0; r < dbf.getInt(4); r++) {
            Map<String, Object> row = new LinkedHashMap<>(Map.of(GEOMETRY, nextShape(shp)));
            int at = dbf.getChar(8) + r * dbf.getChar(10) + 1;
            for (int field = 32; dbf.get(field) != '\r'; field += 32) {
                int width = Byte.toUnsignedInt(dbf.get(field + 16));
                row.put(
                        new String(dbf.array(), field, 11, UTF_8).trim(),
                        cell(new String(dbf.array(), at, width, UTF_8).trim()));
                at += width;
            }
            rows.add(row);
        }
        return rows;
    }

    /** Each hole follows its shell. */
    private static Geometry nextShape(ByteBuffer shp) {
        int[] starts = new int[shp.position(shp.position() + 44).getInt() + 1];
        starts[starts.length - 1] = shp.getInt();
        IntStream.range(0, starts.length - 1).forEach(part -> starts[part] = shp.getInt());
        List<List<Coordinate[]>> polygons = new ArrayList<>();
        for (int part = 0; part + 1 < starts.length; part++) {
            Coordinate[] ring = new Coordinate[starts[part + 1] - starts[part]];
            Arrays.setAll(ring, k -> new Coordinate(shp.getDouble(), shp.getDouble()));
            if (part == 0 || !Orientation.isCCWArea(ring)) {
                polygons.add(new ArrayList<>());
            }
            polygons.get(polygons.size() - 1).add(ring);
        }
        return FACTORY.createMultiPolygon(
                polygons.stream().map(Samples::polygon).toArray(Polygon[]::new));
    }
}
