package io.moraine.formats.internal.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.support.JsonValues;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a GeoJSON file, in parallel chunks if it is large. Errors give the position in the file. */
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
    private static final long PIECE = 2_000_000;

    private GeoJsonReader() {}

    static Layer read(Path file, ReadSettings settings) throws IOException {
        return read(file, settings, PIECE);
    }

    /** Reads a file. With several threads, each parses chunks of about {@code piece} bytes. */
    static Layer read(Path file, ReadSettings settings, long piece) throws IOException {
        Charset encoding = settings.encoding();
        boolean plain = encoding == null || encoding.equals(UTF_8);
        Optional<ParsedFeatures> joined = plain && settings.workers().threads() > 1
                ? inPieces(FileChunks.of(file, piece), settings)
                : Optional.empty();
        if (joined.isPresent()) {
            return joined.get().layer(file, settings);
        }
        try (JsonParser json = plain
                ? FACTORY.createParser(file.toFile())
                : FACTORY.createParser(Encodings.read(file, encoding).content())) {
            try {
                return new FeatureParser(file, json, settings, settings.workers())
                        .read()
                        .layer(file, settings);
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

    /**
     * Parses the chunks in parallel. Returns empty if a cut was wrong or the file is invalid; reading it in one pass
     * then tells which, and where.
     */
    private static Optional<ParsedFeatures> inPieces(FileChunks pieces, ReadSettings settings) {
        if (pieces.count() == 1) {
            return Optional.empty();
        }
        try {
            List<ParsedFeatures> parts =
                    settings.workers().map("Reading", pieces.count(), 1, (k, end) -> piece(pieces, k, settings));
            parts.subList(1, parts.size()).forEach(parts.get(0)::append);
            return Optional.of(parts.get(0)).filter(all -> !all.isTooWide());
        } catch (UncheckedIOException fault) {
            return Optional.empty();
        }
    }

    private static ParsedFeatures piece(FileChunks pieces, int k, ReadSettings settings) {
        try (InputStream in = pieces.open(k);
                JsonParser json = FACTORY.createParser(in)) {
            var parser = new FeatureParser(
                    pieces.file(), json, settings, settings.workers().nested());
            ParsedFeatures part = parser.read();
            if (k < pieces.count() - 1 && !parser.endsInFeatures()) {
                throw new JsonParseException(json, "the cut is not between features");
            }
            return part;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
