package io.moraine.cartography.internal.label;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToIntFunction;

/** What is drawn over the features. No label covers a node, and one crosses as few links as it can. */
public record LabelOverlay(List<Point2D> nodes, List<Line2D> links) {
    public static final LabelOverlay NONE = new LabelOverlay(List.of(), List.of());

    /** Counts the links that cross a label, which must lie within the box. */
    ToIntFunction<Rectangle2D> crossings(Rectangle2D box) {
        List<Line2D> near = links.stream().filter(box::intersectsLine).toList();
        return label -> (int) near.stream().filter(label::intersectsLine).count();
    }
}
