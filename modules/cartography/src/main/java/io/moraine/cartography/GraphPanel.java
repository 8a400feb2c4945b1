package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Category;
import io.moraine.cartography.internal.label.LabelOverlay;
import io.moraine.cartography.internal.map.MapFrame;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.Centroids;
import io.moraine.weights.support.PolygonAreas;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The neighbour graph on a map: its links, those that were added, and the features without any. */
final class GraphPanel {
    static final int MOST_LINKS = 2_000_000;

    private final SpatialWeights weights;
    private final int[] rows;
    private final Swatch link;
    private final Swatch oneWay;
    private final Swatch added;
    private final Swatch isolate;
    private final Swatch pale;
    private final boolean ofPoints;
    private final boolean grey;
    private final int[] classes;
    /** The longitude of each feature; empty if the layer is not in degrees. */
    private final double[] longitudes;

    GraphPanel(Outcome.Graph graph, Layer layer, ColorScheme colors) {
        weights = graph.weights().get();
        rows = graph.rows().get();
        if (weights.links() > MOST_LINKS) {
            throw new InputException("A map cannot show " + Formatting.count(weights.links(), "link")
                    + "; the limit is " + Formatting.count(MOST_LINKS) + ".");
        }
        longitudes = layer.crs().isGeographic()
                ? Centroids.of(PolygonAreas.largest(layer.shapes(), true), true, Workers.all())
                        .x()
                : new double[0];
        grey = colors.isGrey();
        link = new Swatch(grey ? 0x444444 : 0x1F5A94);
        oneWay = new Swatch(grey ? 0x999999 : 0x6FB1DC);
        added = grey ? new Swatch(0x000000, Swatch.Hatch.SLASH) : new Swatch(0xC51B7D);
        isolate = new Swatch(grey ? 0x999999 : 0xFDD0A2);
        pale = colors.pale();
        ofPoints = layer.shapes().dimension() == 0;
        classes = new int[layer.size()];
        Arrays.stream(weights.isolates()).forEach(i -> classes[rows[i]] = 1);
    }

    private boolean isOneWay(int from, int to) {
        return weights.rawWeight(to, from) == 0;
    }

    Legend legend(Function<Message, String> translator) {
        long single = IntStream.range(0, weights.size())
                .mapToLong(i -> Arrays.stream(weights.neighbours(i))
                        .filter(j -> isOneWay(i, j))
                        .count())
                .sum();
        int more = weights.addedLinks().size();
        int isolates = weights.isolates().length;
        BiFunction<Message, Number, String> counted =
                (name, n) -> translator.apply(name) + " (" + Formatting.count(n.longValue()) + ")";
        Message pairs = single == 0 ? Message.of("Pairs of neighbours") : Message.of("Mutual pairs");
        List<Legend.Entry> entries = new ArrayList<>();
        entries.add(new Legend.Entry(
                counted.apply(pairs, (weights.links() - single) / 2 - more), link, Legend.Sample.LINE));
        if (single > 0) {
            entries.add(
                    new Legend.Entry(counted.apply(Message.of("One-way links"), single), oneWay, Legend.Sample.LINE));
        }
        if (more > 0) {
            entries.add(new Legend.Entry(counted.apply(Message.of("Added pairs"), more), added, Legend.Sample.LINE));
        }
        if (isolates > 0) {
            entries.add(
                    new Legend.Entry(counted.apply(Category.ISOLATE.title(), isolates), isolate, Legend.Sample.RING));
        }
        return new Legend("", entries);
    }

