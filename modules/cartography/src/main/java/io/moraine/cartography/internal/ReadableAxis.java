package io.moraine.cartography.internal;

import io.moraine.spi.text.Words;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis with few, round, locale-independent labels. A logarithmic one takes logarithms to base 10 as its values. */
public final class ReadableAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private final boolean logarithmic;
    private final boolean whole;
    private final TreeMap<Double, String> names = new TreeMap<>();

    public ReadableAxis(String label, boolean logarithmic, boolean whole) {
        super(label.isEmpty() ? null : label);
        this.logarithmic = logarithmic;
        this.whole = whole;
        setAutoRangeIncludesZero(false);
        setAutoRangeStickyZero(false);
        setAutoRangeMinimumSize(Double.MIN_NORMAL);
        setLabelFont(Pen.BODY);
        setLabelPaint(Pen.INK);
        setTickLabelFont(Pen.BODY.deriveFont(11f));
        setTickLabelPaint(Pen.INK);
        setAxisLineVisible(false);
    }

    /** Between about four and nine multiples of a round step. */
    public static double[] ticks(double low, double high, double leastStep) {
        double step = Math.max(leastStep, Words.round((high - low) / 3.6));
        return DoubleStream.iterate(Math.ceil(low / step), k -> k + 1)
                .limit(12)
                .map(k -> k * step + 0.0)
                .filter(value -> value <= high)
                .toArray();
    }

    public static String spell(double value) {
        return Words.number(value, 8).replace('-', '−');
    }

    /** Has the axis show these names in place of numbers: all if they fit, and else every so many. */
    public void name(SortedMap<Double, String> places) {
        names.putAll(places);
    }

    private List<NumberTick> named(double room) {
        double widest = 10
                + names.values().stream()
                        .mapToDouble(name -> Pen.width(name, getTickLabelFont()))
                        .max()
                        .orElse(0);
        double least = widest / room * getRange().getLength();
        List<NumberTick> ticks = new ArrayList<>();
        names.forEach((place, name) -> {
            if (ticks.isEmpty() || place - ticks.get(ticks.size() - 1).getValue() >= least) {
                ticks.add(new NumberTick(place, name, TextAnchor.TOP_CENTER, TextAnchor.TOP_CENTER, 0));
            }
        });
        return ticks;
    }

    private double[] values() {
        double low = getLowerBound();
        double high = getUpperBound();
        if (!logarithmic) {
            return ticks(low, high, whole ? 1 : 0);
        }
        if (high - low < 0.9) {
            return Arrays.stream(ticks(Math.pow(10, low), Math.pow(10, high), 0))
                    .map(Math::log10)
                    .toArray();
        }
        return IntStream.rangeClosed((int) Math.floor(low), (int) high)
                .boxed()
                .flatMapToDouble(decade -> (high - low > 2.8 ? DoubleStream.of(1) : DoubleStream.of(1, 2, 5))
                        .map(m -> decade + Math.log10(m)))
                .filter(v -> v >= low && v <= high)
                .toArray();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        if (!names.isEmpty()) {
            return named(area.getWidth());
        }
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return Arrays.stream(values())
                .mapToObj(value ->
                        new NumberTick(value, spell(logarithmic ? Math.pow(10, value) : value), anchor, anchor, 0))
                .toList();
    }
}
