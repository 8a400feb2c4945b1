package io.moraine.cartography.internal.chart;

import io.moraine.analysis.support.view.Chart;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.support.text.Message;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chart with its title, axes and legend. */
public final class ChartScene implements Scene {
    private static final double TICK = 3.5;
    private static final double LONGEST_NAME = 140;

    private final Chart chart;
    private final ChartStyle style;
    private final List<MarkSeries> allSeries;
    private final SortedMap<Double, String> tickNames = new TreeMap<>();
    private Legend legend;
    private final double barWidth;
    private Axis across;
    private Axis up;

    public ChartScene(Chart chart, ChartStyle style) {
        this.style = style;
        this.chart = chart;
        // Bars may be named after classes, which are translated. Periods keep their names from the data.
        Function<Message, String> translator = style.translator();
        boolean ofBars = !chart.series().isEmpty() && chart.series().get(0).mark() == Chart.Mark.BARS;
        Function<Message, String> naming = ofBars ? translator.andThen(ChartScene::shortened) : Message::toString;
        chart.ticks().forEach((place, name) -> tickNames.put(place, naming.apply(name)));
        allSeries = MarkSeries.of(chart, style);
        Set<Message> named = new HashSet<>();
        Stream<Legend.Entry> entries = allSeries.stream()
                .filter(series -> !series.name().isEmpty() && named.add(series.name()))
                .map(series -> new Legend.Entry(translator.apply(series.name()), series.swatch(), series.sample()));
        legend = new Legend("", entries.toList());
        double[] bars = allSeries.stream()
                .filter(MarkSeries::isBars)
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .sorted()
                .distinct()
                .toArray();
        DoubleStream gaps = IntStream.range(1, bars.length).mapToDouble(k -> bars[k] - bars[k - 1]);
        barWidth = bars.length == 0 ? 0 : gaps.min().orElse(1);
        DoubleSummaryStatistics x = values(MarkSeries::x).summaryStatistics();
        Arrays.stream(bars).forEach(bar -> {
            x.accept(bar - barWidth * (bars.length == 1 ? 1.5 : 0.5));
            x.accept(bar + barWidth * (bars.length == 1 ? 1.5 : 0.5));
        });
        boolean log = chart.axes() == Chart.Axes.LOG_LOG;
        boolean counts = chart.axes() == Chart.Axes.COUNTS;
        Axis horizontal = Axis.around(x, log, counts || values(MarkSeries::x).allMatch(v -> v == Math.rint(v)), false);
        boolean whole = counts || values(MarkSeries::y).allMatch(v -> v == Math.rint(v));
        Axis vertical = Axis.around(values(MarkSeries::y).summaryStatistics(), log, whole, bars.length > 0);
        across = hasQuadrants() ? horizontal.acrossZero() : horizontal;
        up = hasQuadrants() ? vertical.acrossZero() : vertical;
    }

    private static String shortened(String name) {
        int end = name.length();
        while (TextStyle.SMALL.width(name.substring(0, end)) > LONGEST_NAME) {
            end = name.offsetByCodePoints(end, -1);
        }
        return end == name.length() ? name : name.substring(0, end).strip() + "…";
    }

    private DoubleStream values(Function<MarkSeries, double[]> part) {
        return allSeries.stream().flatMapToDouble(series -> series.drawn().mapToDouble(k -> part.apply(series)[k]));
    }

    /** Whether its values are standard scores and their lags, which can be compared with another's. */
    boolean isStandard() {
        return chart.axes() == Chart.Axes.QUADRANTS;
    }

    boolean sharesAxes() {
        return chart.axes() == Chart.Axes.SHARED;
    }

    double span() {
        return up.high() - up.low();
    }

    void widenTo(ChartScene other) {
        across = across.with(other.across);
        up = up.with(other.up);
    }

    /** Whether its legend has only classes of features. */
    boolean hasOnlyClasses() {
        return allSeries.stream().allMatch(series -> series.name().isEmpty() || series.mark() == Chart.Mark.FEATURES);
    }

