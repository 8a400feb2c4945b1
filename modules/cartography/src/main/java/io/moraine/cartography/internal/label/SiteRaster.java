package io.moraine.cartography.internal.label;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A raster of the page that records which label site is drawn in each cell, so that labels and insets can find free
 * room. Cells are half a unit wide, and sites are numbered from 1.
 */
public final class SiteRaster {
    public static final int EMPTY = 0;
    /** The id of anything that has no label and may be covered by one. */
    public static final int OTHER = 0xFFFFFE;
    /** The id of anything that has no label and must not be covered by one. */
    public static final int KEPT = 0xFFFFFF;

    private static final double FINE = 2;

    /**
     * Where a site is drawn.
     *
     * @param anchor where a leader starts: a point deep inside the site, as near to its centroid as possible
     */
    record Spot(Point2D anchor, Rectangle2D bounds, double area) {}

    final Rectangle2D room;
    private final int width;
    private final int height;
    private final int[] pixels;
    private final Graphics2D g;
    private final List<Rectangle2D> insets = new ArrayList<>();

    public SiteRaster(Rectangle2D room) {
        this.room = room;
        width = Math.max(1, (int) Math.ceil(FINE * room.getWidth()));
        height = Math.max(1, (int) Math.ceil(FINE * room.getHeight()));
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(FINE, FINE);
        g.translate(-room.getX(), -room.getY());
    }

    public void fill(Shape shape, int site) {
        g.setColor(new Color(site));
        g.fill(shape);
    }

    public void stroke(Shape shape, int site) {
        g.setColor(new Color(site));
        g.setStroke(new BasicStroke(2));
        g.draw(shape);
    }

    /** Records an inset. No label may lie across its frame, or within it if the label's site is outside. */
    public void inset(Rectangle2D area) {
        stroke(area, KEPT);
        insets.add(area);
    }

    boolean intrudes(Line2D leader, Rectangle2D label) {
        return insets.stream()
                .anyMatch(inset ->
                        !inset.contains(leader.getP1()) && (inset.intersects(label) || inset.intersectsLine(leader)));
    }

    /** Clips later drawing to a shape; null ends the clipping. */
    public void clip(@Nullable Shape shape) {
        g.setClip(shape);
    }

    public int at(double x, double y) {
        int column = (int) Math.floor(FINE * (x - room.getX()));
        int row = (int) Math.floor(FINE * (y - room.getY()));
        return column < 0 || row < 0 || column >= width || row >= height ? EMPTY : pixels[row * width + column] & KEPT;
    }

    /** Returns the share of a box that the matching sites occupy, sampled on a grid of about {@code step}. */
    public double share(Rectangle2D box, double step, IntPredicate sites) {
        int across = (int) Math.ceil(box.getWidth() / step);
        int down = (int) Math.ceil(box.getHeight() / step);
        int count = 0;
        for (int row = 0; row <= down; row++) {
            for (int column = 0; column <= across; column++) {
                count += sites.test(at(
                                box.getX() + box.getWidth() * column / across,
                                box.getY() + box.getHeight() * row / down))
                        ? 1
                        : 0;
            }
        }
        return count / ((across + 1.0) * (down + 1));
    }

    /** Returns where each site from 1 to {@code sites} is drawn. One that occupies no cell is left out. */
    Map<Integer, Spot> spots(int sites) {
        int[] depths = depths();
        int[] deepest = new int[sites + 1];
        int[] areas = new int[sites + 1];
        Point2D[] sums = Stream.generate(Point2D.Double::new).limit(sites + 1L).toArray(Point2D[]::new);
        Map<Integer, Rectangle2D> bounds = new HashMap<>();
        for (int k = 0; k < pixels.length; k++) {
            int site = pixels[k] & KEPT;
            if (site != EMPTY && site <= sites) {
                deepest[site] = areas[site]++ == 0 || depths[k] > depths[deepest[site]] ? k : deepest[site];
                sums[site].setLocation(sums[site].getX() + k % width, sums[site].getY() + Math.floorDiv(k, width));
                if (depths[k] <= 3) {
                    Point2D edge = point(k);
                    bounds.computeIfAbsent(site, first -> new Rectangle2D.Double(edge.getX(), edge.getY(), 0, 0))
                            .add(edge);
                }
            }
        }
        int[] anchors = deepest.clone();
        IntToDoubleFunction off = k -> Point2D.distanceSq(
                k % width,
                Math.floorDiv(k, width),
                sums[pixels[k] & KEPT].getX() / areas[pixels[k] & KEPT],
                sums[pixels[k] & KEPT].getY() / areas[pixels[k] & KEPT]);
        for (int k = 0; k < pixels.length; k++) {
            int site = pixels[k] & KEPT;
            if (site != EMPTY
                    && site <= sites
                    && depths[k] >= 0.85 * depths[deepest[site]]
                    && off.applyAsDouble(k) < off.applyAsDouble(anchors[site])) {
                anchors[site] = k;
            }
        }
        Map<Integer, Spot> spots = new HashMap<>();
        bounds.forEach(
                (site, box) -> spots.put(site, new Spot(point(anchors[site]), box, areas[site] / (FINE * FINE))));
        return spots;
    }

    private Point2D point(int pixel) {
        return new Point2D.Double(
                room.getX() + (pixel % width + 0.5) / FINE, room.getY() + (Math.floorDiv(pixel, width) + 0.5) / FINE);
    }

    /** Three times the distance of each pixel from another site, by a chamfer sweep down and one back up. */
    private int[] depths() {
        int[] depths = new int[pixels.length];
        Arrays.fill(depths, Integer.MAX_VALUE / 2);
        for (int direction : new int[] {1, -1}) {
            for (int k = direction > 0 ? 0 : pixels.length - 1; k >= 0 && k < pixels.length; k += direction) {
                boolean border = k < width || k >= pixels.length - width || k % width == 0 || k % width == width - 1;
                if (border) {
                    depths[k] = 3;
                    continue;
                }
                int above = k - direction * width;
                int straight = Math.min(depth(depths, k, k - direction), depth(depths, k, above));
                int diagonal = Math.min(depth(depths, k, above - 1), depth(depths, k, above + 1));
                depths[k] = Math.min(depths[k], Math.min(3 + straight, 4 + diagonal));
            }
        }
        return depths;
    }

    private int depth(int[] depths, int pixel, int beside) {
        return pixels[beside] == pixels[pixel] ? depths[beside] : 0;
    }
}
