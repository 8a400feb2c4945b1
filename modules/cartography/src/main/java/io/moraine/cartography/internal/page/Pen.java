package io.moraine.cartography.internal.page;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Set;

/** Draws swatches and text on a canvas, and collects warnings about what could not be drawn. */
public record Pen(Canvas canvas, Set<String> warnings) {
    public static final Color INK = new Color(0x222222);
    public static final Color MUTED = new Color(0x595959);

    public void fill(Shape shape, Color colour) {
        canvas.fill(shape, colour);
    }

    public void stroke(Shape shape, Color colour, double width, float... dashes) {
        canvas.stroke(shape, colour, width, dashes);
    }

    public void clipped(Shape shape, Runnable drawing) {
        canvas.clipped(shape, drawing);
    }

    /** Fills a shape with a swatch's colour and hatching, without an outline. */
    public void area(Shape shape, Swatch swatch) {
        fill(shape, swatch.colour());
        if (swatch.hatch() == Swatch.Hatch.FAINT_DOTS) {
            clipped(shape, () -> stroke(swatch.hatching(shape.getBounds2D()), swatch.hatchColour(), 1.1, 0.1f, 4.4f));
        } else if (swatch.hatch() != Swatch.Hatch.NONE) {
            double width = swatch.hatch() == Swatch.Hatch.SLASH ? 0.9 : 0.45;
            clipped(shape, () -> stroke(swatch.hatching(shape.getBounds2D()), swatch.hatchColour(), width));
        }
    }

    public void line(Shape shape, Swatch swatch, double width) {
        stroke(shape, swatch.ink(), width, swatch.dashes());
    }

    /** Draws a point marker. A small one has no outline, which would hide its colour. */
    public void point(double x, double y, double radius, Swatch swatch) {
        Shape marker = swatch.marker(x, y, radius);
        if (swatch.hatch() == Swatch.Hatch.LOW) {
            fill(marker, Color.WHITE);
            stroke(marker, Color.BLACK, 0.5);
            return;
        }
        fill(marker, radius < 1.1 ? swatch.ink() : swatch.colour());
        if (radius >= 1.1) {
            boolean plain = swatch.hatch() == Swatch.Hatch.NONE;
            Color outline = plain ? MUTED : swatch.hatch().isFaint() ? swatch.outline() : Color.BLACK;
            stroke(marker, outline, Math.min(radius / 3.5, plain ? 0.6 : 0.9));
        }
    }

    /** Draws a ring that highlights a feature. */
    public void ring(double x, double y, double radius, Swatch swatch) {
        var circle = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        stroke(circle, swatch.colour().darker().darker(), 1.5);
    }

    /** Text on a baseline; {@code align} is 0 for its start at x, 0.5 for its centre and 1 for its end. */
    public void text(String text, TextStyle type, Color colour, double x, double y, double align) {
        turned(text, type, colour, new Point2D.Double(x, y), align, 0);
    }

    /** Draws text like {@link #text}, turned anticlockwise by an angle in degrees. */
    public void turned(String text, TextStyle type, Color colour, Point2D at, double align, double angle) {
        if (!text.isBlank()) {
            TextOutline letters = letters(text, type);
            canvas.text(letters, place(letters, type, at, align, angle), colour);
        }
    }

    /** Draws the halo for centred text, which is to be drawn afterwards. */
    public void halo(String text, TextStyle type, Color colour, double x, double y, double width) {
        TextOutline letters = letters(text, type);
        canvas.halo(letters, place(letters, type, new Point2D.Double(x, y), 0.5, 0), colour, width);
    }

    /** Draws lines of text downwards from {@code top}, and returns the y of their bottom edge. */
    public double lines(List<String> lines, TextStyle type, Color colour, double x, double top, double align) {
        for (int k = 0; k < lines.size(); k++) {
            text(lines.get(k), type, colour, x, top + k * type.leading() + 0.95 * type.size, align);
        }
        return top + lines.size() * type.leading();
    }

    private TextOutline letters(String text, TextStyle type) {
        TextOutline letters = TextOutline.of(text, type);
        if (!letters.complete()) {
            warnings.add(
                    "Neither the bundled fonts nor this machine's have every character of the text, so some show as boxes. On Debian, install fonts-noto-core.");
        }
        return letters;
    }

    private static AffineTransform place(TextOutline letters, TextStyle type, Point2D at, double align, double angle) {
        AffineTransform place = AffineTransform.getTranslateInstance(at.getX(), at.getY());
        place.rotate(-Math.toRadians(angle));
        place.scale(type.size, type.size);
        place.translate(-align * letters.width(), 0);
        return place;
    }
}
