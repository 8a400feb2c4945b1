package io.moraine.cartography.internal.page;

import java.awt.geom.Rectangle2D;

/** Something to draw, in units of about a screen pixel. Its text keeps its size, and its layout adapts to the width. */
public interface Scene {
    /** The printer's points in a unit. */
    double POINTS = 0.7;

    /** The width that suits it best. */
    double width();

    /** The height that suits a width. */
    double height(double width);

    void paint(Pen pen, Rectangle2D box);
}
