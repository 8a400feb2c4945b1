package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.Chart;
import io.moraine.cartography.internal.Pen;
import io.moraine.cartography.internal.Scene;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A page of charts in a grid, under one title. */
record PlotScene(String title, List<Chart> charts, Palette palette) implements Scene {
    static PlotScene of(Outcome<?> outcome, String kind, Look look) {
        if (!kind.equals("all") && !outcome.plots().containsKey(kind)) {
            throw new InputException("There is no plot '" + kind + "' of this analysis. Choose one of "
                    + String.join(", ", outcome.plots().keySet()) + ", all.");
        }
        List<Chart> charts = outcome.plots().entrySet().stream()
                .filter(plot -> kind.equals("all") || plot.getKey().equals(kind))
                .flatMap(plot -> plot.getValue().get().stream())
                .toList();
        if (charts.isEmpty()) {
            throw new InputException("There is nothing to show in the " + kind + " plot."
                    + (kind.equals("permutation")
                            ? " It needs a statistic that is defined and can vary, permutations, and on a large layer {--global-permutations}."
                            : ""));
        }
        return new PlotScene(look.titleOr(outcome.story().title()), charts, look.palette());
    }

    private int columns() {
        return charts.size() == 4 ? 2 : Math.min(3, charts.size());
    }

    private int rows() {
        return (charts.size() + columns() - 1) / columns();
    }

    private double top() {
        return title.isEmpty() ? 0 : 42;
    }

    @Override
    public double width() {
        return columns() == 1 ? 620 : 520.0 * columns();
    }

    @Override
    public double height() {
        return top() + (columns() == 1 ? 500 : 440.0 * rows());
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        pen.text(title, Pen.fitted(title, Pen.TITLE, width - 40), Pen.INK, 20, 30, 0);
        double cellWidth = width / columns();
        double cellHeight = (height - top()) / rows();
        for (int k = 0; k < charts.size(); k++) {
            new ChartBuilder(charts.get(k), palette, pen)
                    .build()
                    .draw(
                            pen.g(),
                            new Rectangle2D.Double(
                                    cellWidth * (k % columns()),
                                    top() + cellHeight * Math.floorDiv(k, columns()),
                                    cellWidth,
                                    cellHeight));
        }
    }
}
