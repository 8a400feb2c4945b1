package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.Category;
import io.moraine.cartography.internal.MapFrame;
import io.moraine.cartography.internal.Pen;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import io.moraine.spi.text.Words;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.spi.Centroids;
import io.moraine.weights.spi.Parts;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The neighbour graph on a map: its links, those that were added, and the features without any. */
final class GraphPanel {
    static final int MOST_LINKS = 2_000_000;
    /** In kilometres. A narrower map has no back. */
    private static final double WORLD = 20_000;

    private static final Color LINK = new Color(0x1F5A94);
    private static final Color ADDED = new Color(0xC51B7D);
    private static final Color ISOLATE_RING = new Color(0xD94801);
    private static final Color LONELY = new Color(0xFDD0A2);

    private final SpatialWeights weights;
    private final int[] rows;
    private final Color pale;
    private final Set<Integer> lonely;

    /** Of each row; empty in the plane. */
    private final double[] longitudes;

    GraphPanel(Outcome.Graph graph, Layer layer, Look look) {
        longitudes = layer.crs().isGeographic()
                ? Centroids.of(Parts.largest(layer.shapes(), true), true, Workers.all())
                        .x()
                : new double[0];
        weights = graph.weights().get();
        rows = graph.rows().get();
        if (weights.links() > MOST_LINKS) {
            throw new InputException("A map cannot show " + Words.count(weights.links(), "link") + "; the limit is "
                    + Words.count(MOST_LINKS) + ".");
        }
        pale = Theme.colour(Category.NOT_SIGNIFICANT, look.palette());
        lonely = Arrays.stream(weights.isolates()).mapToObj(i -> rows[i]).collect(Collectors.toSet());
    }

    List<Theme.Rule> legend() {
        int added = weights.addedLinks().size();
        return Stream.of(
                        new Theme.Rule("Links (" + Words.count(weights.links()) + ")", LINK, false, List.of()),
                        new Theme.Rule("Added pairs (" + Words.count(added) + ")", ADDED, added == 0, List.of()),
                        new Theme.Rule("No neighbours (" + Words.count(lonely.size()) + ")", LONELY, false, List.of()))
                .filter(rule -> !rule.optional())
                .toList();
    }

    /** On a map of the world, a link whose short way is round the back leaves by one edge and returns by the other. */
    private Shape line(int i, int j, IntFunction<Point2D> at, MapFrame frame) {
        Point2D from = at.apply(i);
        Point2D to = at.apply(j);
        double east = longitudes.length == 0 ? 0 : Math.IEEEremainder(longitudes[rows[j]] - longitudes[rows[i]], 360);
        if (east * (to.getX() - from.getX()) >= 0) {
            return new Line2D.Double(from, to);
        }
        Envelope box = frame.shapes.bounds();
        double exit = frame.x(east > 0 ? box.getMaxX() : box.getMinX());
        double entry = frame.x(east > 0 ? box.getMinX() : box.getMaxX());
        if (Math.abs(to.getX() - from.getX()) < Math.abs(exit - entry) / 3
                || Math.abs(exit - entry) < frame.scale * WORLD) {
            return new Line2D.Double(from, to);
        }
        double out = Math.abs(exit - from.getX());
        double y = from.getY() + (to.getY() - from.getY()) * out / (out + Math.abs(to.getX() - entry));
        var halves = new Path2D.Double(new Line2D.Double(from.getX(), from.getY(), exit, y));
        halves.append(new Line2D.Double(entry, y, to.getX(), to.getY()), false);
        return halves;
    }

    void paint(Pen pen, MapFrame frame) {
        frame.paint(pen, f -> lonely.contains(f) ? LONELY : pale);
        // The centroid of a whole feature can lie in the sea, where its links would seem to belong to nothing.
        Centroids centres = Centroids.of(Parts.largest(frame.shapes, false), false, Workers.all());
        IntFunction<Point2D> at = i -> new Point2D.Double(frame.x(centres.x()[rows[i]]), frame.y(centres.y()[rows[i]]));
        double width = Math.max(0.12, Math.min(1, 25 / Math.sqrt((double) weights.links() + 1)));
        IntPredicate shown = i -> !frame.shapes.isEmpty(rows[i]);
        int[] placed = IntStream.range(0, weights.size()).filter(shown).toArray();
        for (int i : placed) {
            var links = new Path2D.Double();
            Arrays.stream(weights.neighbours(i))
                    .filter(j -> (j > i || weights.rawWeight(j, i) == 0) && shown.test(j))
                    .forEach(j -> links.append(line(i, j, at, frame), false));
            pen.stroke(links, LINK, width);
        }
        weights.addedLinks().stream()
                .filter(link -> shown.test(link.from()) && shown.test(link.to()))
                .forEach(
                        link -> pen.stroke(line(link.from(), link.to(), at, frame), ADDED, 2.5 * Math.max(0.4, width)));
        for (int i : placed) {
            boolean isolate = lonely.contains(rows[i]);
            double r = isolate ? 7 : 2.2 * width;
            var dot = new Ellipse2D.Double(at.apply(i).getX() - r, at.apply(i).getY() - r, 2 * r, 2 * r);
            if (isolate) {
                pen.stroke(dot, ISOLATE_RING, 1.5);
            } else if (placed.length < 5000) {
                pen.fill(dot, LINK);
            }
        }
    }
}
