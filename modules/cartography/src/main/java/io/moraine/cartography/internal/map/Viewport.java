package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.label.SiteRaster;
import io.moraine.cartography.internal.page.Markup;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.weights.support.Shapes;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A {@link MapView} fitted to a rectangle of the page, which converts coordinates and paints the features. */
final class Viewport {
    /** Past this many features, outlines would hide the colours. */
    static final int MOST_OUTLINED = 12_000;

    private static final BitSet NO_SEAM = new BitSet();

    private static final int BATCH = 500;

    final MapView view;
    final Rectangle2D area;
    /** The page units for one unit of the projected plane. */
    final double scale;

    /** The typical distance between features of the main body on the page, which sizes markers and outlines. */
    final double spacing;

    final double radius;
    private final Shapes shapes;
    private final Point2D centre;

    Viewport(MapView view, Rectangle2D area) {
        this(
                view,
                area,
                0,
                Math.sqrt(area.getWidth() * area.getHeight() / view.shapes().size()));
    }

    /** Fits a view to an area, leaving a strip of height {@code foot} free beneath it for a scale. */
    Viewport(MapView view, Rectangle2D area, double foot, double spacing) {
        this.view = view;
        this.area = area;
        this.spacing = spacing;
        radius = Math.max(0.7, Math.min(4.5, 0.19 * spacing));
        shapes = view.shapes();
        double margin = view.framed() ? 0 : shapes.dimension() == 0 ? 3 * radius : 1;
        double across = (area.getWidth() - margin) / view.box().getWidth();
        double down = (area.getHeight() - foot - margin) / view.box().getHeight();
        scale = Math.max(Double.MIN_NORMAL, Math.min(across, down));
        centre = new Point2D.Double(area.getCenterX(), area.getCenterY() - foot / 2);
    }

    double x(double planar) {
        return Markup.tenth(
                centre.getX() + (planar - (view.box().getMinX() + view.box().getMaxX()) / 2) * scale);
    }

    double y(double planar) {
        return Markup.tenth(
                centre.getY() - (planar - (view.box().getMinY() + view.box().getMaxY()) / 2) * scale);
    }

    Path2D path(int feature) {
        return path(shapes, feature);
    }

    private Path2D path(Shapes source, int feature) {
        var path = new Path2D.Double(source.dimension(feature) == 2 ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        append(source, feature, path, NO_SEAM);
        return path;
    }

    /** Returns a feature's outline without its edges along the antimeridian or a pole. */
    private Path2D border(int feature) {
        var border = new Path2D.Double();
        append(shapes, feature, border, view.seam());
        return border;
    }

    /** Appends a feature to a path, skipping vertices that are too close to the previous one to be seen. */
    private void append(Shapes source, int feature, Path2D path, BitSet seam) {
        for (int part = source.firstPart(feature); part < source.firstPart(feature + 1); part++) {
            int first = source.firstVertex(part);
            int last = source.firstVertex(part + 1) - 1;
            double x = x(source.x(first));
            double y = y(source.y(first));
            if (source.kind(part) == Shapes.POINT) {
                path.append(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), false);
                continue;
            }
            path.moveTo(x, y);
            for (int v = first + 1; v <= last; v++) {
                double nextX = x(source.x(v));
                double nextY = y(source.y(v));
                if (seam.get(v) && seam.get(v - 1)) {
                    x = nextX;
                    y = nextY;
                    path.moveTo(x, y);
                } else if (Math.abs(nextX - x) + Math.abs(nextY - y) > 0.35 || v == last) {
                    x = nextX;
                    y = nextY;
                    path.lineTo(x, y);
                }
            }
        }
    }

    /** Paints the backgrounds that go beneath the features, or those that go over them. */
    void background(Pen pen, boolean beneath, boolean grey) {
        for (Shapes background : view.backgrounds()) {
            for (int feature = 0; feature < background.size(); feature++) {
                int dimension = background.dimension(feature);
                if (!background.isEmpty(feature)
                        && beneath == BackgroundStyle.isBeneath(dimension, shapes.dimension())) {
                    BackgroundStyle.paint(pen, path(background, feature), dimension, beneath, grey);
                }
            }
        }
    }