    /**
     * Returns the line of a link. On a world map, a link whose short way crosses the map's edge leaves by one side and
     * returns by the other.
     */
    private Shape line(int i, int j, List<Point2D> at, MapFrame frame) {
        Point2D from = at.get(i);
        Point2D to = at.get(j);
        double east = longitudes.length == 0 ? 0 : Math.IEEEremainder(longitudes[rows[j]] - longitudes[rows[i]], 360);
        if (!frame.isWorld()
                || east * (to.getX() - from.getX()) >= 0
                || Math.abs(to.getX() - from.getX()) < frame.bounds().getWidth() / 3) {
            return new Line2D.Double(from, to);
        }
        double exit = east > 0 ? frame.bounds().getMaxX() : frame.bounds().getX();
        double entry = east > 0 ? frame.bounds().getX() : frame.bounds().getMaxX();
        double out = Math.abs(exit - from.getX());
        double y = from.getY() + (to.getY() - from.getY()) * out / (out + Math.abs(to.getX() - entry));
        var halves = new Path2D.Double(new Line2D.Double(from.getX(), from.getY(), exit, y));
        halves.append(new Line2D.Double(entry, y, to.getX(), to.getY()), false);
        return halves;
    }

    /** Returns the nodes and links for labels to avoid. Above 5,000 links, only the nodes are avoided. */
    LabelOverlay overlay(List<Point2D> nodes) {
        List<Line2D> lines = new ArrayList<>();
        for (int i = 0; weights.links() <= 5000 && i < nodes.size(); i++) {
            for (int j : weights.neighbours(i)) {
                if ((j > i || isOneWay(i, j))
                        && !Double.isNaN(nodes.get(i).getX() + nodes.get(j).getX())) {
                    lines.add(new Line2D.Double(nodes.get(i), nodes.get(j)));
                }
            }
        }
        return new LabelOverlay(nodes, lines);
    }

    /** Paints the graph and returns the positions of its nodes. A point layer is drawn as its nodes alone. */
    List<Point2D> paint(Pen pen, MapFrame frame) {
        frame.paint(pen, classes, ofPoints ? List.of() : List.of(pale, isolate), grey);
        // The centroid of a whole feature can lie in the sea, where its links would seem to belong to nothing.
        List<Point2D> at = Arrays.stream(rows).mapToObj(frame.centres()).toList();
        frame.within(pen, () -> paint(pen, frame, at));
        return at;
    }

    private void paint(Pen pen, MapFrame frame, List<Point2D> at) {
        double width = Math.max(0.12, Math.min(1, 25 / Math.sqrt((double) weights.links() + 1)));
        IntPredicate shown = i -> !Double.isNaN(at.get(i).getX());
        int[] placed = IntStream.range(0, weights.size()).filter(shown).toArray();

        for (boolean mutual : List.of(false, true)) {
            for (int i : placed) {
                Map<Double, Path2D> links = new TreeMap<>();
                Arrays.stream(weights.neighbours(i))
                        .filter(j -> (isOneWay(i, j) ? !mutual : mutual && j > i) && shown.test(j))
                        .forEach(j -> links.computeIfAbsent(
                                        lineWidth(width, at.get(i).distance(at.get(j))), any -> new Path2D.Double())
                                .append(line(i, j, at, frame), false));
                links.forEach((own, path) -> pen.line(path, mutual ? link : oneWay, own));
            }
        }
        weights.addedLinks().stream()
                .filter(pair -> shown.test(pair.from()) && shown.test(pair.to()))
                .forEach(pair -> pen.line(line(pair.from(), pair.to(), at, frame), added, 2.5 * Math.max(0.4, width)));
        for (int i : placed) {
            if (classes[rows[i]] == 1) {
                pen.ring(at.get(i).getX(), at.get(i).getY(), 7, isolate);
            }
            if (classes[rows[i]] == 1 ? ofPoints : placed.length < 5000) {
                double longest = Arrays.stream(weights.neighbours(i))
                        .filter(shown)
                        .mapToDouble(j -> at.get(i).distance(at.get(j)))
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
                double radius = (ofPoints ? 1.8 : 2.2) * lineWidth(width, 0.6 * longest);
                pen.fill(link.marker(at.get(i).getX(), at.get(i).getY(), radius), link.colour());
            }
        }
    }

    /** Returns the width for a link of some length. Short links are thinner, so that they stay apart in a city. */
    private static double lineWidth(double width, double length) {
        return Math.min(width, Math.max(0.25, length / 10));
    }
}
