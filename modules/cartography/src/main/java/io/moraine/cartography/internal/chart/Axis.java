package io.moraine.cartography.internal.chart;

import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.cartography.internal.text.NumberLabels;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range of values with few, round, locale-independent labels. A logarithmic one holds logarithms to base 10. */
record Axis(double low, double high, boolean logarithmic, boolean whole) {
    record Tick(double value, String label) {}

    /** Returns an axis around a range, with a margin at each end except where bars stand on 0. */
    static Axis around(DoubleSummaryStatistics range, boolean logarithmic, boolean whole, boolean bars) {
        double least = range.getCount() == 0 ? 0 : bars ? Math.min(0, range.getMin()) : range.getMin();
        double most = range.getCount() == 0 ? 1 : bars ? Math.max(0, range.getMax()) : range.getMax();
        double margin = most - least > 1e-12 * Math.abs(most)
                ? 0.05 * (most - least)
                : Math.max(whole ? 1 : 1e-3, Math.abs(most) / 10);
        return new Axis(bars && least == 0 ? 0 : least - margin, most + margin, logarithmic, whole);
    }

    /** Returns this axis widened to show both sides of 0, as quadrants need. */
    Axis acrossZero() {
        double span = high - low;
        double from = Math.min(low, -0.15 * span) - 0.03 * span;
        return new Axis(from, Math.max(high, 0.15 * span) + 0.03 * span, logarithmic, whole);
    }

    Axis with(Axis other) {
        return new Axis(Math.min(low, other.low), Math.max(high, other.high), logarithmic, whole && other.whole);
    }

    double share(double value) {
        return (value - low) / (high - low);
    }

    /** Returns round ticks, not many more than {@code most}. */
    List<Tick> ticks(double most) {
        DoubleStream values;
        if (!logarithmic) {
            values = round(low, high, most, whole ? 1 : 0);
        } else if (high - low < 0.9) {
            values = round(Math.pow(10, low), Math.pow(10, high), most, 0).map(Math::log10);
        } else {
            int every = (int) Math.ceil((high - low) / most);
            values = IntStream.rangeClosed((int) Math.floor(low), (int) high)
                    .filter(decade -> decade % every == 0)
                    .boxed()
                    .flatMapToDouble(decade -> (3 * (high - low) > most ? DoubleStream.of(1) : DoubleStream.of(1, 2, 5))
                            .map(m -> decade + Math.log10(m)))
                    .filter(v -> v >= low && v <= high);
        }
        double[] at = values.toArray();
        List<String> plain = Arrays.stream(at)
                .mapToObj(value -> Formatting.number(shown(value), 8))
                .toList();
        List<String> texts = logarithmic ? plain : NumberLabels.aligned(plain);
        return IntStream.range(0, at.length)
                .mapToObj(k -> new Tick(at[k], spell(texts.get(k))))
                .toList();
    }

    private double shown(double value) {
        return logarithmic ? Math.pow(10, value) : value;
    }

    /** Typesets a tick label. An axis that stays below 10,000 gets no thousands separators, since it may show years. */
    private String spell(String text) {
        boolean grouped = text.matches("-?\\d{4,15}") && (logarithmic ? shown(high) : Math.max(-low, high)) >= 10_000;
        return (grouped ? Formatting.grouped(text) : TextStyle.powers(text)).replace('-', '−');
    }

    private static DoubleStream round(double low, double high, double most, double leastStep) {
        double wide = Math.max(leastStep, Formatting.round(2.49 * (high - low) / Math.max(4.5, most)));
        // Two ticks do not show that an axis is linear.
        double step = Math.floor(high / wide) - Math.ceil(low / wide) >= 2
                ? wide
                : Math.max(leastStep, Formatting.round(0.9 * wide));
        return DoubleStream.iterate(Math.ceil(low / step), k -> k + 1)
                .limit(20)
                .map(k -> k * step + 0.0)
                .filter(value -> value <= high);
    }
}
