package io.moraine.formats.internal.geojson;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.moraine.formats.internal.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Parses GeoJSON geometries into JTS, closing rings that are open. */
final class GeometryParser {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int MOST_ORDINATES = 4;
    private static final Set<String> TYPES = Set.of(
            "Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon", "GeometryCollection");

    /** A parsed array of coordinates: either a sequence of positions, or a list of nested arrays. */
    private record CoordinateArray(int depth, double[] positions, int dimension, List<CoordinateArray> children) {}

    private final JsonParser json;
    private final Consumer<String> ownCrs;
    private double[] buffer = new double[256];

    /** {@code ownCrs} receives the crs member of any geometry that has one. */
    GeometryParser(JsonParser json, Consumer<String> ownCrs) {
        this.json = json;
        this.ownCrs = ownCrs;
    }

    @Nullable
    Geometry parse() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        require(json.currentToken() == JsonToken.START_OBJECT, "a geometry must be an object or null");
        String type = "";
        CoordinateArray coordinateArray = null;
        List<Geometry> members = new ArrayList<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            boolean array = json.nextToken() == JsonToken.START_ARRAY;
            if (name.equals("coordinates") && array) {
                json.nextToken();
                coordinateArray = coordinateArray();
            } else if (name.equals("geometries") && array) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    Optional.ofNullable(parse()).ifPresent(members::add);
                }
            } else if (name.equals("crs")) {
                ownCrs.accept(FeatureParser.raw(json).json());
            } else {
                type = name.equals("type") ? json.getText() : type;
                // Checked here so that the error points at the type; the geometry may end many lines later.
                if (name.equals("type") && !TYPES.contains(type)) {
                    throw unknown(type);
                }
                json.skipChildren();
            }
        }
        if (type.equals("GeometryCollection")) {
            return FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
        }
        if (coordinateArray == null) {
            throw new JsonParseException(json, "a geometry has no array of coordinates");
        }
        return build(type, coordinateArray);
    }

    /** Reads an array of coordinates. The parser must be at its first token. */
    private CoordinateArray coordinateArray() throws IOException {
        if (json.currentToken() == JsonToken.END_ARRAY) {
            return new CoordinateArray(0, new double[0], 2, List.of());
        }
        if (json.currentToken() != JsonToken.START_ARRAY) {
            int dimension = position(0);
            return new CoordinateArray(1, pack(1, dimension), dimension, List.of());
        }
        List<CoordinateArray> children = new ArrayList<>();
        int count = 0;
        int dimension = 2;
        do {
            require(json.currentToken() == JsonToken.START_ARRAY, "coordinates mix numbers and arrays");
            JsonToken first = json.nextToken();
            if (first == JsonToken.START_ARRAY || first == JsonToken.END_ARRAY) {
                children.add(coordinateArray());
            } else {
                dimension = Math.max(dimension, position(count++));
            }
        } while (json.nextToken() != JsonToken.END_ARRAY);
        require(count == 0 || children.isEmpty(), "coordinates are nested unevenly");
        return count > 0
                ? new CoordinateArray(2, pack(count, dimension), dimension, List.of())
                : new CoordinateArray(3, new double[0], 2, children);
    }

    private int position(int index) throws IOException {
        int at = MOST_ORDINATES * index;
        if (at + MOST_ORDINATES > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        buffer[at + 2] = Double.NaN;
        buffer[at + 3] = Double.NaN;
        int count = 0;
        for (JsonToken token = json.currentToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            double value = token.isNumeric() ? number() : Double.NaN;
            require(count < MOST_ORDINATES && Double.isFinite(value), "a position must be two to four finite numbers");
            buffer[at + count++] = value;
        }
        require(count >= 2, "a position must be two to four finite numbers");
        return count;
    }

    private double number() throws IOException {
        double plain = Decimals.parse(
                json.getTextCharacters(), json.getTextOffset(), json.getTextOffset() + json.getTextLength());
        return Double.isNaN(plain) ? json.getDoubleValue() : plain;
    }

    private double[] pack(int count, int dimension) {
        double[] packed = new double[count * dimension];
        for (int k = 0; k < count; k++) {
            System.arraycopy(buffer, MOST_ORDINATES * k, packed, dimension * k, dimension);
        }
        return packed;
    }

    private Geometry build(String type, CoordinateArray coordinateArray) throws IOException {
        return switch (type) {
            case "Point" -> FACTORY.createPoint(sequence(coordinateArray, 1, 1));
            case "MultiPoint" -> FACTORY.createMultiPoint(sequence(coordinateArray, 2, 1));
            case "LineString" -> FACTORY.createLineString(sequence(coordinateArray, 2, 2));
            case "MultiLineString" ->
                FACTORY.createMultiLineString(
                        each("LineString", coordinateArray).toArray(LineString[]::new));
            case "MultiPolygon" ->
                FACTORY.createMultiPolygon(each("Polygon", coordinateArray).toArray(Polygon[]::new));
            case "Polygon" -> {
                List<LinearRing> rings = new ArrayList<>();
                for (CoordinateArray ring : children(coordinateArray)) {
                    if (ring.depth() > 0) {
                        rings.add(FACTORY.createLinearRing(sequence(ring, 2, 4)));
                    }
                }
                yield rings.isEmpty()
                        ? FACTORY.createPolygon()
                        : FACTORY.createPolygon(
                                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
            }
            default -> throw unknown(type);
        };
    }

    private List<CoordinateArray> children(CoordinateArray coordinateArray) throws IOException {
        require(
                coordinateArray.depth() == 0 || coordinateArray.depth() == 3,
                "the coordinates are not nested as the geometry type demands");
        return coordinateArray.children();
    }

    private List<Geometry> each(String type, CoordinateArray coordinateArray) throws IOException {
        List<Geometry> parts = new ArrayList<>();
        for (CoordinateArray child : children(coordinateArray)) {
            parts.add(build(type, child));
        }
        return parts;
    }

    /**
     * Makes a JTS sequence. The first position is repeated at the end to reach {@code least} positions, and to close an
     * open ring (for which {@code least} is 4).
     */
    private CoordinateSequence sequence(CoordinateArray coordinateArray, int depth, int least) throws IOException {
        require(
                coordinateArray.depth() == 0 || coordinateArray.depth() == depth,
                "the coordinates are not nested as the geometry type demands");
        int d = coordinateArray.dimension();
        double[] p = coordinateArray.positions();
        while (p.length > 0
                && (p.length < least * d || (least == 4 && (p[0] != p[p.length - d] || p[1] != p[p.length - d + 1])))) {
            p = Arrays.copyOf(p, p.length + d);
            System.arraycopy(p, 0, p, p.length - d, d);
        }
        return new PackedCoordinateSequence.Double(p, d, d == MOST_ORDINATES ? 1 : 0);
    }

    private JsonParseException unknown(String type) {
        return new JsonParseException(json, "\"" + type + "\" is not a geometry type");
    }

    private void require(boolean condition, String problem) throws IOException {
        if (!condition) {
            throw new JsonParseException(json, problem);
        }
    }
}
