package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.support.text.Formatting;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** A round distance, and its length on the page. */
public record ScaleBar(String label, double length) {
    public static final double HEIGHT = 18;

    static Optional<ScaleBar> of(Viewport viewport, double longest) {
        double most = longest / viewport.scale * viewport.view.metres();
        if (!(most > 0 && Double.isFinite(most))) {
            return Optional.empty();
        }
        double metres = Formatting.round(most);
        return Optional.of(new ScaleBar(
                metres >= 1000 ? Formatting.count(Math.round(metres / 1000)) + " km" : Formatting.number(metres) + " m",
                longest * metres / most));
    }

    /** Returns the width of the bar together with its labels. */
    public double width() {
        return 3 + length + TextStyle.SMALL.width(label) / 2;
    }

    public void paint(Pen pen, double left, double bottom) {
        double x = left + 3;
        pen.fill(new Rectangle2D.Double(x, bottom - 3.5, length / 2, 3.5), Pen.INK);
        pen.stroke(new Rectangle2D.Double(x, bottom - 3.5, length, 3.5), Pen.INK, 0.6);
        pen.text(
                length > TextStyle.SMALL.width(label) / 2 + 9 ? "0" : "", TextStyle.SMALL, Pen.INK, x, bottom - 7, 0.5);
        pen.text(label, TextStyle.SMALL, Pen.INK, x + length, bottom - 7, 0.5);
    }

    void paintSmall(Pen pen, double left, double bottom) {
        pen.fill(new Rectangle2D.Double(left, bottom - 3.5, length, 1.5), Pen.INK);
        pen.text(label, TextStyle.TINY, Pen.INK, left + length + 2.5, bottom, 0);
    }

    /** Paints a north arrow under its letter, 14 units wide and 32 high in all. */
    public static void northArrow(Pen pen, String letter, double x, double bottom, double angle) {
        AffineTransform turn = AffineTransform.getRotateInstance(angle, x, bottom - 10);
        for (int side : List.of(-1, 1)) {
            var half = new Path2D.Double();
            half.moveTo(x, bottom - 20);
            half.lineTo(x + 5 * side, bottom);
            half.lineTo(x, bottom - 5);
            half.closePath();
            pen.fill(turn.createTransformedShape(half), side < 0 ? Pen.INK : Color.WHITE);
            pen.stroke(turn.createTransformedShape(half), Pen.INK, 0.6);
        }
        Point2D tip = turn.transform(new Point2D.Double(x, bottom - 27), null);
        pen.text(letter, TextStyle.SMALL, Pen.INK, tip.getX(), tip.getY() + 4, 0.5);
    }
}
