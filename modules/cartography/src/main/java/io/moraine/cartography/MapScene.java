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
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A page of maps: a title, a panel with a legend for each set of local results, a scale bar and a line on the method.
 */
final class MapScene implements Scene {
    private static final double MARGIN = 20;
    private static final double LEGEND = 185;
    private static final double LINE = Furniture.LINE;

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
        double map = MapFrame.aspect(projection.shapes()) * (single() ? width() - 2 * MARGIN - LEGEND : 560);
        return Math.ceil(single() ? Math.max(map, LINE * (panels.get(0).legend().size() + 3)) + 110 : map + 220);
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        String title = look.titleOr(outcome.story().title());
        pen.text(title, Pen.fitted(title, Pen.TITLE, width - 2 * MARGIN), Pen.INK, MARGIN, 32, 0);
        List<String> caption = Pen.wrap(Furniture.caption(outcome, look, projection), Pen.SMALL, width - 2 * MARGIN);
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
                Furniture.legend(
                        pen,
                        panel.legendTitle(),
                        panel.legend(),
                        area.getMaxX() + 18,
                        Math.max(64, area.getCenterY() - LINE * (panel.legend().size() + 1) / 2),
                        1,
                        LEGEND - 18);
                Furniture.scaleBar(pen, projection, frame, area.getMaxX() + 18, area.getMaxY() - 6, 0);
            } else {
                pen.text(panel.subtitle(), Pen.fitted(panel.subtitle(), Pen.HEADING, inner), Pen.INK, left, 62, 0);
                Furniture.legend(pen, panel.legendTitle(), panel.legend(), left, area.getMaxY() + 24, 3, inner / 3);
                Furniture.scaleBar(pen, projection, frame, area.getMaxX() - 20, area.getMaxY() + 24, 1);
            }
        }
    }
}
