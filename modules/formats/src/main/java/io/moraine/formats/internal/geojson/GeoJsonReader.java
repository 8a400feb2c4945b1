package io.moraine.formats.internal.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.Hints;
import io.moraine.formats.spi.FileNames;
import io.moraine.formats.spi.JsonValues;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Geometries;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import io.moraine.spi.text.Words;
import io.moraine.weights.spi.Shapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a feature collection, one feature, or a feature a line. Members may come in any order. */
final class GeoJsonReader {
    /** The members of the collection and of each feature that GeoJSON does not define, to be written back. */
    record Members(Map<String, JsonValues.Raw> ofCollection, Map<String, JsonColumn> ofFeatures, Crs crs)
            implements Layer.Details {}

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(200).build())
            .build();
    private static final int MOST_PROPERTIES = 10_000;
    private static final long LARGE = 10_000_000;
    private static final long PIECE = 2_000_000;
    private static final Pattern CRS_NAME = Pattern.compile("\"(?:name|code)\":\"?([^\"}]+)");

    private final Path file;
    private final JsonParser json;
    private final Hints hints;
    private final long length;
    private final Workers workers;
    private final GeometryParser geometryParser;
    private final List<@Nullable Geometry> geometries = new ArrayList<>();
    private final Map<String, JsonColumn> properties = new LinkedHashMap<>();
    private final Map<String, JsonColumn> ofFeatures = new LinkedHashMap<>();
    private final Map<String, JsonValues.Raw> ofCollection = new LinkedHashMap<>();

    /** Whether the last thing that was read is the features of a collection. */
    private boolean endsInFeatures;

    private GeoJsonReader(Path file, JsonParser json, Hints hints, Workers workers) throws IOException {
        this.file = file;
        this.json = json;
        this.hints = hints;
        this.workers = workers;
        length = Files.size(file);
        geometryParser = new GeometryParser(json);
    }

    static Layer read(Path file, Hints hints) throws IOException {
        return read(file, hints, PIECE);
    }

    /** With threads, in pieces of about so many bytes. */
    static Layer read(Path file, Hints hints, long piece) throws IOException {
        Charset encoding = hints.encoding();
        boolean plain = encoding == null || encoding.equals(UTF_8);
        Optional<GeoJsonReader> joined =
                plain && hints.workers().threads() > 1 ? inPieces(Pieces.of(file, piece), hints) : Optional.empty();
        if (joined.isPresent()) {
            return joined.get().layer();
        }
        try (JsonParser json = plain
                ? FACTORY.createParser(file.toFile())
                : FACTORY.createParser(Encodings.read(file, encoding).content())) {
            try {
                return new GeoJsonReader(file, json, hints, hints.workers())
                        .read()
                        .layer();
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage()
                        .replaceAll("\\s*\\((?:start marker|for \\w+ starting) at .*", "")
                        .replaceAll(":? ?enable `.*|, from `.*`", "")
                        .lines()
                        .findFirst()
                        .orElse("");
                throw new InputException(
                        file + " is not valid GeoJSON at line "
                                + json.currentLocation().getLineNr() + ", column "
                                + json.currentLocation().getColumnNr() + ": " + cause + "."
                                + (cause.contains("UTF-8") ? " Give its {--encoding}." : ""),
                        e);
            }
        }
    }

    /** Empty if a cut was wrong or the file is at fault. Reading it whole then tells which, and where. */
    private static Optional<GeoJsonReader> inPieces(Pieces pieces, Hints hints) {
        if (pieces.count() == 1) {
            return Optional.empty();
        }
        try {
            List<GeoJsonReader> parts =
                    hints.workers().map("Reading", pieces.count(), 1, (k, end) -> piece(pieces, k, hints));
            parts.subList(1, parts.size()).forEach(parts.get(0)::append);
            return Optional.of(parts.get(0))
                    .filter(all -> Math.max(all.properties.size(), all.ofFeatures.size()) <= MOST_PROPERTIES);
        } catch (UncheckedIOException fault) {
            return Optional.empty();
        }
    }

    private static GeoJsonReader piece(Pieces pieces, int k, Hints hints) {
        try (InputStream in = pieces.open(k);
                JsonParser json = FACTORY.createParser(in)) {
            GeoJsonReader part = new GeoJsonReader(
                            pieces.file(), json, hints, hints.workers().nested())
                    .read();
            if (k < pieces.count() - 1 && !part.endsInFeatures) {
                throw new JsonParseException(json, "the cut is not between features");
            }
            return part;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void append(GeoJsonReader next) {
        int first = geometries.size();
        geometries.addAll(next.geometries);
        next.properties.forEach((name, column) ->
                properties.computeIfAbsent(name, JsonColumn::new).setFrom(first, column));
        next.ofFeatures.forEach((name, column) ->
                ofFeatures.computeIfAbsent(name, JsonColumn::new).setFrom(first, column));
        ofCollection.putAll(next.ofCollection);
    }

    private GeoJsonReader read() throws IOException {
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
        return this;
    }

    private Layer layer() {
        List<String> warnings = new ArrayList<>();
        Crs crs = crs(warnings);
        JsonColumn ids = ofFeatures.remove("id");
        boolean placed = geometries.isEmpty() || geometries.stream().anyMatch(Objects::nonNull);
        return new Layer(
                new Layer.Origin(FileNames.stem(file), warnings, new Members(ofCollection, ofFeatures, crs)),
                geometries.size(),
                List.copyOf(properties.values()),
                placed ? Geometries.of("the_geom", geometries) : null,
                crs,
                ids);
    }

    private void features() throws IOException {
        expect(JsonToken.START_ARRAY, "\"features\" must be an array");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            object(false);
        }
    }

    /** Reads a feature, or at the top a collection; which it is may show only at its end. */
    private void object(boolean top) throws IOException {
        expect(JsonToken.START_OBJECT, "expected a Feature or a FeatureCollection");
        int row = geometries.size();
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
            others.forEach((name, value) -> ofCollection.put(name, new JsonValues.Raw(encode(value))));
            if (!values.isEmpty()) {
                ofCollection.put("properties", new JsonValues.Raw(encode(values)));
            }
        } else if (feature) {
            store(values, properties, row);
            store(others, ofFeatures, row);
            geometries.add(geometry);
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
        if (columns.size() > MOST_PROPERTIES) {
            throw new JsonParseException(
                    json,
                    "there are more than " + Words.count(MOST_PROPERTIES)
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
        var text = new StringWriter();
        try (JsonGenerator copy = FACTORY.createGenerator(text)) {
            copy.copyCurrentStructure(json);
        }
        return new JsonValues.Raw(text.toString());
    }

    private static String encode(@Nullable Object value) {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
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

    /** Opening the EPSG database takes most of a second, which a large file can spend on being parsed. */
    private void prepare(@Nullable Object crs) {
        Matcher name = CRS_NAME.matcher(String.valueOf(crs));
        if (length > LARGE && hints.crs() == null && hints.workers().threads() > 1 && name.find()) {
            // The result is dropped. GeoTools keeps it, and a failure comes again when it is needed.
            var opening = new Thread(new FutureTask<>(() -> Crs.parse(name.group(1))), "moraine-crs");
            opening.setDaemon(true);
            opening.start();
        }
    }

    private Crs crs(List<String> warnings) {
        JsonValues.Raw member = ofCollection.get("crs");
        Matcher name = CRS_NAME.matcher(member == null ? "" : member.json());
        if (hints.crs() != null) {
            return Crs.UNKNOWN;
        }
        if (name.find()) {
            return Crs.parse(name.group(1));
        }
        if (geometries.stream()
                .allMatch(geometry -> geometry == null || Shapes.looksGeographic(geometry.getEnvelopeInternal()))) {
            return Crs.WGS84;
        }
        warnings.add(
                file
                        + " names no CRS, and its coordinates are not longitude and latitude. They were taken as planar; name the CRS with {--crs}.");
        return Crs.UNKNOWN;
    }
}