    /** Paints each feature as its class. Pale ones go first, so that they never cover a cluster. */
    void features(Pen pen, int[] classes, List<Swatch> swatches) {
        int[] order = drawingOrder();
        IntFunction<IntStream> members = c -> Arrays.stream(order).filter(feature -> classes[feature] == c);
        IntStream.range(0, swatches.size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -paleness(swatches.get(c))))
                .forEach(c -> features(pen, members.apply(c).toArray(), swatches.get(c)));
    }

    private static double paleness(Swatch swatch) {
        return swatch.hatch().isFaint() ? 999 : swatch.hatch() == Swatch.Hatch.NONE ? swatch.lightness() : 128;
    }

    /**
     * Orders the features of a large layer by grid square, since painting a batch takes time in proportion to its
     * bounds.
     */
    private int[] drawingOrder() {
        IntStream drawn = IntStream.range(0, shapes.size()).filter(feature -> !shapes.isEmpty(feature));
        if (shapes.size() <= MOST_OUTLINED) {
            return drawn.toArray();
        }
        double side = Math.max(1, spacing * Math.sqrt(BATCH));
        return drawn.mapToLong(feature -> {
                    int v = shapes.firstVertex(shapes.firstPart(feature));
                    long square = 4096 * (long) (y(shapes.y(v)) / side) + (long) (x(shapes.x(v)) / side);
                    return (square << 32) | feature;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private void features(Pen pen, int[] features, Swatch swatch) {
        boolean outlined = shapes.size() <= MOST_OUTLINED;
        double outline = Math.max(0.15, Math.min(0.55, spacing / 70));
        // In grey, hollow circles of full size would hide the hollow marks of outliers.
        boolean recedes = swatch.colour().equals(Color.WHITE) && swatch.hatch() == Swatch.Hatch.NONE && radius < 3;
        var batch = new Path2D.Double();
        int batched = 0;
        for (int feature : features) {
            int dimension = shapes.dimension(feature);
            if (dimension == 1) {
                pen.line(path(feature), swatch, (swatch.isPale() ? 1 : 1.8) * Math.max(0.5, Math.min(1.4, radius / 2)));
            } else if (dimension == 0 && outlined) {
                for (int v = shapes.firstVertex(shapes.firstPart(feature));
                        v < shapes.firstVertex(shapes.firstPart(feature + 1));
                        v++) {
                    if (recedes) {
                        pen.stroke(swatch.marker(x(shapes.x(v)), y(shapes.y(v)), 0.7 * radius), Color.GRAY, 0.25);
                    } else {
                        pen.point(x(shapes.x(v)), y(shapes.y(v)), radius, swatch);
                    }
                }
            } else if (outlined || (dimension == 2 && shapes.firstPart(feature + 1) - shapes.firstPart(feature) > 1)) {
                Path2D path = path(feature);
                pen.area(path, swatch);
                if (!view.seam().isEmpty()) {
                    pen.stroke(path, swatch.colour(), outline);
                }
                Color colour = outlined ? swatch.outline() : swatch.colour();
                pen.stroke(view.seam().isEmpty() ? path : border(feature), colour, outline);
            } else {
                append(shapes, feature, batch, NO_SEAM);
                if (++batched % BATCH == 0) {
                    flush(pen, batch, swatch);
                }
            }
        }
        flush(pen, batch, swatch);
    }

    private void flush(Pen pen, Path2D batch, Swatch swatch) {
        if (batch.getCurrentPoint() != null) {
            Color colour = shapes.dimension() == 0 ? swatch.ink() : swatch.colour();
            pen.fill(batch, colour);
            // A stroke in the same colour covers the hairlines that smoothing leaves between cells.
            pen.stroke(batch, colour, 0.3);
            batch.reset();
        }
    }

    void rasterizeLand(SiteRaster raster) {
        view.backgrounds().forEach(land -> IntStream.range(0, land.size())
                .filter(feature -> land.dimension(feature) == 2)
                .forEach(feature -> raster.fill(path(land, feature), SiteRaster.OTHER)));
    }

    void rasterize(SiteRaster raster, IntUnaryOperator siteOf) {
        raster.clip(view.framed() ? area : null);
        for (int feature = 0; feature < shapes.size(); feature++) {
            if (shapes.dimension(feature) == 1) {
                raster.stroke(path(feature), siteOf.applyAsInt(feature));
            } else if (!shapes.isEmpty(feature)) {
                raster.fill(path(feature), siteOf.applyAsInt(feature));
            }
        }
        raster.clip(null);
    }
}
