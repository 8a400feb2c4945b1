package io.moraine.formats.internal.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.moraine.InputException;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.support.JsonValues;
import io.moraine.layer.support.Crs;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Parses a feature collection, one feature, or a feature a line. Members may come in any order. */
final class FeatureParser {
    private static final long LARGE = 10_000_000;

    private final Path file;
    private final JsonParser json;
    private final ReadSettings settings;
    private final long length;
    private final Workers workers;
    private final GeometryParser geometryParser;
    private final ParsedFeatures found = new ParsedFeatures();
    private boolean endsInFeatures;

    FeatureParser(Path file, JsonParser json, ReadSettings settings, Workers workers) throws IOException {
        this.file = file;
        this.json = json;
        this.settings = settings;
        this.workers = workers;
        length = Files.size(file);
        geometryParser = new GeometryParser(json, found.ownCrs::add);
    }

    /** Whether the input ended with the features of a collection, as a correctly cut chunk does. */
    boolean endsInFeatures() {
        return endsInFeatures;
    }

    ParsedFeatures read() throws IOException {
        if (json.nextToken() == null) {
            throw new InputException(file + " is empty.");
        }
        do {
            if (json.currentToken() == JsonToken.START_ARRAY) {
                features();
            } else {
                object(true);
            }
        } while (json.nextToken() != null);
        return found;
    }

    private void features() throws IOException {
        expect(JsonToken.START_ARRAY, "\"features\" must be an array");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            object(false);
        }
    }

    /**
     * Reads a feature or, at the top level, a collection. Members come in any order, so which it is may be known only
     * at its end.
     */
    private void object(boolean top) throws IOException {
        expect(JsonToken.START_OBJECT, "expected a Feature or a FeatureCollection");
        int row = found.geometries.size();
        if (row % 4096 == 0) {
            workers.report(
                    "Reading", Math.max(0, (double) json.currentLocation().getByteOffset() / length));
        }
        Map<String, @Nullable Object> others = new LinkedHashMap<>();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Geometry geometry = null;
        boolean collection = false;
        boolean feature = false;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            if (name.equals("features") && top) {
                prepare(others.get("crs"));
                features();
                collection = true;
            } else if (name.equals("geometry")) {
                geometry = geometryParser.parse();
                feature = true;
            } else if (name.equals("properties")) {
                properties(values);
                feature = true;
            } else if (name.equals("type")) {
                feature |= json.getText().equals("Feature");
                json.skipChildren();
            } else {
                others.put(name, name.equals("id") ? value() : raw());
            }
            endsInFeatures = top && name.equals("features");
        }
        if (collection) {
            others.forEach((name, value) -> found.ofCollection.put(name, new JsonValues.Raw(encode(value))));
            if (!values.isEmpty()) {
                found.ofCollection.put("properties", new JsonValues.Raw(encode(values)));
            }
        } else if (feature) {
            if (others.get("crs") instanceof JsonValues.Raw crs) {
                found.ownCrs.add(crs.json());
            }
            store(values, found.properties, row);
            store(others, found.ofFeatures, row);
            found.geometries.add(geometry);
        } else {
            throw new JsonParseException(
                    json,
                    "expected a Feature or a FeatureCollection; TopoJSON, Esri JSON and bare geometries are not read");
        }
    }

    private void store(Map<String, @Nullable Object> values, Map<String, JsonColumn> columns, int row)
            throws IOException {
        values.forEach(
                (name, value) -> columns.computeIfAbsent(name, JsonColumn::new).set(row, value));
        if (found.isTooWide()) {
            throw new JsonParseException(
                    json,
                    "there are more than " + Formatting.count(ParsedFeatures.MOST_PROPERTIES)
                            + " different properties, which is the limit");
        }
    }

    private void properties(Map<String, @Nullable Object> values) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        expect(JsonToken.START_OBJECT, "\"properties\" must be an object or null");
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (values.containsKey(name)) {
                throw new JsonParseException(json, "the property \"" + name + "\" occurs twice in one feature");
            }
            json.nextToken();
            values.put(name, value());
        }
    }

    private @Nullable Object value() throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NULL -> null;
            case VALUE_STRING -> json.getText();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NUMBER_FLOAT -> Double.isNaN(json.getDoubleValue()) ? null : json.getDoubleValue();
            case VALUE_NUMBER_INT ->
                json.getNumberType() == JsonParser.NumberType.BIG_INTEGER ? raw() : json.getNumberValue();
            default -> raw();
        };
    }

    private JsonValues.Raw raw() throws IOException {
        return raw(json);
    }

    /** Returns the parser's current value as JSON text, including everything nested in it. */
    static JsonValues.Raw raw(JsonParser json) throws IOException {
        var text = new StringWriter();
        try (JsonGenerator copy = GeoJsonReader.FACTORY.createGenerator(text)) {
            copy.copyCurrentStructure(json);
        }
        return new JsonValues.Raw(text.toString());
    }

    private static String encode(@Nullable Object value) {
        var text = new StringWriter();
        try (JsonGenerator out = GeoJsonReader.FACTORY.createGenerator(text)) {
            JsonValues.write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void expect(JsonToken token, String problem) throws IOException {
        if (json.currentToken() != token) {
            throw new JsonParseException(json, problem);
        }
    }

    /**
     * Starts to decode the CRS of a large file in the background, because opening the EPSG database takes most of a
     * second.
     */
    private void prepare(@Nullable Object crs) {
        Matcher name = ParsedFeatures.CRS_NAME.matcher(String.valueOf(crs));
        if (length > LARGE && settings.crs() == null && settings.workers().threads() > 1 && name.find()) {
            // The result is not needed: GeoTools caches it, and any failure recurs when the CRS is really decoded.
            var opening = new Thread(new FutureTask<>(() -> Crs.parse(name.group(1))), "moraine-crs");
            opening.setDaemon(true);
            opening.start();
        }
    }
}
