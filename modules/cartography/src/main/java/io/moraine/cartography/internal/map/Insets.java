package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.label.LabelLayout;
import io.moraine.cartography.internal.label.SiteRaster;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/**
 * Finds room for the insets in the corners that the body leaves empty, or else beside it, where they enlarge the page
 * least.
 */
final class Insets {
    /** The length of the main body's longer side, in the units in which insets are placed. */
    private static final double SIDE = 100;

    private static final double SMALLEST = 13;
    private static final double LARGEST = 25;
    private static final double GAP = 1;

    private Insets() {}

    /**
     * Returns the rectangle of each view, with the main body at the origin. An inset goes to the side, west or east, on
     * which it really lies, if it can.
     */
    static List<Rectangle2D> place(List<MapView> views, IntPredicate liesWest) {
        MapView body = views.get(0);
        double scale = SIDE / Math.max(body.box().getWidth(), body.box().getHeight());
        var whole = new Rectangle2D.Double(
                0, 0, scale * body.box().getWidth(), scale * body.box().getHeight());
        List<Rectangle2D> places = new ArrayList<>(List.of(whole));
        if (views.size() == 1) {
            return places;
        }
        var raster = new SiteRaster(whole);
        var viewport = new Viewport(body, whole);
        viewport.rasterizeLand(raster);
        viewport.rasterize(raster, feature -> SiteRaster.KEPT);
        for (MapView inset : views.subList(1, views.size())) {
            double longer = Math.max(inset.box().getWidth(), inset.box().getHeight());
            double likeTheBody = scale
                    * longer
                    * (Double.isNaN(inset.metres() / body.metres()) ? 1 : inset.metres() / body.metres());
            double factor = Math.max(SMALLEST, Math.min(LARGEST, likeTheBody)) / longer;
            double width = Math.max(0.8 * SMALLEST, factor * inset.box().getWidth());
            double height = Math.max(0.6 * SMALLEST, factor * inset.box().getHeight()) + 3;
            places.add(best(raster, body.framed(), places, liesWest.test(places.size()), width, height));
        }
        return places;
    }

    private static Rectangle2D best(
            SiteRaster raster, boolean framed, List<Rectangle2D> places, boolean west, double width, double height) {
        Rectangle2D page = places.stream().reduce(Rectangle2D::createUnion).orElseThrow();
        List<Rectangle2D> candidates = new ArrayList<>();
        for (double y = page.getMaxY() - height; y > page.getY(); y -= 1) {
            candidates.add(new Rectangle2D.Double(page.getX(), y, width, height));
            candidates.add(new Rectangle2D.Double(page.getMaxX() - width, y, width, height));
        }
        for (double x = page.getX(); x < page.getMaxX() - width; x += 1) {
            candidates.add(new Rectangle2D.Double(x, page.getY(), width, height));
            for (double below = 0; below < height + 3 * GAP; below += 1) {
                candidates.add(new Rectangle2D.Double(x, page.getMaxY() - height + below, width, height));
            }
        }
        for (double aside = 0; aside < width + 3 * GAP; aside += 1) {
            candidates.add(
                    new Rectangle2D.Double(page.getMaxX() - width + aside, page.getMaxY() - height, width, height));
        }
        ToDoubleFunction<Rectangle2D> cost = box -> {
            Rectangle2D grown = page.createUnion(box);
            double fromSide = west ? box.getX() - page.getX() : page.getMaxX() - box.getMaxX();
            return grown.getWidth() * grown.getHeight() / 30
                    + 90 * raster.share(box, 3, site -> site == SiteRaster.OTHER)
                    + fromSide
                    + 1.5 * (grown.getMaxY() - box.getMaxY());
        };
        return candidates.stream()
                .sorted(Comparator.comparingDouble(cost))
                .filter(box -> {
                    Rectangle2D wider = LabelLayout.grown(box, GAP);
                    Rectangle2D inside = box.createIntersection(places.get(0));
                    boolean straddles = framed
                            && places.get(0).intersects(wider)
                            && inside.getHeight() * inside.getWidth() < 0.999 * width * height;
                    return !straddles
                            && places.stream().skip(1).noneMatch(wider::intersects)
                            && raster.share(wider, 0.5, site -> site == SiteRaster.KEPT) == 0;
                })
                .findFirst()
                .orElseThrow();
    }
}
