package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.LonLatConverter;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/** Puts coordinates in the order or the system that a format demands. */
public final class Reprojection {
    private Reprojection() {}

    /** Swaps the axes if latitude comes first. Files store longitude first, but a GeoTools collection need not. */
    public static Layer eastFirst(Layer layer) {
        if (!layer.crs().isLatitudeFirst()) {
            return layer;
        }
        return transform(layer, (x, y) -> new double[] {y, x}, layer.crs().eastFirst());
    }

    /** Returns the conversion to WGS 84 that GeoJSON needs, or refuses a system that has none. */
    public static LonLatConverter lonLatConverter(Crs crs) {
        return crs.lonLatConverter()
                .orElseThrow(
                        () -> new InputException(
                                "GeoJSON must be in WGS 84, but positions in the CRS " + crs.name()
                                        + " cannot be converted reliably. Write a .shp or .gpkg, which keep the CRS, or name the right one with {--crs}."));
    }

    public static Layer toWgs84(Layer layer, LonLatConverter lonLatConverter) {
        return transform(eastFirst(layer), lonLatConverter::wgs84, Crs.WGS84);
    }

    @FunctionalInterface
    private interface Move {
        double[] apply(double x, double y);
    }

    private static Layer transform(Layer layer, Move transform, Crs crs) {
        Geometries source = layer.geometries();
        if (source == null) {
            return layer;
        }
        Geometries moved = Geometries.computed(source.name(), source.type(), layer.size(), row -> {
            Geometry geometry = source.get(row);
            if (geometry == null) {
                return null;
            }
            Geometry copy = geometry.copy();
            copy.apply(new TransformFilter(transform, row));
            return copy;
        });
        return new Layer(layer.origin(), layer.size(), layer.columns(), moved, crs, layer.ids());
    }

    /** Transforms x and y of each vertex, and leaves z and m unchanged. */
    private record TransformFilter(Move transform, int row) implements CoordinateSequenceFilter {
        @Override
        public void filter(CoordinateSequence sequence, int k) {
            double[] xy = transform.apply(sequence.getX(k), sequence.getY(k));
            if (Double.isNaN(xy[0] + xy[1])) {
                throw new InputException(
                        "Row " + (row + 1)
                                + " lies outside the area in which its CRS can be converted to WGS 84 and back. Check {--crs}, or write a .shp or .gpkg, which keep the CRS.");
            }
            sequence.setOrdinate(k, 0, xy[0]);
            sequence.setOrdinate(k, 1, xy[1]);
        }

        @Override
        public boolean isDone() {
            return false;
        }

        @Override
        public boolean isGeometryChanged() {
            return true;
        }
    }
}
