package io.moraine.formats.internal.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.moraine.InputException;
import io.moraine.formats.internal.Decimals;
import io.moraine.formats.internal.Reprojection;
import io.moraine.formats.support.JsonValues;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.LonLatConverter;
import io.moraine.support.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes GeoJSON in WGS 84, unless the layer was GeoJSON with a crs of its own. Coordinates keep every digit. */
final class GeoJsonWriter {
    private static final int BLOCK = 256;

    /** The most characters that a position and the punctuation after it can take. */
    private static final int POSITION = 4 * Decimals.MAX_LENGTH + 6;

    private static final int BLOCKS_AT_ONCE = 32;

    private final Layer layer;
    private final IntUnaryOperator sourceRow;
    private final Map<String, JsonColumn> ofFeatures;
    private final AtomicBoolean lostMeasures = new AtomicBoolean();

    private GeoJsonWriter(Layer layer, IntUnaryOperator sourceRow, Map<String, JsonColumn> ofFeatures) {
        this.sourceRow = sourceRow;
        this.layer = layer;
        this.ofFeatures = ofFeatures;
    }

    /** Refuses a system that cannot be converted to WGS 84, and tries the first feature. */
    static void check(Layer layer) {
        if (!keepsCrs(layer)
                && layer.crs().isKnown()
                && !layer.crs().isWgs84()
                && layer.geometries() != null
                && !layer.isEmpty()) {
            Reprojection.toWgs84(layer, Reprojection.lonLatConverter(layer.crs()))
                    .geometry(0);
        }
    }

    private static boolean keepsCrs(Layer layer) {
        return layer.origin().details() instanceof GeoJsonReader.Members read
                && read.crs().equals(layer.crs());
    }

