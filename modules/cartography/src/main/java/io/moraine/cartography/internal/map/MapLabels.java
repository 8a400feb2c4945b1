package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.label.Cover;
import io.moraine.cartography.internal.label.Label;
import io.moraine.cartography.internal.label.LabelLayout;
import io.moraine.cartography.internal.label.Naming;
import io.moraine.cartography.internal.label.Site;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.weights.spi.Shapes;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The labels of a map. Features of one name that lie together, as the tracts of a town do, share one. */
public final class MapLabels {
    private static final double TOGETHER = 6;

    private record Group(String text, List<Integer> features, Rectangle2D bounds) {}

    private final MapFrame frame;
    private final Naming naming;
    private final int[] wanted;
    private final List<Label> labels;

    /** Labels stay within the room. */
    public MapLabels(MapFrame frame, Rectangle2D room, Naming naming, IntFunction<Swatch> swatches) {
        this.frame = frame;
        this.naming = naming;
        boolean cut = frame.windows.get(0).view.framed();
        wanted = naming.wanted(frame.size(), this::isDrawn);
        List<Group> groups = groups();
        Map<Integer, Integer> siteOf = new HashMap<>();
        IntStream.range(0, groups.size())
                .forEach(g -> groups.get(g).features().forEach(feature -> siteOf.put(feature, g + 1)));
        var cover = new Cover(cut ? frame.bounds() : room);
        for (Window window : frame.windows) {
            window.cover(cover, feature -> siteOf.getOrDefault(feature, naming.unnamed(feature)));
            if (!window.equals(frame.windows.get(0))) {
                cover.stroke(window.area, Cover.KEPT);
                cover.fill(
                        new Rectangle2D.Double(
                                window.area.getX(), window.area.getMaxY() - 12, window.area.getWidth(), 12),
                        Cover.KEPT);
            }
        }
        labels = LabelLayout.of(
                cover,
                IntStream.range(0, groups.size())
                        .mapToObj(g -> site(g + 1, groups.get(g), swatches))
                        .toList());
    }

    private boolean isDrawn(int feature) {
        return frame.windows.stream()
                .anyMatch(window -> !window.view.shapes().isEmpty(feature)
                        && (!window.view.framed() || window.path(feature).intersects(window.area)));
    }

    /** Each starts with a significant feature, if it has any. */
    private List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (int feature : Naming.tried(wanted)) {
            Rectangle2D box = frame.path(feature).getBounds2D();
            var near = new Rectangle2D.Double(
                    box.getX() - TOGETHER,
                    box.getY() - TOGETHER,
                    box.getWidth() + 2 * TOGETHER,
                    box.getHeight() + 2 * TOGETHER);
            var own = new Group(naming.text(feature), new ArrayList<>(List.of(feature)), near);
            List<Group> alike = frame.dimension(feature) == 0
                    ? List.of()
                    : groups.stream()
                            .filter(other -> other.text().equals(own.text())
                                    && other.bounds().intersects(near))
                            .toList();
            if (alike.isEmpty()) {
                groups.add(own);
                continue;
            }
            Stream.concat(alike.stream().skip(1), Stream.of(own)).forEach(other -> {
                alike.get(0).features().addAll(other.features());
                alike.get(0).bounds().add(other.bounds());
                groups.remove(other);
            });
        }
        return groups;
    }

    private Site site(int id, Group group, IntFunction<Swatch> swatches) {
        int feature = group.features().get(0);
        Window window = frame.windows.stream()
                .filter(one -> !one.view.shapes().isEmpty(feature))
                .findFirst()
                .orElseThrow();
        Shapes shapes = window.view.shapes();
        int vertex = shapes.firstVertex(shapes.firstPart(feature));
        // Over features of several classes, only dark letters in a white halo read on all.
        Swatch swatch =
                group.features().stream().map(swatches::apply).distinct().count() == 1
                        ? swatches.apply(feature)
                        : new Swatch(0xFFFFFF);
        return new Site(
                id,
                group.text(),
                naming.significant().test(feature),
                swatch,
                new Point2D.Double(window.x(shapes.x(vertex)), window.y(shapes.y(vertex))),
                shapes.dimension(feature) == 0 ? window.radius : 0);
    }

    public List<Label> labels() {
        return labels;
    }

    public void paint(Pen pen) {
        naming.paint(pen, labels, wanted, "map");
    }
}
