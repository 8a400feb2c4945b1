package io.moraine.cartography.internal.map;

import io.moraine.weights.support.PolygonAreas;
import io.moraine.weights.support.Shapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the parts of a layer that need insets, because they lie so far from the main body that they would shrink it.
 * Parts that nearly touch form a group. A group stays with the body if it lies close, or enlarges the map by little or
 * in proportion to its share of the features.
 */
final class FarParts {
    private static final int CELLS = 128;
    private static final int MOST_INSETS = 6;
    /** The share by which a group without features may enlarge the map. */
    private static final double FREE_GROWTH = 0.25;

    /** A group of parts, identified by the grid cells that they touch. */
    static final class Group {
        final Envelope box = new Envelope();
        private final BitSet cells = new BitSet();
        /** The projected bounding box, since degrees would misjudge the room that the group takes. */
        private final Envelope image = new Envelope();

        private double features;

        /** The width of the group's inset, as a multiple of the width of its parts. */
        double margin = 1;

        private void absorb(Group other) {
            box.expandToInclude(other.box);
            image.expandToInclude(other.image);
            cells.or(other.cells);
            features += other.features;
        }
    }

    private final Envelope all = new Envelope();
    private final double cell;
    private final boolean degrees;
    /** The main body, then one group for each inset. */
    final List<Group> groups = new ArrayList<>();

    /** Groups the parts of a layer. {@code others} are backgrounds, which take room but do not count as features. */
    FarParts(Shapes layer, List<Shapes> others, boolean degrees) {
        this.degrees = degrees;
        Stream.concat(Stream.of(layer), others.stream()).forEach(shapes -> all.expandToInclude(shapes.bounds()));
        cell = Math.max(Double.MIN_NORMAL, Math.max(all.getWidth(), all.getHeight()) / (CELLS - 1));
        var touched = new Group[CELLS * CELLS];
        mark(layer, 1, touched);
        others.forEach(shapes -> mark(shapes, 0, touched));
        connect(touched);
        groups.sort(Comparator.comparingDouble(group -> -group.features));
        MapProjection.Formula plane =
                degrees ? MapProjection.of("azimuthal", groups.get(0).box).formula() : MapProjection.SAME.formula();
        groups.forEach(group -> group.cells.stream()
                .filter(c -> !touched[c].box.isNull())
                .forEach(c -> group.image.expandToInclude(MapProjection.apply(plane, touched[c].box, 2))));
        // Gaps between scattered points are normal, so a point layer needs a far wider one for an inset.
        settle(layer.dimension() == 0 ? 0.5 : 0.04);
    }

    private int cellOf(double x, double y) {
        return CELLS * (int) ((y - all.getMinY()) / cell) + (int) ((x - all.getMinX()) / cell);
    }

    private void mark(Shapes shapes, double weight, Group[] touched) {
        for (int feature = 0; feature < shapes.size(); feature++) {
            int largest = -1;
            double most = -1;
            for (int part = shapes.firstPart(feature); part < shapes.firstPart(feature + 1); part++) {
                Envelope box = ShapeClipping.bounds(shapes, part);
                int first = cellOf(box.getMinX(), box.getMinY());
                int last = cellOf(box.getMaxX(), box.getMaxY());
                for (int row = first / CELLS; row <= last / CELLS; row++) {
                    for (int c = CELLS * row + first % CELLS; c <= CELLS * row + last % CELLS; c++) {
                        touched[c] = touched[c] == null ? new Group() : touched[c];
                    }
                }
                touched[first].box.expandToInclude(box);
                largest = box.getArea() > most ? first : largest;
                most = Math.max(most, box.getArea());
            }
            if (largest >= 0) {
                touched[largest].features += weight;
            }
        }
    }

    private void connect(Group[] touched) {
        var seen = new BitSet();
        for (int start = 0; start < touched.length; start++) {
            if (touched[start] != null && !seen.get(start)) {
                var group = new Group();
                Deque<Integer> open = new ArrayDeque<>(List.of(start));
                seen.set(start);
                while (!open.isEmpty()) {
                    int c = open.pop();
                    group.absorb(touched[c]);
                    group.cells.set(c);
                    for (int k = 0; k < 9; k++) {
                        int column = c % CELLS + k % 3 - 1;
                        int next = c + CELLS * (k / 3 - 1) + k % 3 - 1;
                        if (column >= 0
                                && column < CELLS
                                && next >= 0
                                && next < touched.length
                                && touched[next] != null
                                && !seen.get(next)) {
                            seen.set(next);
                            open.push(next);
                        }
                    }
                }
                groups.add(group);
            }
        }
    }

    private void settle(double leastGap) {
        Group body = groups.remove(0);
        for (boolean grew = true; grew; ) {
            int before = groups.size();
            groups.sort(Comparator.comparingDouble(group -> growth(body, group)));
            groups.removeIf(group -> {
                boolean stays = growth(body, group) <= Math.max(FREE_GROWTH, 2 * group.features / body.features)
                        || group.box.distance(body.box) <= leastGap * body.box.getDiameter();
                if (stays) {
                    body.absorb(group);
                }
                return stays;
            });
            grew = groups.size() < before;
        }
        gather(0.12 * body.box.getDiameter());
        if (groups.size() > MOST_INSETS
                || (degrees && MapProjection.isWorld(body.box))
                || groups.stream().mapToDouble(group -> group.features).sum() > body.features / 2) {
            groups.forEach(body::absorb);
            groups.clear();
        }
        groups.sort(Comparator.comparingDouble(group -> -group.box.getArea()));
        // An inset that holds only islets gets a wide margin, or they would look as large as a province.
        double least = Math.max(body.box.getWidth(), body.box.getHeight()) / 50;
        groups.stream()
                .filter(group -> group.features == 0)
                .forEach(group -> group.margin = Math.max(
                        1, least / Math.max(least / 1e3, Math.max(group.box.getWidth(), group.box.getHeight()))));
        groups.add(0, body);
    }

    private static double growth(Group body, Group group) {
        var both = new Envelope(body.image);
        both.expandToInclude(group.image);
        double pad = body.image.getDiameter() / 20 + Double.MIN_NORMAL;
        return (both.getWidth() + pad)
                        / (body.image.getWidth() + pad)
                        * (both.getHeight() + pad)
                        / (body.image.getHeight() + pad)
                - 1;
    }

    /** Merges groups that lie within a gap of each other, so that an archipelago gets one inset. */
    private void gather(double gap) {
        for (int a = 0; a < groups.size(); a++) {
            for (int b = a + 1; b < groups.size(); b++) {
                if (groups.get(a).box.distance(groups.get(b).box) <= gap) {
                    groups.get(a).absorb(groups.remove(b));
                    b = a;
                }
            }
        }
    }

    /** Returns those parts of the layer, or of a background, that lie in a group. */
    Shapes within(Group group, Shapes shapes) {
        return groups.size() == 1
                ? shapes
                : PolygonAreas.keep(
                        shapes,
                        part -> group.cells.get(
                                cellOf(shapes.x(shapes.firstVertex(part)), shapes.y(shapes.firstVertex(part)))));
    }
}
