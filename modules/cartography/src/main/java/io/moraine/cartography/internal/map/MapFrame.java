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

/** An atlas fitted to a rectangle of the page. */
public final class MapFrame {
    /** Of more features, a map has no outlines, and so no room for patterns. */
    public static final int MOST_OUTLINED = Viewport.MOST_OUTLINED;

    private static final double INSET_FOOT = 13;
    /** A smaller inset has no scale bar, but says how much it is enlarged. */
    private static final double LEAST_SCALED = 48;

    private static final double LEAST_NOTED = 20;

    final List<Viewport> windows = new ArrayList<>();
    private final Rectangle2D bounds;
    private final boolean world;

    public MapFrame(MapLayout mapLayout, Rectangle2D area) {
        double scale = Math.min(
                area.getWidth() / mapLayout.bounds.getWidth(), area.getHeight() / mapLayout.bounds.getHeight());
        UnaryOperator<Rectangle2D> onPage = place -> new Rectangle2D.Double(
                area.getCenterX() + scale * (place.getX() - mapLayout.bounds.getCenterX()),
                area.getCenterY() + scale * (place.getY() - mapLayout.bounds.getCenterY()),
                scale * place.getWidth(),
                scale * place.getHeight());
        bounds = onPage.apply(mapLayout.bounds);
        world = mapLayout.world;
        windows.add(new Viewport(mapLayout.views.get(0), onPage.apply(mapLayout.places.get(0))));
        for (int k = 1; k < mapLayout.views.size(); k++) {
            Rectangle2D place = onPage.apply(mapLayout.places.get(k));
            windows.add(new Viewport(
                    mapLayout.views.get(k),
                    place,
                    place.getWidth() < LEAST_NOTED || scaleBar(100).isEmpty()
                            ? 0
                            : place.getWidth() < LEAST_SCALED ? 8 : INSET_FOOT,
                    windows.get(0).spacing));
        }
    }

    /** Of all that is drawn. */
    public Rectangle2D bounds() {
        return bounds;
    }

    /** Whether its left edge meets its right one round the back. */
    public boolean isWorld() {
        return world;
    }

    public List<Rectangle2D> insets() {
        return windows.stream().skip(1).map(window -> window.area).toList();
    }

    public int size() {
        return windows.get(0).view.shapes().size();
    }

    public void paint(Pen pen, int[] classes, List<Swatch> swatches, boolean grey) {
        for (Viewport window : windows) {
            boolean inset = !window.equals(windows.get(0));
            Runnable drawing = () -> {
                window.background(pen, true, grey);
                window.features(pen, classes, swatches);
                window.background(pen, false, grey);
            };
            if (inset) {
                pen.fill(window.area, Color.WHITE);
                pen.stroke(window.area, Color.WHITE, 4);
            }
            if (window.view.framed()) {
                pen.clipped(window.area, drawing);
                pen.stroke(window.area, Swatch.OUTLINE, 0.6);
            } else {
                drawing.run();
            }
            if (inset && window.area.getWidth() >= LEAST_SCALED && scaleBar(100).isPresent()) {
                ScaleBar.of(window, 0.3 * window.area.getWidth())
                        .ifPresent(bar -> bar.paintSmall(pen, window.area.getX() + 4, window.area.getMaxY() - 4));
            } else if (inset && window.area.getWidth() >= LEAST_NOTED) {
                double factor = window.scale
                        / window.view.metres()
                        / (windows.get(0).scale / windows.get(0).view.metres());
                pen.text(
                        Double.isNaN(factor) ? "" : "×" + Formatting.number(factor, 2),
                        TextStyle.TINY,
                        Pen.INK,
                        window.area.getX() + 2,
                        window.area.getMaxY() - 2,
                        0);
            }
        }
    }

    /** Empty where one bar would mislead, or the unit is unknown. */
    public Optional<ScaleBar> scaleBar(double longest) {
        return ScaleBar.of(windows.get(0), longest);
    }

    /** The clockwise angle of north. */
    public double north() {
        return windows.get(0).view.north();
    }

    /** The outline of a feature, in every window. */
    public Path2D path(int feature) {
        Path2D path = windows.get(0).path(feature);
        windows.stream()
                .skip(1)
                .filter(window -> !window.view.shapes().isEmpty(feature))
                .forEach(window -> {
                    Path2D more = window.path(feature);
                    path.setWindingRule(more.getWindingRule());
                    path.append(more, false);
                });
        return path;
    }

    public int dimension(int feature) {
        return windows.stream()
                .mapToInt(window -> window.view.shapes().dimension(feature))
                .max()
                .orElseThrow();
    }

    /** Gives the centroid of each feature's largest part, in the first window that has any of it; NaN if none has. */
    public IntFunction<Point2D> centres() {
        List<Centroids> all = windows.stream()
                .map(window -> Centroids.of(PolygonAreas.largest(window.view.shapes(), false), false, Workers.all()))
                .toList();
        return feature -> IntStream.range(0, windows.size())
                .filter(k -> !windows.get(k).view.shapes().isEmpty(feature))
                .limit(1)
                .<Point2D>mapToObj(k -> new Point2D.Double(
                        windows.get(k).x(all.get(k).x()[feature]),
                        windows.get(k).y(all.get(k).y()[feature])))
                .findFirst()
                .orElseGet(() -> new Point2D.Double(Double.NaN, Double.NaN));
    }

    /** Draws only where the map is, if that is cut off. */
    public void within(Pen pen, Runnable drawing) {
        if (windows.get(0).view.framed()) {
            pen.clipped(bounds, drawing);
        } else {
            drawing.run();
        }
    }
}
