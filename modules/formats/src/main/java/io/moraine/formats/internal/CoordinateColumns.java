package io.moraine.formats.internal;

import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.weights.support.Shapes;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Makes points of a table's coordinate columns: those named by the user, or ones with the usual names. Failing those,
 * it looks for well-known text.
 */
public final class CoordinateColumns {
    private static final List<List<String>> DEGREES = List.of(
            List.of("longitude", "latitude"),
            List.of("lon", "lat"),
            List.of("long", "lat"),
            List.of("lng", "lat"),
            List.of("经度", "纬度"));
    private static final List<List<String>> PLANE =
            List.of(List.of("x", "y"), List.of("easting", "northing"), List.of("point_x", "point_y"));

    private CoordinateColumns() {}

    public static Layer toPoints(Layer table, ReadSettings settings) {
        List<String> names = settings.coordinates() != null
                ? settings.coordinates()
                : Stream.concat(DEGREES.stream(), PLANE.stream())
                        .filter(pair -> pair.stream()
                                .allMatch(name -> Fields.find(table, name).isPresent()))
                        .findFirst()
                        .filter(pair -> pair.stream()
                                .map(name -> Fields.require(table, name))
                                .allMatch(column -> column.isNumeric()
                                        || NumberText.judge(table.size(), column::text, column.decimalMark())
                                                        .mark()
                                                != 0))
                        .orElse(List.of());
        if (names.size() == 1) {
            return WktColumn.toGeometry(table, Fields.require(table, names.get(0)));
        }
        if (names.isEmpty()) {
            return WktColumn.find(table)
                    .filter(column -> settings.coordinates() == null)
                    .map(column -> WktColumn.toGeometry(table, column))
                    .orElse(table);
        }
        double[] x = Fields.numbers(table, names.get(0));
        double[] y = Fields.numbers(table, names.get(1));
        var points = new Shapes.Builder(x.length, x.length);
        for (int row = 0; row < x.length; row++) {
            if (!Double.isNaN(x[row] + y[row])) {
                points.addPart(Shapes.POINT, DoubleBuffer.wrap(new double[] {x[row], y[row]}), 0, 1);
            }
            points.endFeature();
        }
        boolean degrees = DEGREES.contains(
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList());
        var layer = new Layer(
                table.origin(),
                table.size(),
                table.columns(),
                new Geometries.Packed(
                        "the_geom", points.vertexCount() == 0 ? Geometry.class : Point.class, points.build()),
                degrees ? Crs.WGS84 : Crs.UNKNOWN,
                table.ids());
        return degrees || settings.coordinates() != null
                ? layer
                : layer.withWarnings(List.of("The columns " + String.join(" and ", names) + " of " + table.name()
                        + " were taken as coordinates. Name others with {--coordinates}."));
    }
}
