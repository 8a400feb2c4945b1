package io.moraine.cartography;

import io.moraine.analysis.spi.view.Shading;
import io.moraine.layer.spi.Column;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the classes between some breaks, so that a reader who applies the printed limits gets the same classes. */
final class RangeLabels {
    private static final int MOST_DIGITS = 6;

    final double[] breaks;

    /** The least and the greatest value of each class. */
    private final DoubleSummaryStatistics[] members;

    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private final int digits;
    private boolean whole = true;

    RangeLabels(double[] breaks, DoubleStream values) {
        this.breaks = breaks;
        members = Stream.generate(DoubleSummaryStatistics::new)
                .limit(Math.max(1, breaks.length - 1))
                .toArray(DoubleSummaryStatistics[]::new);
        values.filter(Double::isFinite).forEach(value -> {
            members[Math.max(0, Math.min(members.length, Vectors.countBelow(breaks, Math.nextUp(value))) - 1)].accept(
                    value);
            all.accept(value);
            whole &= value == Math.rint(value);
        });
        int distinct = IntStream.range(3, 16)
                .filter(d -> Arrays.stream(breaks)
                                .mapToObj(limit -> spell(limit, d))
                                .distinct()
                                .count()
                        == breaks.length)
                .findFirst()
                .orElse(16);
        digits = IntStream.range(distinct, MOST_DIGITS)
                .filter(this::reproduces)
                .findFirst()
                .orElse(Math.max(distinct, MOST_DIGITS));
    }

    static RangeLabels of(Shading shading) {
        return new RangeLabels(
                shading.breaks().get(),
                shading.frames().stream()
                        .flatMapToDouble(frame -> Arrays.stream(((Column.Doubles) frame.values()).values())));
    }

    private boolean reproduces(int shown) {
        return IntStream.range(1, members.length).allMatch(k -> {
            double limit = Double.parseDouble(Words.number(breaks[k], shown));
            return members[k - 1].getMax() < limit && limit <= members[k].getMin();
        });
    }

    /** The outer classes end where the data do. Whole numbers name only what a class can hold. */
    String of(int k) {
        boolean last = k == members.length - 1;
        double from = k == 0 && members[k].getCount() > 0 ? all.getMin() : breaks[k];
        double to = last && members[k].getCount() > 0 ? all.getMax() : breaks[Math.min(k + 1, breaks.length - 1)];
        if (whole && Math.ceil(from) <= (last ? to : Math.ceil(to) - 1)) {
            from = Math.ceil(from);
            to = last ? Math.floor(to) : Math.ceil(to) - 1;
        }
        return spell(from, digits) + (from == to ? "" : " to " + spell(to, digits));
    }

    static String spell(double value, int digits) {
        Matcher number = Pattern.compile("(-?\\d{4,15})(\\.\\d+)?").matcher(Words.number(value, digits));
        return (number.matches()
                        ? Words.count(Long.parseLong(number.group(1))) + Objects.requireNonNullElse(number.group(2), "")
                        : Words.number(value, digits))
                .replace('-', '−');
    }
}
