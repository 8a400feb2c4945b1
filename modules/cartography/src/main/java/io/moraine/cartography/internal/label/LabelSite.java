package io.moraine.cartography.internal.label;

import io.moraine.cartography.internal.page.Swatch;
import java.awt.geom.Point2D;

/**
 * Something to name.
 *
 * @param id its number in the {@link SiteRaster}
 * @param claim the strengths of its significant features, summed; the highest chooses first
 * @param at a point on it, for when it is too small to show in the cover
 * @param radius of its marker if it is a point; else 0
 */
public record LabelSite(int id, String text, int claim, Swatch swatch, Point2D at, double radius) {
    public static final Swatch PAPER = new Swatch(0xFFFFFF);

    /** Whether it is significant. */
    public boolean significant() {
        return claim > 0;
    }
}