    /** Removes this chart's legend and returns its entries, for a legend that several charts share. */
    List<Legend.Entry> removeLegend() {
        List<Legend.Entry> entries = legend.entries();
        legend = new Legend("", List.of());
        return entries;
    }

    private boolean hasQuadrants() {
        return chart.axes() == Chart.Axes.QUADRANTS || chart.axes() == Chart.Axes.INVERSE_QUADRANTS;
    }

    @Override
    public double width() {
        return 560;
    }

    @Override
    public double height(double width) {
        return head(width) + Math.min(400, (hasQuadrants() ? 0.76 : 0.64) * width) + foot(width, legendHeight(width));
    }

    private List<String> lines(Message text, TextStyle type, double room) {
        return type.wrap(style.translator().apply(text), room);
    }

    double head(double width) {
        return 5 + lines(chart.title(), TextStyle.HEADING, width).size() * TextStyle.HEADING.leading();
    }

    double legendHeight(double width) {
        return legend.entries().isEmpty() ? 0 : legend.height(width) + 5;
    }

    /** Whether the names of bars are slanted. None can be skipped, so they are slanted if they would touch. */
    private boolean isSlanted(double width) {
        return barWidth > 0
                && !chart.ticks().isEmpty()
                && (widestName() + 4) * chart.ticks().size() > 0.8 * width;
    }

    private double widestName() {
        return TextStyle.SMALL.widest(tickNames.values());
    }

    private static double widest(List<Axis.Tick> ticks) {
        return TextStyle.SMALL.widest(ticks.stream().map(Axis.Tick::label).toList());
    }

    private double foot(double width, double legendHeight) {
        return TICK
                + (isSlanted(width) ? 8 + 0.71 * widestName() : TextStyle.SMALL.leading())
                + 4
                + lines(chart.xLabel(), TextStyle.BODY, 0.85 * width).size() * TextStyle.BODY.leading()
                + legendHeight;
    }

    /**
     * Returns the area in which the data are drawn. Charts in a row pass the same heights, so that their axes line up.
     */
    public PlotArea plot(Rectangle2D box, double head, double legendHeight) {
        double height = Math.max(1, box.getHeight() - head - foot(box.getWidth(), legendHeight));
        double title = lines(chart.yLabel(), TextStyle.BODY, height).size() * TextStyle.BODY.leading();
        double left = title + 7 + TICK + widest(up.ticks(height / 34));
        // A slanted name reaches to the left of its tick.
        Map<Double, String> slanted = isSlanted(box.getWidth()) ? tickNames : Map.of();
        for (Map.Entry<Double, String> name : slanted.entrySet()) {
            double share = across.share(name.getKey());
            double reach = 0.71 * TextStyle.SMALL.width(name.getValue()) + 4;
            left = Math.max(left, (reach - share * (box.getWidth() - 8)) / (1 - share));
        }
        double width = Math.max(1, box.getWidth() - left - 8);
        return new PlotArea(new Rectangle2D.Double(box.getX() + left, box.getY() + head, width, height), across, up);
    }

    public PlotArea plot(Rectangle2D box) {
        return plot(box, head(box.getWidth()), legendHeight(box.getWidth()));
    }

    @Override
    public void paint(Pen pen, Rectangle2D box) {
        paint(pen, box, plot(box), true);
    }

