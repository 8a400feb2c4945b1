package io.moraine.cartography.internal;

/** Something to draw on a page, in units of about a screen pixel. */
public interface Scene {
    /** The width that the type sizes suit. */
    double width();

    /** The height that suits that width. */
    double height();

    void paint(Pen pen, double width, double height);
}
