package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.cartography.internal.MapFrame;
import io.moraine.cartography.internal.MapLabels;
import io.moraine.cartography.internal.Pen;
import io.moraine.cartography.internal.Projection;
import io.moraine.cartography.internal.Scene;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Ruler;
import io.moraine.spi.text.Words;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A page of maps: a title, a panel with a legend for each set of local results, a scale bar and a line on the method.
 */
final class MapScene implements Scene {
    private static final double MARGIN = 20;
    private static final double LEGEND = 185;
    private static final double LINE = 19;

    /** A map with its legend. */
    private record Panel(
            String subtitle, String legendTitle, List<Theme.Rule> legend, BiConsumer<Pen, MapFrame> painter) {}

    private final Outcome<?> outcome;
    private final Look look;
    private final Projection projection;
    private final List<Panel> panels = new ArrayList<>();
    private final @Nullable Column label;

    MapScene(Outcome<?> outcome, Look look) {
        this.outcome = outcome;
        this.look = look;
        Outcome.Graph graph = outcome.product().orElse(null);
        if (graph == null && outcome.story().locals().isEmpty()) {
            throw new InputException("This analysis has no local results to map.");
        }
        projection = Projection.of(outcome.features());
        label = look.label() == null ? null : Fields.require(outcome.features(), look.label());
        for (LocalView view : outcome.story().locals()) {
            Theme theme = Theme.of(view, look);
            int[] classes = theme.classify(outcome.features().size());
            panels.add(new Panel(
                    view.subject(),
                    theme.title(),
                    theme.legend(classes),
                    (pen, frame) ->
                            frame.paint(pen, f -> theme.rules().get(classes[f]).colour())));
        }
        if (graph != null) {
            var links = new GraphPanel(graph, outcome.features(), look);
            panels.add(new Panel("", "Neighbour graph", links.legend(), links::paint));
        }
    }

    private boolean single() {
        return panels.size() == 1;
    }

    @Override
    public double width() {
        return single() ? 860 : 600.0 * panels.size();
    }

    @Override
    public double height() {
        return Math.ceil(MapFrame.aspect(projection.shapes()) * (single() ? width() - 2 * MARGIN - LEGEND : 560)
                + (single() ? 110 : 220));
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        String title = look.titleOr(outcome.story().title());
        pen.text(title, Pen.fitted(title, Pen.TITLE, width - 2 * MARGIN), Pen.INK, MARGIN, 32, 0);
        List<String> caption = Pen.wrap(caption(), Pen.SMALL, width - 2 * MARGIN);
        double bottom = height - 16 - 13 * caption.size();
        for (int k = 0; k < caption.size(); k++) {
            pen.text(caption.get(k), Pen.SMALL, Pen.MUTED, MARGIN, bottom + 15 + 13 * k, 0);
        }
        double panelWidth = width / panels.size();
        int legendRows = panels.stream()
                .mapToInt(panel -> (panel.legend().size() + 2) / 3)
                .max()
                .orElseThrow();
        for (int p = 0; p < panels.size(); p++) {
            Panel panel = panels.get(p);
            double left = p * panelWidth + MARGIN;
            double inner = panelWidth - 2 * MARGIN;
            var area = single()
                    ? new Rectangle2D.Double(left, 50, inner - LEGEND, bottom - 56)
                    : new Rectangle2D.Double(left, 74, inner, bottom - 112 - LINE * legendRows);
            // Labels of small features on the edge need room beside the map.
            double inset = label == null ? 0 : 0.07 * area.getWidth();
            var frame = new MapFrame(
                    projection.shapes(),
                    new Rectangle2D.Double(area.x + inset, area.y, area.width - 2 * inset, area.height));
            panel.painter().accept(pen, frame);
            if (label != null) {
                MapLabels.paint(pen, frame, area, label);
            }
            if (single()) {
                legend(
                        pen,
                        panel,
                        area.getMaxX() + 18,
                        Math.max(64, area.getCenterY() - LINE * (panel.legend().size() + 1) / 2),
                        1,
                        LEGEND - 18);
                scaleBar(pen, frame, area.getMaxX() + 18, area.getMaxY() - 6, 0);
            } else {
                pen.text(panel.subtitle(), Pen.fitted(panel.subtitle(), Pen.HEADING, inner), Pen.INK, left, 62, 0);
                legend(pen, panel, left, area.getMaxY() + 24, 3, inner / 3);
                scaleBar(pen, frame, area.getMaxX() - 20, area.getMaxY() + 24, 1);
            }
        }
    }

    private String caption() {
        Map<String, String> conventions = outcome.story().conventions();
        return "Weights: " + outcome.weights().description() + "; " + conventions.get("Normalisation") + "."
                + test(conventions) + (projection.name().isEmpty() ? "" : " " + projection.name() + " projection.");
    }

    /** As much of the test as the colours show: the level and the correction act on clusters alone. */
    private String test(Map<String, String> conventions) {
        LocalView.Tested tested = outcome.story().locals().stream()
                .findFirst()
                .map(LocalView::tested)
                .orElse(null);
        if (tested == null) {
            return "";
        }
        return switch (Objects.requireNonNullElse(look.type(), MapType.CLUSTERS)) {
            case CLUSTERS ->
                " Test: " + conventions.getOrDefault("Test", "").replace("<=", "≤") + "."
                        + (conventions.containsKey("Clusters") ? " Clusters " + conventions.get("Clusters") + "." : "");
            case SIGNIFICANCE -> " Test: " + tested.method() + ".";
            case QUADRANTS, INDEX -> " The colours show no test.";
        };
    }

    private static void legend(Pen pen, Panel panel, double x, double y, int columns, double columnWidth) {
        // In a wide legend, the scale bar takes the last column of the title's line.
        Font heading = Pen.fitted(panel.legendTitle(), Pen.HEADING, Math.max(1, columns - 1) * columnWidth);
        pen.text(panel.legendTitle(), heading, Pen.INK, x, y, 0);
        int rows = (panel.legend().size() + columns - 1) / columns;
        Font font = panel.legend().stream()
                .map(rule -> Pen.fitted(rule.label(), Pen.BODY, columnWidth - 22))
                .min(Comparator.comparingDouble(Font::getSize2D))
                .orElseThrow();
        for (int k = 0; k < panel.legend().size(); k++) {
            var swatch =
                    new Rectangle2D.Double(x + columnWidth * Math.floorDiv(k, rows), y + 9 + LINE * (k % rows), 16, 13);
            pen.fill(swatch, panel.legend().get(k).colour());
            pen.stroke(swatch, MapFrame.OUTLINE, 0.5);
            pen.text(panel.legend().get(k).label(), font, Pen.INK, swatch.getMaxX() + 6, swatch.getMaxY() - 2, 0);
        }
    }

    private void scaleBar(Pen pen, MapFrame frame, double anchor, double y, double align) {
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
