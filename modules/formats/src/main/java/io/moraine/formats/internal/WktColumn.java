package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.layer.support.UniqueNames;
import io.moraine.weights.support.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** Geometry as well-known text in a column of a table, with or without PostGIS's "SRID=4326;" before it. */
public final class WktColumn {
    private static final Pattern START = Pattern.compile(
            "(?i)(?:SRID=(\\d+);)?(?=((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?[ZM]* ?(\\(|EMPTY))");
    private static final int MOST_COLLECTIONS = 200;

    /** Geometries that were parsed from a column. The text is kept so that it can be written back unchanged. */
    private record Parsed(Geometries parsed, Column texts) implements Geometries {
        @Override
        public @Nullable Geometry get(int row) {
            return parsed.get(row);
        }

        @Override
        public Shapes shapes() {
            return parsed.shapes();
        }

        @Override
        public Class<? extends Geometry> type() {
            return parsed.type();
        }
    }

    private WktColumn() {}

    /** The first column whose first filled cell is a geometry. */
    static Optional<Column> find(Layer table) {
        return table.columns().stream()
                .filter(column -> column.type() == String.class)
                .filter(column -> IntStream.range(0, table.size())
                        .mapToObj(column::text)
                        .filter(cell -> !NumberText.isMissing(cell))
                        .limit(1)
                        .anyMatch(cell -> START.matcher(cell).lookingAt()))
                .findFirst();
    }

    static Layer toGeometry(Layer table, Column column) {
        var reader = new WKTReader();
        reader.setFixStructure(true);
        List<@Nullable Geometry> geometries = new ArrayList<>();
        Set<String> codes = new TreeSet<>();
        for (int row = 0; row < table.size(); row++) {
            String cell = Objects.requireNonNullElse(column.text(row), "");
            Matcher start = START.matcher(cell);
            try {
                if (start.lookingAt() && cell.split("(?i)COLLECTION", -1).length <= MOST_COLLECTIONS) {
                    Optional.ofNullable(start.group(1)).ifPresent(codes::add);
                    geometries.add(reader.read(cell.substring(start.end())));
                } else if (NumberText.isMissing(cell)) {
                    geometries.add(null);
                } else {
                    throw new ParseException("it is no point, line or polygon, or is nested too deeply");
                }
            } catch (ParseException | IllegalArgumentException e) {
                throw new InputException(
                        "Cannot read the geometry in column " + column.name() + ", "
                                + Objects.requireNonNullElse(
                                        column.place(row), "row " + (row + 1) + " of " + table.name())
                                + ": " + e.getMessage() + "."
                                + (cell.length() > 32_000 && cell.length() < 32_768
                                        ? " A spreadsheet has probably cut it short."
                                        : ""),
                        e);
            }
        }
        if (codes.size() > 1) {
            throw new InputException("The geometries of " + table.name() + " are in different systems: SRID "
                    + String.join(", ", codes) + ".");
        }
        return new Layer(
                table.origin(),
                table.size(),
                table.columns().stream()
                        .filter(other -> !other.name().equals(column.name()))
                        .toList(),
                new Parsed(Geometries.of("the_geom", geometries), column),
                codes.stream()
                        .filter(code -> !code.equals("0"))
                        .map(code -> Crs.parse("EPSG:" + code))
                        .findFirst()
                        .orElse(Crs.UNKNOWN),
                table.ids());
    }

    static boolean isItsSource(Layer layer) {
        return layer.geometries() != null && layer.geometries().source() instanceof Parsed;
    }

    /** Turns a layer into a table with a column of well-known text, with longitude first and at full precision. */
    public static Layer toText(Layer source) {
        Layer layer = Reprojection.eastFirst(source);
        Geometries geometries = layer.geometries();
        if (geometries == null) {
            throw new InputException(layer.name() + " has no geometry for {--wkt} to write.");
        }
        Column texts = geometries.source() instanceof Parsed read
                ? read.texts()
                        .view(
                                new UniqueNames(layer).claim(read.texts().name()),
                                IntStream.range(0, layer.size())
                                        .map(geometries::sourceRow)
                                        .toArray())
                : new Column.Computed(
                        new UniqueNames(layer).claim("WKT"), String.class, row -> spell(geometries.get(row)));
        return new Layer(
                        new Layer.Origin(
                                layer.name(),
                                layer.origin().warnings(),
                                null,
                                null,
                                layer.origin().files()),
                        layer.size(),
                        layer.columns(),
                        null,
                        Crs.UNKNOWN,
                        layer.origin().schema() == null ? layer.ids() : null)
                .with(List.of(texts));
    }

    private static @Nullable String spell(@Nullable Geometry geometry) {
        var writer = new WKTWriter(4);
        writer.setPrecisionModel(new PrecisionModel(1e30));
        return geometry == null ? null : writer.write(geometry);
    }
}
