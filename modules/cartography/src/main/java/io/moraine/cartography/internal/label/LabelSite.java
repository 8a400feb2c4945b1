package io.moraine.cartography.internal.label;

import io.moraine.cartography.internal.page.Swatch;
import java.awt.geom.Point2D;

/**
 * A feature, a group of features or a point that is to get a label.
 *
 * @param id its number in the {@link SiteRaster}
 * @param claim its priority, the sum of the strengths of its features; the highest is placed first
 * @param at a point on it, for when it is too small to show in the raster
 * @param radius the radius of its marker if it is a point, and otherwise 0
 */
public record LabelSite(int id, String text, int claim, Swatch swatch, Point2D at, double radius) {
    public static final Swatch PAPER = new Swatch(0xFFFFFF);

    /** Whether any of its features is significant. */
    public boolean significant() {
        return claim > 0;
    }
}
