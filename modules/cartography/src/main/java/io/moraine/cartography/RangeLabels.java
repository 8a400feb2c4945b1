package io.moraine.cartography;

import io.moraine.analysis.support.view.Choropleth;
import io.moraine.cartography.internal.text.NumberLabels;
import io.moraine.layer.support.Column;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the classes between some breaks, so that a reader who applies the printed limits gets the same classes. */
final class RangeLabels {
    final double[] breaks;
    /** The least and the greatest value of each class. */
    private final DoubleSummaryStatistics[] members;

    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    /** The printed limits. The outer ones are where the data end. */
    private final List<String> limits;

    private final int power;
    private boolean whole = true;

    RangeLabels(double[] breaks, DoubleStream values) {
        this(breaks, values, 0);
    }

    /** The labels show each value times 10 to the {@code power}. */
    private RangeLabels(double[] breaks, DoubleStream values, int power) {
        this.breaks = breaks;
        this.power = power;
        members = Stream.generate(DoubleSummaryStatistics::new)
                .limit(Math.max(1, breaks.length - 1))
                .toArray(DoubleSummaryStatistics[]::new);
        values.filter(Double::isFinite).forEach(value -> {
            members[Math.max(0, Math.min(members.length, Vectors.countBelow(breaks, Math.nextUp(value))) - 1)].accept(
                    value);
            all.accept(value);
            whole &= value == Math.rint(value) && Math.abs(value) < 1e6;
        });
        limits = NumberLabels.aligned(roundedLimits().stream()
                .map(limit -> Formatting.number(limit.scaleByPowerOfTen(power).doubleValue(), 17))
                .toList());
    }

    static RangeLabels of(Choropleth choropleth, int power) {
        return new RangeLabels(
                choropleth.breaks().get(),
                choropleth.frames().stream()
                        .flatMapToDouble(frame -> Arrays.stream(((Column.Doubles) frame.values()).values())),
                power);
    }

    /**
     * Rounds the limits to the same decimals if a few keep every value in its class, and otherwise to the same number
     * of significant digits.
     */
    private List<BigDecimal> roundedLimits() {
        double largest = Math.max(Math.abs(limit(0)), Math.abs(limit(members.length)));
        int before = largest > 0 ? (int) Math.floor(Math.log10(largest)) + 1 : 0;
        Stream<List<BigDecimal>> byDecimals = IntStream.rangeClosed(3, NumberLabels.WIDEST)
                .mapToObj(digits -> rounded((limit, way) -> limit.setScale(
                        before > NumberLabels.WIDEST ? digits - before : Math.max(0, digits - before), way)));
        Stream<List<BigDecimal>> byDigits = IntStream.rangeClosed(3, 17)
                .mapToObj(digits -> rounded((limit, way) -> limit.round(new MathContext(
                        Math.max(digits, before > NumberLabels.WIDEST ? 0 : limit.precision() - limit.scale()), way))));
        // Neighbouring values may be too close for any readable limit, so stop at WIDEST digits.
        return Stream.concat(
                        byDecimals.filter(this::reproduces),
                        byDigits.filter(shown -> reproduces(shown)
                                || (isAscending(shown)
                                        && shown.stream().anyMatch(limit -> limit.precision() >= NumberLabels.WIDEST))))
                .findFirst()
                .orElseGet(() -> rounded((limit, way) -> limit));
    }

    private double limit(int k) {
        if (k == 0 && members[0].getCount() > 0) {
            return all.getMin();
        }
        return k == members.length && members[k - 1].getCount() > 0
                ? all.getMax()
                : breaks[Math.min(k, breaks.length - 1)];
    }

    /** The outer limits are rounded outwards, so that they hold every value. */
    private List<BigDecimal> rounded(BiFunction<BigDecimal, RoundingMode, BigDecimal> rounding) {
        return IntStream.rangeClosed(0, members.length)
                .mapToObj(k -> rounding.apply(
                        BigDecimal.valueOf(limit(k)).round(MathContext.DECIMAL64),
                        k == 0
                                ? RoundingMode.FLOOR
                                : k == members.length ? RoundingMode.CEILING : RoundingMode.HALF_UP))
                .toList();
    }

    private boolean isAscending(List<BigDecimal> shown) {
        return IntStream.range(0, members.length)
                .allMatch(k -> shown.get(k).compareTo(shown.get(k + 1)) < 0 || limit(k) == limit(k + 1));
    }

    private boolean reproduces(List<BigDecimal> shown) {
        return isAscending(shown)
                && IntStream.range(1, members.length)
                        .allMatch(k -> members[k - 1].getMax() < shown.get(k).doubleValue()
                                && shown.get(k).doubleValue() <= members[k].getMin());
    }

    /** Returns the label of class k. For whole numbers it gives the first and the last that the class can hold. */
    Message of(int k) {
        double from = Math.ceil(limit(k));
        double to = k == members.length - 1 ? Math.floor(limit(k + 1)) : Math.ceil(limit(k + 1)) - 1;
        return whole && power == 0 && from <= to
                ? range(Formatting.number(from), Formatting.number(to))
                : range(limits.get(k), limit(k) == limit(k + 1) ? limits.get(k) : limits.get(k + 1));
    }

    private static Message range(String from, String to) {
        return Message.of(from.equals(to) ? "{0}" : "{0} to {1}", NumberLabels.typeset(from), NumberLabels.typeset(to));
    }
}
