package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.label.Label;
import io.moraine.cartography.internal.label.LabelLayout;
import io.moraine.cartography.internal.label.LabelOverlay;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.label.LabelSite;
import io.moraine.cartography.internal.label.SiteRaster;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.support.text.Message;
import io.moraine.weights.support.Shapes;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The labels of a map. Features of one name that lie together, as the tracts of a town do, share one. A part in an
 * inset has its own.
 */
public final class MapLabels {
    private static final double TOGETHER = 4;

    private record Group(Viewport window, String text, List<Integer> features, Rectangle2D bounds) {}

    private final LabelSelection naming;
    private final int[] wanted;
    private final List<Label> labels;
    private final List<List<Integer>> bySite = new ArrayList<>();

    /** Labels stay within the room. */
    public MapLabels(MapFrame frame, Rectangle2D room, LabelSelection naming, IntFunction<Swatch> swatches) {
        this(frame, room, naming, swatches, LabelOverlay.NONE, Message::toString);
    }

    /** Likewise, and keep off what lies over the features. */
    public MapLabels(
            MapFrame frame,
            Rectangle2D room,
            LabelSelection naming,
            IntFunction<Swatch> swatches,
            LabelOverlay overlay,
            Function<Message, String> words) {
        this.naming = naming;
        wanted = naming.wanted(
                frame.size(), feature -> frame.windows.stream().anyMatch(window -> isDrawn(window, feature)));
        var cover = new SiteRaster(frame.windows.get(0).view.framed() ? frame.bounds() : room);
        List<LabelSite> sites = new ArrayList<>();
        for (Viewport window : frame.windows) {
            boolean inset = !window.equals(frame.windows.get(0));
            Map<Integer, Integer> siteOf = new HashMap<>();
            for (Group group : groups(window)) {
                // An islet must not pass for its province, whose own label may have found no room.
                boolean part =
                        inset && isDrawn(frame.windows.get(0), group.features().get(0));
                sites.add(site(
                        sites.size() + 1,
                        group,
                        group.text() + (part ? " (" + words.apply(Message.of("part")) + ")" : ""),
                        swatches));
                bySite.add(part ? List.of() : group.features());
                group.features().forEach(feature -> siteOf.put(feature, sites.size()));
            }
            window.cover(
                    cover,
                    feature -> siteOf.getOrDefault(
                            feature,
                            window.view.shapes().dimension(feature) == 0 ? SiteRaster.KEPT : naming.unnamed(feature)));
            if (inset) {
                cover.inset(window.area);
                cover.fill(
                        new Rectangle2D.Double(
                                window.area.getX(), window.area.getMaxY() - 12, window.area.getWidth(), 12),
                        SiteRaster.KEPT);
            }
        }
        labels = LabelLayout.of(cover, sites, overlay);
    }

    private static boolean isDrawn(Viewport window, int feature) {
        return !window.view.shapes().isEmpty(feature)
                && (!window.view.framed() || window.path(feature).intersects(window.area));
    }

    /** Each starts with a significant feature, if it has any. */
    private List<Group> groups(Viewport window) {
        List<Group> groups = new ArrayList<>();
        // Where most names occur once, two neighbours of one name are namesakes, as counties of two states are.
        int rows = window.view.shapes().size();
        boolean shared =
                4 * IntStream.range(0, rows).mapToObj(naming::text).distinct().count() <= 3L * rows;
        for (int feature : LabelSelection.tried(
                Arrays.stream(wanted).filter(own -> isDrawn(window, own)).toArray())) {
            Rectangle2D box = window.path(feature).getBounds2D();
            var near = new Rectangle2D.Double(
                    box.getX() - TOGETHER,
                    box.getY() - TOGETHER,
                    box.getWidth() + 2 * TOGETHER,
                    box.getHeight() + 2 * TOGETHER);
            var own = new Group(window, naming.text(feature), new ArrayList<>(List.of(feature)), near);
            List<Group> alike = window.view.shapes().dimension(feature) == 0 || !shared
                    ? List.of()
                    : groups.stream()
                            .filter(other -> other.text().equals(own.text())
                                    && other.bounds().intersects(near)
                                    && other.features().stream()
                                            .anyMatch(one -> window.path(one).intersects(near)))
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

    private LabelSite site(int id, Group group, String text, IntFunction<Swatch> swatches) {
        int feature = group.features().get(0);
        Viewport window = group.window();
        Shapes shapes = window.view.shapes();
        int vertex = shapes.firstVertex(shapes.firstPart(feature));
        // Over features of several classes, only dark letters in a white halo read on all.
        Swatch swatch =
                group.features().stream().map(swatches::apply).distinct().count() == 1
                        ? swatches.apply(feature)
                        : LabelSite.PAPER;
        return new LabelSite(
                id,
                text,
                group.features().stream()
                        .mapToInt(naming.strength()::applyAsInt)
                        .sum(),
                swatch,
                new Point2D.Double(window.x(shapes.x(vertex)), window.y(shapes.y(vertex))),
                shapes.dimension(feature) == 0 ? window.radius : 0);
    }

    public List<Label> labels() {
        return labels;
    }

    public void paint(Pen pen) {
        naming.paint(pen, labels, wanted, id -> bySite.get(id - 1), "map");
    }
}