    static WriteReport write(Layer source, Path file, Workers workers) throws IOException {
        List<String> warnings = new ArrayList<>();
        GeoJsonReader.Members members = source.origin().details() instanceof GeoJsonReader.Members read ? read : null;
        Map<String, Object> head = new LinkedHashMap<>(members == null ? Map.of() : members.ofCollection());
        Map<String, JsonColumn> ofFeatures = new LinkedHashMap<>(members == null ? Map.of() : members.ofFeatures());
        Layer layer = source;
        LonLatConverter lonLatConverter = null;
        if (!keepsCrs(source)) {
            head.keySet().removeAll(Set.of("crs", "bbox"));
            ofFeatures.keySet().removeAll(Set.of("crs", "bbox"));
            if (source.crs().isWgs84()) {
                layer = Reprojection.eastFirst(source);
            } else if (source.crs().isKnown() && source.geometries() != null) {
                lonLatConverter = Reprojection.lonLatConverter(source.crs());
                layer = Reprojection.toWgs84(source, lonLatConverter);
            } else if (source.geometries() != null) {
                warnings.add(
                        source.name()
                                + " has no CRS, so its coordinates were written as they are. Readers of GeoJSON will take them for WGS 84.");
            }
        }
        var writer = new GeoJsonWriter(layer, source::sourceRow, ofFeatures);
        try (OutputStream out = Files.newOutputStream(file)) {
            try (JsonGenerator json = GeoJsonReader.FACTORY
                    .createGenerator(out)
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)) {
                json.writeStartObject();
                json.writeStringField("type", "FeatureCollection");
                for (Map.Entry<String, Object> member : head.entrySet()) {
                    json.writeFieldName(member.getKey());
                    JsonValues.write(json, member.getValue());
                }
                json.writeArrayFieldStart("features");
            }
            for (int start = 0; start < layer.size(); start += BLOCK * BLOCKS_AT_ONCE) {
                int offset = start;
                workers.report("Writing", (double) start / layer.size());
                for (byte[] block : workers.quiet()
                        .map(
                                "Writing",
                                Math.min(BLOCK * BLOCKS_AT_ONCE, layer.size() - start),
                                BLOCK,
                                (from, to) -> writer.features(offset + from, offset + to))) {
                    out.write(block);
                }
            }
            out.write("\n]}\n".getBytes(UTF_8));
        }
        if (lonLatConverter != null && lonLatConverter.lackedShift()) {
            warnings.add(
                    "No shift to WGS 84 is known for the datum of "
                            + source.crs().name()
                            + " where the layer lies, so positions in the GeoJSON may be off by hundreds of metres. Write a .shp or .gpkg to keep them exact.");
        }
        if (writer.lostMeasures.get()) {
            warnings.add(
                    "GeoJSON cannot hold measures (M) without heights, so they were left out. Write a .shp or .gpkg to keep them.");
        }
        return new WriteReport(Map.of(), warnings);
    }

    private byte[] features(int from, int to) {
        var bytes = new ByteArrayOutputStream(1 << 16);
        try (JsonGenerator json = GeoJsonReader.FACTORY.createGenerator(bytes).setRootValueSeparator(null)) {
            for (int row = from; row < to; row++) {
                json.writeRaw(row == 0 ? "\n" : ",\n");
                feature(json, row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void feature(JsonGenerator json, int row) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        Column ids = layer.ids();
        if (ids != null && ids.get(row) != null) {
            member(json, "id", ids, row);
        }
        for (JsonColumn other : ofFeatures.values()) {
            member(json, other.name(), other, sourceRow.applyAsInt(row));
        }
        json.writeObjectFieldStart("properties");
        for (Column column : layer.columns()) {
            member(json, column.name(), column, row);
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        geometry(json, layer.geometry(row));
        json.writeEndObject();
    }

    private static void member(JsonGenerator json, String name, Column column, int row) throws IOException {
        Object value =
                column.source() instanceof JsonColumn read ? read.asRead(column.sourceRow(row)) : column.get(row);
        if (value != JsonColumn.ABSENT) {
            json.writeFieldName(name);
            // JSON has no literal for infinity, but readers take a number beyond the range of a double as infinite.
            JsonValues.write(
                    json,
                    value instanceof Double number && number.isInfinite()
                            ? new JsonValues.Raw(number > 0 ? "1e999" : "-1e999")
                            : value);
        }
    }

    private void geometry(JsonGenerator json, @Nullable Geometry geometry) throws IOException {
        if (geometry == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("type", geometry instanceof LineString ? "LineString" : geometry.getGeometryType());
        if (geometry.getClass() == GeometryCollection.class) {
            json.writeArrayFieldStart("geometries");
            for (int g = 0; g < geometry.getNumGeometries(); g++) {
                geometry(json, geometry.getGeometryN(g));
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(json, geometry);
        }
        json.writeEndObject();
    }

    private void coordinates(JsonGenerator json, Geometry geometry) throws IOException {
        if (geometry instanceof Point point && !point.isEmpty()) {
            char[] text = new char[POSITION];
            json.writeRawValue(text, 0, position(point.getCoordinateSequence(), 0, text, 0));
            return;
        }
        if (geometry instanceof LineString line) {
            positions(json, line.getCoordinateSequence(), false);
            return;
        }
        json.writeStartArray();
        if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
            ring(json, polygon.getExteriorRing(), true);
            for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
                ring(json, polygon.getInteriorRingN(h), false);
            }
        } else if (geometry instanceof GeometryCollection) {
            for (int g = 0; g < geometry.getNumGeometries(); g++) {
                coordinates(json, geometry.getGeometryN(g));
            }
        }
        json.writeEndArray();
    }

    /** RFC 7946 has shells run counter-clockwise, and holes clockwise. */
    private void ring(JsonGenerator json, LinearRing ring, boolean shell) throws IOException {
        double clockwiseArea = Area.ofRingSigned(ring.getCoordinateSequence());
        positions(json, ring.getCoordinateSequence(), shell ? clockwiseArea > 0 : clockwiseArea < 0);
    }

    /** Writes positions as raw text, because the generator would make a string of every number. */
    private void positions(JsonGenerator json, CoordinateSequence sequence, boolean reversed) throws IOException {
        int size = sequence.size();
        char[] text = new char[POSITION * Math.min(size, 8)];
        json.writeStartArray();
        int at = 0;
        for (int k = 0; k < size; k++) {
            at = position(sequence, reversed ? size - 1 - k : k, text, at);
            if (k == size - 1 || at + POSITION >= text.length) {
                json.writeRawValue(text, 0, at);
                at = 0;
            } else {
                text[at++] = ',';
            }
        }
        json.writeEndArray();
    }

    /** Writes one position into {@code text}, and returns the index after it. */
    private int position(CoordinateSequence sequence, int k, char[] text, int start) {
        text[start] = '[';
        int at = ordinate(sequence.getY(k), text, ordinate(sequence.getX(k), text, start + 1));
        boolean measured = !Double.isNaN(sequence.getM(k));
        if (!Double.isNaN(sequence.getZ(k))) {
            at = ordinate(sequence.getZ(k), text, at);
            at = measured ? ordinate(sequence.getM(k), text, at) : at;
        } else if (measured) {
            lostMeasures.set(true);
        }
        text[at - 1] = ']';
        return at;
    }

    private static int ordinate(double value, char[] text, int at) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "GeoJSON cannot hold the coordinate " + value + ". Write a .shp or .gpkg instead.");
        }
        int end = Decimals.write(value, text, at);
        text[end] = ',';
        return end + 1;
    }
}
