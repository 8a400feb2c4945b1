package io.moraine.cartography.internal.chart;

import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.support.Vectors;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Charts in as many columns as leave each legible.
 *
 * @param shared the common legend of a grid of small scatterplots; without entries for any other grid
 */
public record ChartGrid(List<ChartScene> charts, Legend shared) implements Scene {
    private static final double NARROWEST = 250;
    private static final double NARROWEST_SMALL = 140;
    private static final double GAP = 14;

    /** Scatterplots of standard scores get the same axes, or a weak slope could look as steep as a strong one. */
    public static ChartGrid of(List<ChartScene> charts) {
        List<ChartScene> standard =
                charts.stream().filter(ChartScene::isStandard).toList();
        // One far outlier must not flatten all the others.
        double usual = standard.isEmpty()
                ? 0
                : Vectors.median(standard.stream().mapToDouble(ChartScene::span).toArray());
        List<ChartScene> alike =
                standard.stream().filter(chart -> chart.span() <= 4 * usual).toList();
        for (List<ChartScene> group :
                List.of(alike, charts.stream().filter(ChartScene::sharesAxes).toList())) {
            group.forEach(one -> group.forEach(one::widenTo));
        }
        boolean small = charts.size() > 2
                && standard.size() == charts.size()
                && charts.stream().allMatch(ChartScene::hasOnlyClasses);
        Stream<Legend.Entry> shared =
                small ? charts.stream().flatMap(chart -> chart.removeLegend().stream()) : Stream.empty();
        return new ChartGrid(charts, new Legend("", shared.distinct().toList()));
    }

    private boolean isSmall() {
        return !shared.entries().isEmpty();
    }

    private double foot(double width) {
        return isSmall() ? 8 + shared.height(width) : 0;
    }

    private int columns(double width) {
        return Math.max(1, Math.min(charts.size() == 4 ? 2 : Math.min(3, charts.size()), (int)
                ((width + GAP) / ((isSmall() ? NARROWEST_SMALL : NARROWEST) + GAP))));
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
        return charts.size() == 1
                ? charts.get(0).width()
                : ((isSmall() ? 300 : 420) + GAP) * columns(Double.MAX_VALUE) - GAP;
    }

    @Override
    public double height(double width) {
        ToDoubleFunction<List<ChartScene>> pitch = row -> GAP + most(row, chart -> chart.height(cell(width)));
        return rows(width).stream().mapToDouble(pitch).sum() - GAP + foot(width);
    }

    @Override
    public void paint(Pen pen, Rectangle2D box) {
        double width = box.getWidth();
        double cell = cell(width);
        double stretch = (box.getHeight() - foot(width) + GAP) / (height(width) - foot(width) + GAP);
        double top = box.getY();
        for (List<ChartScene> row : rows(width)) {
            double height = stretch * (GAP + most(row, chart -> chart.height(cell)));
            double head = most(row, chart -> chart.head(cell));
            double legend = most(row, chart -> chart.legendHeight(cell));
            for (int k = 0; k < row.size(); k++) {
                var own = new Rectangle2D.Double(box.getX() + k * (cell + GAP), top, cell, height - GAP);
                row.get(k).paint(pen, own, row.get(k).plot(own, head, legend), true);
            }
            top += height;
        }
        if (isSmall()) {
            shared.paint(pen, box.getCenterX() - shared.width(width) / 2, box.getMaxY() - shared.height(width), width);
        }
    }
}
