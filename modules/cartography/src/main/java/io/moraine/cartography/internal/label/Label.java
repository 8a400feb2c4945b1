package io.moraine.cartography.internal.label;

import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.cartography.internal.page.TextStyle;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A placed label: on or right beside its site, or at the end of a leader line that starts on the site.
 *
 * @param dotted whether the leader starts with a dot
 * @param ground the swatch behind the text, which colours its halo; white if there are several
 */
public record Label(
        LabelSite site,
        List<String> lines,
        TextStyle type,
        Rectangle2D box,
        @Nullable Line2D leader,
        boolean dotted,
        Swatch ground) {
    static final double LEADING = 1.05;

    public static void paint(Pen pen, List<Label> labels) {
        for (Label label : labels) {
            if (label.leader != null) {
                var dot = new Ellipse2D.Double(label.leader.getX1() - 0.9, label.leader.getY1() - 0.9, 1.8, 1.8);
                // The white casing keeps the leader visible on any colour.
                pen.stroke(
                        label.leader,
                        Color.WHITE,
                        label.site.radius() > 0 ? 1 : label.site.swatch().isHatched() ? 2.2 : 1.4);
                if (label.dotted) {
                    pen.stroke(dot, Color.WHITE, 0.8);
                    pen.fill(dot, Pen.INK);
                }
                pen.stroke(label.leader, Pen.INK, 0.55);
            }
        }
        labels.forEach(label -> label.paint(pen));
    }

    /**
     * Paints the text. Within its own feature the halo has that feature's colour, so that it cannot suggest another
     * class.
     */
    private void paint(Pen pen) {

        for (boolean halo : List.of(true, false)) {
            for (int k = 0; k < lines.size(); k++) {
                double y = box.getY() + type.size * (LEADING * k + 0.86);
                if (halo) {
                    pen.halo(lines.get(k), type, ground.colour(), box.getCenterX(), y, ground.isHatched() ? 2.4 : 1.9);
                } else {
                    pen.text(lines.get(k), type, ground.isDark() ? Color.WHITE : Pen.INK, box.getCenterX(), y, 0.5);
                }
            }
        }
    }
}
