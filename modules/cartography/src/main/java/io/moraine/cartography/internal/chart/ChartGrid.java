package io.moraine.cartography.internal.chart;

import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Scene;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Charts in as many columns as leave each legible. */
public record ChartGrid(List<ChartScene> charts) implements Scene {
    private static final double NARROWEST = 250;
    private static final double GAP = 14;

    private int columns(double width) {
        return Math.max(1, Math.min(charts.size() == 4 ? 2 : Math.min(3, charts.size()), (int)
                ((width + GAP) / (NARROWEST + GAP))));
    }

    private double cell(double width) {
        return (width + GAP) / columns(width) - GAP;
    }

    private List<List<ChartScene>> rows(double width) {
        int columns = columns(width);
        return IntStream.iterate(0, first -> first < charts.size(), first -> first + columns)
                .mapToObj(first -> charts.subList(first, Math.min(charts.size(), first + columns)))
                .toList();
    }

    private static double most(List<ChartScene> row, ToDoubleFunction<ChartScene> size) {
        return row.stream().mapToDouble(size).max().orElseThrow();
    }

    @Override
    public double width() {
        return charts.size() == 1 ? charts.get(0).width() : (420 + GAP) * columns(Double.MAX_VALUE) - GAP;
    }

    @Override
    public double height(double width) {
        return rows(width).stream()
                        .mapToDouble(row -> GAP + most(row, chart -> chart.height(cell(width))))
                        .sum()
                - GAP;
    }

    @Override
    public void paint(Pen pen, Rectangle2D box) {
        double cell = cell(box.getWidth());
        double stretch = (box.getHeight() + GAP) / (height(box.getWidth()) + GAP);
        double top = box.getY();
        for (List<ChartScene> row : rows(box.getWidth())) {
            double height = stretch * (GAP + most(row, chart -> chart.height(cell)));
            for (int k = 0; k < row.size(); k++) {
                var own = new Rectangle2D.Double(box.getX() + k * (cell + GAP), top, cell, height - GAP);
                row.get(k)
                        .paint(
                                pen,
                                own,
                                row.get(k)
                                        .plot(
                                                own,
                                                most(row, chart -> chart.head(cell)),
                                                most(row, chart -> chart.legendHeight(cell))),
                                true);
            }
            top += height;
        }
    }
}
