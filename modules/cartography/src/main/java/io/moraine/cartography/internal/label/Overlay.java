package io.moraine.cartography.internal.label;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** What is drawn over the features. No label covers a node, and one crosses as few links as it can. */
public record Overlay(List<Point2D> nodes, List<Line2D> links) {
    public static final Overlay NONE = new Overlay(List.of(), List.of());

    /** The part that a label within a box could meet. */
    Overlay near(Rectangle2D box) {
        return new Overlay(
                nodes.stream().filter(box::contains).toList(),
                links.stream().filter(box::intersectsLine).toList());
    }

    int crossings(Rectangle2D label) {
        return (int) links.stream().filter(label::intersectsLine).count();
    }
}
