package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.Centroids;
import io.moraine.weights.support.PolygonAreas;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A {@link MapLayout} fitted to a rectangle of the page, with a viewport for the main body and for each inset. */
public final class MapFrame {
    /** With more features than this, a map has neither outlines nor hatching. */
    public static final int MOST_OUTLINED = Viewport.MOST_OUTLINED;

    private static final double INSET_FOOT = 13;
    /** The least width of an inset with a scale bar. A narrower one states its magnification instead. */
    private static final double LEAST_SCALED = 48;

    private static final double LEAST_NOTED = 20;

    final List<Viewport> viewports = new ArrayList<>();
    private final Rectangle2D bounds;
    private final boolean world;

    public MapFrame(MapLayout layout, Rectangle2D area) {
        double scale =
                Math.min(area.getWidth() / layout.bounds.getWidth(), area.getHeight() / layout.bounds.getHeight());
        UnaryOperator<Rectangle2D> onPage = place -> new Rectangle2D.Double(
                area.getCenterX() + scale * (place.getX() - layout.bounds.getCenterX()),
                area.getCenterY() + scale * (place.getY() - layout.bounds.getCenterY()),
                scale * place.getWidth(),
                scale * place.getHeight());
        bounds = onPage.apply(layout.bounds);
        world = layout.world;
        viewports.add(new Viewport(layout.views.get(0), onPage.apply(layout.places.get(0))));
        for (int k = 1; k < layout.views.size(); k++) {
            Rectangle2D place = onPage.apply(layout.places.get(k));
            boolean bare = place.getWidth() < LEAST_NOTED || scaleBar(100).isEmpty();
            double foot = bare ? 0 : place.getWidth() < LEAST_SCALED ? 8 : INSET_FOOT;
            viewports.add(new Viewport(layout.views.get(k), place, foot, viewports.get(0).spacing));
        }
    }

    /** Returns the bounds of the main body and the insets on the page. */
    public Rectangle2D bounds() {
        return bounds;
    }

    /** Whether this is a world map, whose left and right edges meet. */
    public boolean isWorld() {
        return world;
    }

    public List<Rectangle2D> insets() {
        return viewports.stream().skip(1).map(viewport -> viewport.area).toList();
    }

    public int size() {
        return viewports.get(0).view.shapes().size();
    }

    public void paint(Pen pen, int[] classes, List<Swatch> swatches, boolean grey) {
        for (Viewport viewport : viewports) {
            boolean inset = !viewport.equals(viewports.get(0));
            Runnable drawing = () -> {
                viewport.background(pen, true, grey);
                viewport.features(pen, classes, swatches);
                viewport.background(pen, false, grey);
            };
            if (inset) {
                pen.fill(viewport.area, Color.WHITE);
                pen.stroke(viewport.area, Color.WHITE, 4);
            }
            if (viewport.view.framed()) {
                pen.clipped(viewport.area, drawing);
                pen.stroke(viewport.area, Swatch.OUTLINE, 0.6);
            } else {
                drawing.run();
            }
            if (inset
                    && viewport.area.getWidth() >= LEAST_SCALED
                    && scaleBar(100).isPresent()) {
                ScaleBar.of(viewport, 0.3 * viewport.area.getWidth())
                        .ifPresent(bar -> bar.paintSmall(pen, viewport.area.getX() + 4, viewport.area.getMaxY() - 4));
            } else if (inset && viewport.area.getWidth() >= LEAST_NOTED) {
                double factor = viewport.scale
                        / viewport.view.metres()
                        / (viewports.get(0).scale / viewports.get(0).view.metres());
                String text = Double.isNaN(factor) ? "" : "×" + Formatting.number(factor, 2);
                pen.text(text, TextStyle.TINY, Pen.INK, viewport.area.getX() + 2, viewport.area.getMaxY() - 2, 0);
            }
        }
    }

    /** Returns the main body's scale bar; empty if the unit is unknown or the scale varies too much. */
    public Optional<ScaleBar> scaleBar(double longest) {
        return ScaleBar.of(viewports.get(0), longest);
    }

    /** Returns the direction of north in radians, clockwise from up; NaN if it has no single direction. */
    public double north() {
        return viewports.get(0).view.north();
    }

    /** Returns the outline of a feature on the page, its parts in insets included. */
    public Path2D path(int feature) {
        Path2D path = viewports.get(0).path(feature);
        for (Viewport inset : viewports.subList(1, viewports.size())) {
            if (!inset.view.shapes().isEmpty(feature)) {
                Path2D more = inset.path(feature);
                path.setWindingRule(more.getWindingRule());
                path.append(more, false);
            }
        }
        return path;
    }

    public int dimension(int feature) {
        return viewports.stream()
                .mapToInt(viewport -> viewport.view.shapes().dimension(feature))
                .max()
                .orElseThrow();
    }

    /** Gives the centroid of each feature's largest part, in the first viewport that has any of it; NaN if none has. */
    public IntFunction<Point2D> centres() {
        List<Centroids> all = viewports.stream()
                .map(viewport ->
                        Centroids.of(PolygonAreas.largest(viewport.view.shapes(), false), false, Workers.all()))
                .toList();
        return feature -> IntStream.range(0, viewports.size())
                .filter(k -> !viewports.get(k).view.shapes().isEmpty(feature))
                .limit(1)
                .<Point2D>mapToObj(k -> new Point2D.Double(
                        viewports.get(k).x(all.get(k).x()[feature]),
                        viewports.get(k).y(all.get(k).y()[feature])))
                .findFirst()
                .orElseGet(() -> new Point2D.Double(Double.NaN, Double.NaN));
    }

    /** Runs a drawing, clipped to the map if that is cut off by a frame. */
    public void within(Pen pen, Runnable drawing) {
        if (viewports.get(0).view.framed()) {
            pen.clipped(bounds, drawing);
        } else {
            drawing.run();
        }
    }
}
