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
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The labels of a map. Features of one name that lie together, as the tracts of a town do, share one. A part in an
 * inset has its own.
 */
public final class MapLabels {
    private static final double TOGETHER = 4;

    private record Group(Viewport viewport, String text, List<Integer> features, Rectangle2D bounds) {}

    private final LabelSelection selection;
    private final int[] wanted;
    private final List<Label> labels;
    private final List<List<Integer>> bySite = new ArrayList<>();

    /** Places the labels of a map within {@code room}. */
    public MapLabels(MapFrame frame, Rectangle2D room, LabelSelection selection, IntFunction<Swatch> swatches) {
        this(frame, room, selection, swatches, LabelOverlay.NONE, Message::toString);
    }

    /** Places the labels of a map within {@code room}, clear of the dots, nodes and links of an overlay. */
    public MapLabels(
            MapFrame frame,
            Rectangle2D room,
            LabelSelection selection,
            IntFunction<Swatch> swatches,
            LabelOverlay overlay,
            Function<Message, String> translator) {
        this.selection = selection;
        wanted = selection.wanted(
                frame.size(), feature -> frame.viewports.stream().anyMatch(viewport -> isDrawn(viewport, feature)));
        var raster = new SiteRaster(frame.viewports.get(0).view.framed() ? frame.bounds() : room);
        List<LabelSite> sites = new ArrayList<>();
        for (Viewport viewport : frame.viewports) {
            boolean inset = !viewport.equals(frame.viewports.get(0));
            Map<Integer, Integer> siteOf = new HashMap<>();
            for (Group group : groups(viewport)) {
                // Mark a part in an inset as such, or it could be taken for the whole feature.
                boolean part = inset
                        && isDrawn(frame.viewports.get(0), group.features().get(0));
                String text = group.text() + (part ? " (" + translator.apply(Message.of("part")) + ")" : "");
                sites.add(site(sites.size() + 1, group, text, swatches));
                bySite.add(part ? List.of() : group.features());
                group.features().forEach(feature -> siteOf.put(feature, sites.size()));
            }
            IntUnaryOperator unlabelled = feature ->
                    viewport.view.shapes().dimension(feature) == 0 ? SiteRaster.KEPT : selection.unlabelledId(feature);
            viewport.rasterize(raster, feature -> siteOf.getOrDefault(feature, unlabelled.applyAsInt(feature)));
            if (inset) {
                Rectangle2D area = viewport.area;
                raster.inset(area);
                raster.fill(
                        new Rectangle2D.Double(area.getX(), area.getMaxY() - 12, area.getWidth(), 12), SiteRaster.KEPT);
            }
        }
        labels = LabelLayout.of(raster, sites, overlay);
    }

    private static boolean isDrawn(Viewport viewport, int feature) {
        return !viewport.view.shapes().isEmpty(feature)
                && (!viewport.view.framed() || viewport.path(feature).intersects(viewport.area));
    }

    /** Groups the features that share a label. A group starts with a significant feature, if it has any. */
    private List<Group> groups(Viewport viewport) {
        List<Group> groups = new ArrayList<>();
        // If most names are unique, equal ones are a coincidence, as with counties of two states.
        int rows = viewport.view.shapes().size();
        long names =
                IntStream.range(0, rows).mapToObj(selection::text).distinct().count();
        boolean shared = 4 * names <= 3L * rows;
        for (int feature : LabelSelection.tried(
                Arrays.stream(wanted).filter(own -> isDrawn(viewport, own)).toArray())) {
            Rectangle2D near = LabelLayout.grown(viewport.path(feature).getBounds2D(), TOGETHER);
            var own = new Group(viewport, selection.text(feature), new ArrayList<>(List.of(feature)), near);
            List<Group> alike = viewport.view.shapes().dimension(feature) == 0 || !shared
                    ? List.of()
                    : groups.stream()
                            .filter(other -> other.text().equals(own.text())
                                    && other.bounds().intersects(near)
                                    && other.features().stream()
                                            .anyMatch(one -> viewport.path(one).intersects(near)))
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
        Viewport viewport = group.viewport();
        Shapes shapes = viewport.view.shapes();
        int vertex = shapes.firstVertex(shapes.firstPart(feature));
        // Only dark letters with a white halo are legible across features of several classes.
        boolean alike =
                group.features().stream().map(swatches::apply).distinct().count() == 1;
        Swatch swatch = alike ? swatches.apply(feature) : LabelSite.PAPER;
        int claim = group.features().stream()
                .mapToInt(selection.strength()::applyAsInt)
                .sum();
        var at = new Point2D.Double(viewport.x(shapes.x(vertex)), viewport.y(shapes.y(vertex)));
        return new LabelSite(id, text, claim, swatch, at, shapes.dimension(feature) == 0 ? viewport.radius : 0);
    }

    public List<Label> labels() {
        return labels;
    }

    public void paint(Pen pen) {
        selection.paint(pen, labels, wanted, id -> bySite.get(id - 1), "map");
    }
}