    /** Paints the chart, optionally without the points of features, which a report adds as interactive elements. */
    public void paint(Pen pen, Rectangle2D box, PlotArea plot, boolean withFeatures) {
        Rectangle2D area = plot.area();
        List<String> title = lines(chart.title(), TextStyle.HEADING, box.getWidth());
        double middle = centred(box, area, TextStyle.HEADING.widest(title));
        pen.lines(title, TextStyle.HEADING, Pen.INK, middle, box.getY(), 0.5);
        if (!up.logarithmic() && up.low() < 0 && up.high() > 0) {
            pen.stroke(new Line2D.Double(area.getX(), plot.y(0), area.getMaxX(), plot.y(0)), Color.GRAY, 0.6);
        }
        List<Rectangle2D> corners = hasQuadrants()
                ? new Quadrants(plot, !isStandard(), allSeries, style.translator()).paint(pen)
                : List.of();
        var marks = new MarkPainter(plot, barWidth, allSeries);
        allSeries.stream()
                .sorted(Comparator.comparingInt(MarkSeries::depth))
                .filter(series -> withFeatures || series.mark() != Chart.Mark.FEATURES)
                .forEach(series -> marks.paint(pen, series));
        pen.stroke(area, Pen.MUTED, 0.7);
        if (style.selection() != null && withFeatures) {
            marks.label(pen, style.selection(), corners);
        }
        verticalAxis(pen, box, plot);
        double below = horizontalAxis(pen, box, plot);
        double legendWidth = legend.width(box.getWidth());
        legend.paint(pen, centred(box, area, legendWidth) - legendWidth / 2, below + 5, box.getWidth());
    }

    /** Returns the x on which to centre something of a width: the middle of the data, as far as the box allows. */
    private static double centred(Rectangle2D box, Rectangle2D area, double width) {
        return Math.min(area.getCenterX(), box.getMaxX() - width / 2);
    }

    private void verticalAxis(Pen pen, Rectangle2D box, PlotArea plot) {
        Rectangle2D area = plot.area();
        for (Axis.Tick tick : up.ticks(area.getHeight() / 34)) {
            double y = plot.y(tick.value());
            pen.stroke(new Line2D.Double(area.getX() - TICK, y, area.getX(), y), Pen.MUTED, 0.7);
            pen.text(tick.label(), TextStyle.SMALL, Pen.INK, area.getX() - TICK - 2, y + 3.5, 1);
        }
        List<String> label = lines(chart.yLabel(), TextStyle.BODY, area.getHeight());
        for (int k = 0; k < label.size(); k++) {
            double x = box.getX() + TextStyle.BODY.size + k * TextStyle.BODY.leading() - 1;
            pen.turned(label.get(k), TextStyle.BODY, Pen.INK, new Point2D.Double(x, area.getCenterY()), 0.5, 90);
        }
    }

    /** Paints the horizontal axis with its title, and returns the y of its bottom edge. */
    private double horizontalAxis(Pen pen, Rectangle2D box, PlotArea plot) {
        Rectangle2D area = plot.area();
        boolean slanted = isSlanted(box.getWidth());

        List<Axis.Tick> ticks = chart.ticks().isEmpty()
                ? across.ticks(Math.min(10, area.getWidth() / Math.max(38, widest(across.ticks(5)) + 14)))
                : tickNames.entrySet().stream()
                        .map(name -> new Axis.Tick(name.getKey(), name.getValue()))
                        .toList();
        double last = Double.NEGATIVE_INFINITY;
        for (Axis.Tick tick : ticks) {
            double x = plot.x(tick.value());
            if (x - last >= (slanted ? 9 : Math.max(widestName(), TextStyle.SMALL.width(tick.label())) + 4)) {
                last = x;
                pen.stroke(new Line2D.Double(x, area.getMaxY(), x, area.getMaxY() + TICK), Pen.MUTED, 0.7);
                if (slanted) {
                    var end = new Point2D.Double(x + 3, area.getMaxY() + TICK + 7);
                    pen.turned(tick.label(), TextStyle.SMALL, Pen.INK, end, 1, 45);
                } else {
                    double centre = Math.min(x, box.getMaxX() + 6 - TextStyle.SMALL.width(tick.label()) / 2);
                    pen.text(tick.label(), TextStyle.SMALL, Pen.INK, centre, area.getMaxY() + TICK + 10.5, 0.5);
                }
            }
        }
        List<String> label = lines(chart.xLabel(), TextStyle.BODY, 0.85 * box.getWidth());
        double top = area.getMaxY() + foot(box.getWidth(), 0) - label.size() * TextStyle.BODY.leading();
        return pen.lines(label, TextStyle.BODY, Pen.INK, centred(box, area, TextStyle.BODY.widest(label)), top, 0.5);
    }
}
