package io.moraine.cartography;

import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.cartography.internal.MapFrame;
import io.moraine.cartography.internal.Pen;
import io.moraine.cartography.internal.Projection;
import io.moraine.layer.spi.Ruler;
import io.moraine.spi.text.Words;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What stands around a map: its legend, scale bar and caption. */
final class Furniture {
    static final double LINE = 19;

    private Furniture() {}

    static String caption(Outcome<?> outcome, Look look, Projection projection) {
        Map<String, String> conventions = outcome.story().conventions();
        return "Weights: "
                + conventions.getOrDefault("Weights", outcome.weights().description()) + "; "
                + conventions.get("Normalisation") + "." + test(outcome, look)
                + (projection.name().isEmpty() ? "" : " " + projection.name() + " projection.");
    }

    /** As much of the test as the colours show: the level and the correction act on clusters alone. */
    private static String test(Outcome<?> outcome, Look look) {
        Map<String, String> conventions = outcome.story().conventions();
        LocalView.Tested tested = outcome.story().locals().stream()
                .findFirst()
                .map(LocalView::tested)
                .orElse(null);
        if (tested == null) {
            return "";
        }
        return switch (tested.p() == null
                ? MapType.QUADRANTS
                : Objects.requireNonNullElse(look.type(), MapType.CLUSTERS)) {
            case CLUSTERS ->
                " Test: " + conventions.getOrDefault("Test", "").replace("<=", "≤") + "."
                        + (conventions.containsKey("Clusters") ? " Clusters " + conventions.get("Clusters") + "." : "");
            case SIGNIFICANCE -> " Test: " + tested.method() + ".";
            case QUADRANTS, INDEX -> " The colours show no test.";
        };
    }

    static void legend(
            Pen pen, String title, List<Theme.Rule> rules, double x, double y, int columns, double columnWidth) {
        // In a wide legend, the scale bar takes the last column of the title's line.
        Font heading = Pen.fitted(title, Pen.HEADING, Math.max(1, columns - 1) * columnWidth);
        pen.text(title, heading, Pen.INK, x, y, 0);
        int rows = (rules.size() + columns - 1) / columns;
        Font font = rules.stream()
                .map(rule -> Pen.fitted(rule.label(), Pen.BODY, columnWidth - 22))
                .min(Comparator.comparingDouble(Font::getSize2D))
                .orElseThrow();
        for (int k = 0; k < rules.size(); k++) {
            var swatch =
                    new Rectangle2D.Double(x + columnWidth * Math.floorDiv(k, rows), y + 9 + LINE * (k % rows), 16, 13);
            pen.fill(swatch, rules.get(k).colour());
            pen.stroke(swatch, MapFrame.OUTLINE, 0.5);
            pen.text(rules.get(k).label(), font, Pen.INK, swatch.getMaxX() + 6, swatch.getMaxY() - 2, 0);
        }
    }

    static void scaleBar(Pen pen, Projection projection, MapFrame frame, double anchor, double y, double align) {
        Ruler ruler = projection.ruler();
        if (ruler == null) {
            return;
        }
        double metres = 130 / frame.scale * ruler.metresPerUnit();
        double unit = Double.isNaN(metres) ? 1 : (metres >= 1000 ? 1000 : 1) / ruler.metresPerUnit();
        double length = Words.round(130 / frame.scale / unit);
        double size = length * unit * frame.scale;
        double x = anchor - align * size;
        pen.fill(new Rectangle2D.Double(x, y - 4, size / 2, 4), Pen.INK);
        pen.stroke(new Rectangle2D.Double(x, y - 4, size, 4), Pen.INK, 0.7);
        pen.text("0", Pen.SMALL, Pen.INK, x, y - 8, 0.5);
        pen.text(
                Words.number(length) + (Double.isNaN(metres) ? " units" : metres >= 1000 ? " km" : " m"),
                Pen.SMALL,
                Pen.INK,
                x + size,
                y - 8,
                0.5);
    }
}
