package io.moraine.cartography.internal.page;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** What a figure is drawn on, with y down. */
public abstract sealed class Canvas permits RasterCanvas, SvgCanvas, PdfCanvas {
    abstract void fill(Shape shape, Color colour);

    /** Strokes a shape with round ends. {@code dashes} is empty for a solid line. */
    abstract void stroke(Shape shape, Color colour, double width, float... dashes);

    abstract void clipped(Shape shape, Runnable drawing);

    /** Draws text. Unless a canvas overrides this, it fills the outlines of the letters. */
    void text(TextOutline text, AffineTransform place, Color colour) {
        fill(place.createTransformedShape(text.outline()), colour);
    }

    /** Strokes the outlines of letters, as a halo for the text that is then drawn over it. */
    void halo(TextOutline text, AffineTransform place, Color colour, double width) {
        stroke(place.createTransformedShape(text.outline()), colour, width);
    }
}
