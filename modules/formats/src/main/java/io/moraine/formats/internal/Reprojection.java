package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Geometries;
import io.moraine.layer.spi.Layer;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/** Puts coordinates in the order or the system that a format demands. */
public final class Reprojection {
    private Reprojection() {}

    /** Files have east first, while a host may hand over latitude first. */
    public static Layer eastFirst(Layer layer) {
        if (!layer.crs().isLatitudeFirst()) {
            return layer;
        }
        return transform(
                layer, new AffineTransform2D(0, 1, 1, 0, 0, 0), layer.crs().eastFirst());
    }

    /** To longitude and latitude on WGS 84. A datum without a published shift is taken to coincide with it. */
    public static Layer toWgs84(Layer layer) {
        if (layer.crs().isWgs84()) {
            return eastFirst(layer);
        }
        String problem = "GeoJSON must be in WGS 84, but the CRS " + layer.crs().name()
                + " cannot be converted. Name it by its code with {--crs}, or write a .shp or .gpkg.";
        CoordinateReferenceSystem source = layer.crs().decode();
        if (source == null) {
            throw new InputException(problem);
        }
        try {
            return transform(
                    layer,
                    CRS.findMathTransform(CRS.getHorizontalCRS(source), DefaultGeographicCRS.WGS84, true),
                    Crs.WGS84);
        } catch (FactoryException e) {
            throw new InputException(problem, e);
        }
    }

    private static Layer transform(Layer layer, MathTransform transform, Crs crs) {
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
            copy.apply(new Mover(transform, row));
            return copy;
        });
        return new Layer(layer.origin(), layer.size(), layer.columns(), moved, crs, layer.ids());
    }

    /** Moves x and y, and leaves z and m. */
    private record Mover(MathTransform transform, int row) implements CoordinateSequenceFilter {
        @Override
        public void filter(CoordinateSequence sequence, int k) {
            double[] xy = {sequence.getX(k), sequence.getY(k)};
            try {
                transform.transform(xy, 0, xy, 0, 1);
            } catch (TransformException e) {
                throw new InputException(
                        "Row " + (row + 1)
                                + " lies outside the area of its CRS and cannot be converted to WGS 84. Check {--crs}.",
                        e);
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
