package io.moraine.cartography.internal.page;

import java.awt.geom.Rectangle2D;

/** Something to draw, in units of about a screen pixel. Its text keeps its size, and its layout adapts to the width. */
public interface Scene {
    /** The size of one unit in typographic points. */
    double POINTS = 0.7;

    /** Returns the preferred width. */
    double width();

    /** Returns the preferred height at a given width. */
    double height(double width);

    void paint(Pen pen, Rectangle2D box);
}
