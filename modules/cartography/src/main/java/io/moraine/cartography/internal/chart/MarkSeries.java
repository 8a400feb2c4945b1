package io.moraine.cartography.internal.chart;

import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.support.text.Message;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The marks of a chart that have one kind and one swatch.
 *
 * @param rows the indices into x and y of the marks that belong to it
 */
record MarkSeries(Message name, Chart.Mark mark, Swatch swatch, double[] x, double[] y, int[] rows) {
    /** Returns the marks of a chart. A series with categories is split into one for each category. */
    static List<MarkSeries> of(Chart chart, ChartStyle style) {
        List<MarkSeries> allSeries = new ArrayList<>();
        int coloured = 0;
        // Beside lines with points, a plain line is only a reference, and so is grey.
        boolean reference = chart.series().stream().anyMatch(series -> series.mark() == Chart.Mark.LINE_WITH_POINTS);
        for (Chart.Series series : chart.series()) {
            UnaryOperator<double[]> scaled = values -> chart.axes() == Chart.Axes.LOG_LOG
                    ? Arrays.stream(values).map(Math::log10).toArray()
                    : values;
            double[] x = scaled.apply(series.x());
            double[] y = scaled.apply(series.y());
            Categories categories = series.categories();
            if (categories == null) {
                Swatch swatch =
                        switch (series.mark()) {
                            case POINTS, FEATURES, BARS -> style.plain();
                            case MARKED_BARS -> style.marked();
                            case LINE, PATHS -> new Swatch(reference ? Color.GRAY : Pen.INK, Swatch.Hatch.NONE);
                            case DASHED -> style.dashed();
                            case HOLLOW -> new Swatch(0xFFFFFF);
                            case LINE_WITH_POINTS, DOTS ->
                                chart.series().get(0).mark() == Chart.Mark.BARS
                                        ? new Swatch(Pen.INK, Swatch.Hatch.NONE)
                                        : style.series(coloured++);
                        };
                allSeries.add(whole(series, swatch, x, y));
            } else if (style.grey()
                    && series.mark() == Chart.Mark.PATHS
                    && !series.name().isEmpty()
                    && categories.values()[0].standsOut()) {
                // Lines cannot be hatched, so in grey they take the series styles, which differ in their dashes.
                allSeries.add(whole(series, style.series(coloured++), x, y));
            } else {
                boolean unnamed =
                        series.mark() == Chart.Mark.PATHS && series.name().isEmpty();
                boolean filled = series.mark() == Chart.Mark.FEATURES || series.mark() == Chart.Mark.BARS;
                for (Category category : categories.classes()) {
                    Swatch swatch = style.swatches().apply(categories, category);
                    int[] rows = IntStream.range(0, x.length)
                            .filter(k -> categories.values()[k] == category)
                            .toArray();
                    Message name = unnamed ? Message.EMPTY : category.title();
                    allSeries.add(new MarkSeries(name, series.mark(), filled ? swatch : swatch.forLines(), x, y, rows));
                }
            }
        }
        allSeries.removeIf(series -> series.drawn().findAny().isEmpty());
        return allSeries;
    }

    private static MarkSeries whole(Chart.Series series, Swatch swatch, double[] x, double[] y) {
        int[] rows = IntStream.range(0, x.length).toArray();
        return new MarkSeries(series.name(), series.mark(), swatch, x, y, rows);
    }

    IntStream drawn() {
        return Arrays.stream(rows).filter(k -> Double.isFinite(x[k] + y[k]));
    }

    boolean isBars() {
        return mark == Chart.Mark.BARS || mark == Chart.Mark.MARKED_BARS;
    }

    /** Returns the order of painting: bars first, and pale marks before the others of their kind. */
    int depth() {
        return switch (mark) {
            case BARS, MARKED_BARS -> 0;
            case PATHS -> swatch.isPale() ? 1 : 2;
            case POINTS, FEATURES -> swatch.isPale() ? 3 : 4;
            case LINE, DASHED -> 5;
            case LINE_WITH_POINTS, DOTS -> 6;
            case HOLLOW -> 7;
        };
    }

    Legend.Sample sample() {
        return switch (mark) {
            case BARS, MARKED_BARS -> Legend.Sample.AREA;
            case LINE, DASHED, PATHS -> Legend.Sample.LINE;
            case LINE_WITH_POINTS -> Legend.Sample.BOTH;
            case POINTS, FEATURES, DOTS, HOLLOW -> Legend.Sample.POINT;
        };
    }
}
