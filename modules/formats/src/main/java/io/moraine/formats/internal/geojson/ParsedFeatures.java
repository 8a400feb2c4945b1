package io.moraine.formats.internal.geojson;

import io.moraine.InputException;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.support.FileNames;
import io.moraine.formats.support.JsonValues;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.Shapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What has been read of a file, or of a piece of one. */
final class ParsedFeatures {
    static final int MOST_PROPERTIES = 10_000;
    static final Pattern CRS_NAME = Pattern.compile("\"(?:name|code)\":\"?([^\"}]+)");

    final List<@Nullable Geometry> geometries = new ArrayList<>();
    final Map<String, JsonColumn> properties = new LinkedHashMap<>();
    final Map<String, JsonColumn> ofFeatures = new LinkedHashMap<>();
    final Map<String, JsonValues.Raw> ofCollection = new LinkedHashMap<>();

    /** The crs members of single features and geometries, where PostGIS and older programs put them. */
    final Set<String> ownCrs = new LinkedHashSet<>();

    boolean isTooWide() {
        return Math.max(properties.size(), ofFeatures.size()) > MOST_PROPERTIES;
    }

    void append(ParsedFeatures next) {
        int first = geometries.size();
        geometries.addAll(next.geometries);
        next.properties.forEach((name, column) ->
                properties.computeIfAbsent(name, JsonColumn::new).setFrom(first, column));
        next.ofFeatures.forEach((name, column) ->
                ofFeatures.computeIfAbsent(name, JsonColumn::new).setFrom(first, column));
        ofCollection.putAll(next.ofCollection);
        ownCrs.addAll(next.ownCrs);
    }

    Layer layer(Path file, ReadSettings settings) {
        List<String> warnings = new ArrayList<>();
        Crs crs = crs(file, settings, warnings);
        JsonColumn ids = ofFeatures.remove("id");
        boolean placed = geometries.isEmpty() || geometries.stream().anyMatch(Objects::nonNull);
        return new Layer(
                new Layer.Origin(
                        FileNames.stem(file), warnings, new GeoJsonReader.Members(ofCollection, ofFeatures, crs)),
                geometries.size(),
                List.copyOf(properties.values()),
                placed ? Geometries.of("the_geom", geometries) : null,
                crs,
                ids);
    }

    private Crs crs(Path file, ReadSettings settings, List<String> warnings) {
        if (settings.crs() != null) {
            return Crs.UNKNOWN;
        }
        List<String> members = (ownCrs.isEmpty()
                        ? Stream.ofNullable(ofCollection.get("crs")).map(JsonValues.Raw::json)
                        : ownCrs.stream())
                .filter(member -> !member.equals("null"))
                .toList();
        if (members.size() > 1) {
            throw new InputException(
                    "The features of " + file + " are in different systems: " + Formatting.list(members) + ".");
        }
        if (!members.isEmpty()) {
            Matcher name = CRS_NAME.matcher(members.get(0));
            Crs declared = name.find() ? Crs.parse(name.group(1)) : Crs.UNKNOWN;
            if (declared.isKnown()) {
                // The CRS is written back once, on the collection, where it applies to every feature.
                ofCollection.put("crs", new JsonValues.Raw(members.get(0)));
                return declared;
            }
            warnings.add("The crs of " + file + " names no system of x and y, and was ignored: " + members.get(0)
                    + ". Name it with {--crs}.");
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
