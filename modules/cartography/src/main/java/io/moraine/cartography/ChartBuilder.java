package io.moraine.cartography;

import io.moraine.analysis.spi.view.Categories;
import io.moraine.analysis.spi.view.Category;
import io.moraine.analysis.spi.view.Chart;
import io.moraine.cartography.internal.MapFrame;
import io.moraine.cartography.internal.Pen;
import io.moraine.cartography.internal.ReadableAxis;
import io.moraine.spi.Vectors;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;

/** Turns the description of a chart into a JFreeChart in the house style. */
final class ChartBuilder {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private static final Color BARS = new Color(0x8FB3D1);
    private static final int CROWD = 3000;
    private static final int CELLS = 300;

    private final Chart chart;
    private final Palette palette;
    private final Pen pen;
    private final XYPlot plot = new XYPlot();
    private final Set<String> named = new HashSet<>();
    private int layers;
    private int lines;

    static {
        // Otherwise rotated labels reach an SVG as outlines, which cannot be edited or searched.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    ChartBuilder(Chart chart, Palette palette, Pen pen) {
        this.chart = chart;
        this.palette = palette;
        this.pen = pen;
    }

    JFreeChart build() {
        boolean log = chart.axes() == Chart.Axes.LOG_LOG;
        var x = new ReadableAxis(
                pen.checked(chart.xLabel()),
                log,
                chart.series().stream()
                        .flatMapToDouble(s -> Arrays.stream(s.x()))
                        .allMatch(v -> v == Math.rint(v)));
        SortedMap<Double, String> ticks = new TreeMap<>(chart.ticks());
        ticks.replaceAll((place, name) -> pen.checked(name));
        x.name(ticks);
        var y = new ReadableAxis(pen.checked(chart.yLabel()), log, false);
        plot.setDomainAxis(x);
        plot.setRangeAxis(y);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Pen.MUTED);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setRangeZeroBaselineVisible(!log);
        plot.setRangeZeroBaselinePaint(Color.GRAY);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        chart.series().forEach(this::add);
        if (chart.axes() == Chart.Axes.QUADRANTS || chart.axes() == Chart.Axes.INVERSE_QUADRANTS) {
            quadrants(x, y);
        }
        var built = new JFreeChart(pen.checked(chart.title()), Pen.HEADING, plot, true);
        built.setBackgroundPaint(Color.WHITE);
        built.setPadding(new RectangleInsets(6, 6, 6, 12));
        built.getTitle().setPaint(Pen.INK);
        built.getLegend().setItemFont(Pen.BODY.deriveFont(11f));
        built.getLegend().setFrame(BlockBorder.NONE);
        built.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
        return built;
    }

    /** Leaves room in every quadrant, and names each in its corner. */
    private void quadrants(ValueAxis x, ValueAxis y) {
        for (ValueAxis axis : List.of(x, y)) {
            double span = axis.getRange().getLength();
            axis.setRange(
                    Math.min(axis.getLowerBound(), -0.15 * span) - 0.03 * span,
                    Math.max(axis.getUpperBound(), 0.15 * span) + 0.03 * span);
        }
        plot.setDomainZeroBaselineVisible(true);
        plot.setDomainZeroBaselinePaint(Color.GRAY);
        TextAnchor[] anchors = {
            TextAnchor.BOTTOM_LEFT, TextAnchor.BOTTOM_RIGHT, TextAnchor.TOP_LEFT, TextAnchor.TOP_RIGHT
        };
        for (int corner = 0; corner < 4; corner++) {
            int right = corner & 1;
            int top = corner >> 1;
            Category quadrant = chart.axes() == Chart.Axes.QUADRANTS
                    ? Category.quadrant(right, top)
                    : Category.quadrant(top, right);
            var name = new XYTextAnnotation(
                    quadrant.label(),
                    x.getLowerBound() + (0.015 + 0.97 * right) * x.getRange().getLength(),
                    y.getLowerBound() + (0.015 + 0.97 * top) * y.getRange().getLength());
            name.setTextAnchor(anchors[corner]);
            name.setFont(Pen.HEADING);
            name.setPaint(Color.GRAY);
            plot.addAnnotation(name);
        }
    }

    private void add(Chart.Series series) {
        Categories categories = series.categories();
        boolean crowded = series.x().length > CROWD;
        if (categories != null && series.mark() == Chart.Mark.PATHS) {
            paths(series, categories);
            return;
        }
        if (categories != null) {
            paleFirst(categories)
                    .forEach(c -> layer(
                            c.title(),
                            data(series, k -> categories.values()[k] == c),
                            points(
                                    crowded ? MapFrame.asLine(Theme.colour(c, palette)) : Theme.colour(c, palette),
                                    series.x().length)));
            return;
        }
        double[][] data = data(series, k -> true);
        switch (series.mark()) {
            case POINTS -> layer(series.name(), data, points(BARS, series.x().length));
            case BARS -> {
                var bars = new XYBarRenderer(0.1);
                bars.setBarPainter(new StandardXYBarPainter());
                bars.setShadowVisible(false);
                bars.setSeriesPaint(0, BARS);
                layer(series.name(), data, bars);
            }
            case LINE, DASHED, LINE_WITH_POINTS, PATHS ->
                layer(series.name(), data, line(series.mark(), data[0].length));
            case DOTS -> layer(series.name(), data, points(new Color(SERIES[lines++ % SERIES.length]), 0));
            case HOLLOW -> layer(series.name(), data, points(Color.WHITE, 0));
        }
    }

    /** What is not significant lies beneath the rest. */
    private static Stream<Category> paleFirst(Categories categories) {
        return categories.classes().stream()
                .sorted(Comparator.comparing(c -> c.rgb(false) != Category.NOT_SIGNIFICANT.rgb(false)));
    }

    private void paths(Chart.Series series, Categories categories) {
        paleFirst(categories).forEach(c -> {
            int[] own = IntStream.range(0, series.x().length)
                    .filter(k -> categories.values()[k] == c)
                    .toArray();
            var renderer = new XYLineAndShapeRenderer(true, false);
            renderer.setSeriesPaint(0, MapFrame.asLine(Theme.colour(c, palette)));
            renderer.setSeriesStroke(
                    0, new BasicStroke(own.length > 1000 ? 0.7f : 1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            layer(
                    series.name().isEmpty() ? "" : c.title(),
                    new double[][] {
                        Vectors.of(own.length, k -> series.x()[own[k]]), Vectors.of(own.length, k -> series.y()[own[k]])
                    },
                    renderer);
        });
    }

    /** The drawable points. Of a crowd, only one is kept in each small cell, as more would not show. */
    private double[][] data(Chart.Series series, IntPredicate wanted) {
        UnaryOperator<double[]> scaled = values -> chart.axes() == Chart.Axes.LOG_LOG
                ? Arrays.stream(values).map(Math::log10).toArray()
                : values;
        double[] x = scaled.apply(series.x());
        double[] y = scaled.apply(series.y());
        int[] finite = IntStream.range(0, x.length)
                .filter(k -> wanted.test(k) && Double.isFinite(x[k] + y[k]))
                .toArray();
        double cellX = Vectors.largestMagnitude(
                        Arrays.stream(finite).mapToDouble(k -> x[k]).toArray())
                / CELLS;
        double cellY = Vectors.largestMagnitude(
                        Arrays.stream(finite).mapToDouble(k -> y[k]).toArray())
                / CELLS;
        Set<Long> cells = new HashSet<>();
        int[] kept = Arrays.stream(finite)
                .filter(k -> finite.length <= CROWD
                        || cells.add(4 * CELLS * Math.round(x[k] / cellX) + Math.round(y[k] / cellY)))
                .toArray();
        return new double[][] {Vectors.of(kept.length, k -> x[kept[k]]), Vectors.of(kept.length, k -> y[kept[k]])};
    }

    private static Shape dot(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private static XYItemRenderer points(Color colour, int count) {
        var renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, dot(count > CROWD ? 1 : count > 200 ? 2.2 : 3.8));
        renderer.setLegendShape(0, dot(3.8));
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesOutlinePaint(0, Pen.MUTED);
        renderer.setSeriesOutlineStroke(0, new BasicStroke(0.6f));
        renderer.setUseOutlinePaint(true);
        renderer.setDrawOutlines(count <= CROWD);
        return renderer;
    }

    private XYItemRenderer line(Chart.Mark mark, int count) {
        boolean marked = mark == Chart.Mark.LINE_WITH_POINTS;
        var renderer = new XYLineAndShapeRenderer(true, marked);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesShape(0, dot(count > 60 ? 1.8 : 2.5));
        renderer.setSeriesPaint(
                0,
                marked
                        ? new Color(SERIES[lines++ % SERIES.length])
                        : mark == Chart.Mark.DASHED ? new Color(SERIES[1]) : Pen.INK);
        renderer.setSeriesStroke(
                0,
                new BasicStroke(
                        1.3f,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        mark == Chart.Mark.DASHED ? new float[] {5, 3} : null,
                        0));
        return renderer;
    }

    private void layer(String name, double[][] data, XYItemRenderer renderer) {
        if (data[0].length == 0) {
            return;
        }
        var dataset = new DefaultXYDataset();
        dataset.addSeries(pen.checked(name), data);
        double gap = IntStream.range(1, data[0].length)
                .mapToDouble(k -> data[0][k] - data[0][k - 1])
                .min()
                .orElse(1);
        renderer.setSeriesVisibleInLegend(0, !name.isEmpty() && named.add(name));
        plot.setRenderer(layers, renderer);
        plot.setDataset(layers++, renderer instanceof XYBarRenderer ? new XYBarDataset(dataset, gap) : dataset);
    }
}
