package io.moraine.cartography;

import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.cartography.internal.text.NumberLabels;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Classifies numbers, a local index or a variable, into the ranges of a theme. */
record NumberThemes(ColorScheme colors) {
    private static final double OPEN = Double.NaN;

    Theme index(LocalView view, List<LocalView> all) {
        LocalScale scale = view.scale();
        Column index = view.index();
        if (scale.kind() == LocalScale.Kind.SPOTS) {
            IntFunction<Message> label = k -> HotSpotClasses.CLASSES.get(6 - k).title();
            return new Theme(scale.title(), symmetric(index, HotSpotClasses.breaks(), 1, k -> false, label));
        }
        double[] indices = all.stream()
                .flatMapToDouble(one ->
                        IntStream.range(0, one.quadrants().values().length).mapToDouble(one.index()::number))
                .filter(Double::isFinite)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(indices).summaryStatistics();
        double[] values = Arrays.stream(indices)
                .map(value -> scale.kind() == LocalScale.Kind.SEQUENTIAL ? value : Math.abs(value - scale.centre()))
                .sorted()
                .toArray();
        Message title = !scale.title().isEmpty()
                ? scale.title()
                : all.size() > 1 ? Message.of("Local index") : Message.verbatim(index.name());
        // Local indices have long tails, so their breaks are quantiles.
        DoubleUnaryOperator quantile =
                share -> values.length == 0 ? share : values[(int) (share * (values.length - 1))];
        if (scale.kind() == LocalScale.Kind.SEQUENTIAL) {
            double least = quantile.applyAsDouble(0);
            double most = quantile.applyAsDouble(1);
            DoubleStream inner = DoubleStream.of(0.2, 0.4, 0.6, 0.8, 0.95)
                    .map(quantile)
                    .map(value -> rounded(value, 2))
                    .filter(value -> value > least && value < most);
            double[] breaks = DoubleStream.concat(inner, DoubleStream.of(least, most))
                    .sorted()
                    .distinct()
                    .toArray();
            return ranges(title, index, new RangeLabels(breaks, Arrays.stream(values)), Double.NaN);
        }
        double[] breaks = NumberLabels.roundedApart(DoubleStream.of(-0.9, -0.65, -0.3, 0.3, 0.65, 0.9)
                .map(share -> scale.centre() + Math.copySign(quantile.applyAsDouble(Math.abs(share)), share))
                .toArray());
        // Geary's statistic is never negative.
        boolean geary = scale.kind() == LocalScale.Kind.REVERSED;
        List<String> numbers = Arrays.stream(breaks)
                .mapToObj(limit -> Formatting.number(geary ? Math.max(0, limit) : limit, 15))
                .toList();
        List<String> limits = NumberLabels.aligned(numbers).stream()
                .map(NumberLabels::typeset)
                .toList();
        IntPredicate empty = k -> (k < 6 && breaks[k] < range.getMin()) || (k > 0 && breaks[k - 1] >= range.getMax());
        IntFunction<Message> label = k -> switch (k) {
            case 0 -> Message.of("≤ {0}", limits.get(0));
            case 6 -> Message.of("> {0}", limits.get(5));
            default -> Message.of("{0} to {1}", limits.get(k - 1), limits.get(k));
        };
        List<Theme.Rule> rules = symmetric(index, breaks, geary ? -1 : 1, empty, label);
        Predicate<Theme.Condition> negative = limit -> limit.test() == Theme.Test.AT_MOST && (Double) limit.value() < 0;
        rules.removeIf(rule -> geary && rule.conditions().stream().anyMatch(negative));
        return new Theme(title, rules);
    }

    /** Returns up to seven diverging classes between six breaks, the highest first. */
    private List<Theme.Rule> symmetric(
            Column index, double[] breaks, int direction, IntPredicate optional, IntFunction<Message> label) {
        List<Theme.Rule> rules = new ArrayList<>();
        for (int k = 6; k >= 0; k--) {
            if (k == 0 || k == 6 || breaks[k - 1] < breaks[k]) {
                Swatch swatch = colors.diverging(direction * (k - 3) / 3.0);
                var range = Theme.Condition.upTo(index, k == 0 ? OPEN : breaks[k - 1], k == 6 ? OPEN : breaks[k]);
                rules.add(new Theme.Rule(label.apply(k), swatch, optional.test(k), range));
            }
        }
        return rules;
    }

    Theme fifths(Message title, Column.Doubles column) {
        double[] sorted =
                Arrays.stream(column.values()).filter(Double::isFinite).sorted().toArray();
        IntToDoubleFunction limit =
                k -> k == 0 || k == 5 ? OPEN : sorted.length == 0 ? 0 : sorted[(k * sorted.length - 1) / 5];
        List<Theme.Rule> rules = new ArrayList<>();
        for (String ordinal : List.of("Lowest", "Second", "Middle", "Fourth", "Highest")) {
            int k = rules.size();
            var range = Theme.Condition.upTo(column, limit.applyAsDouble(k), limit.applyAsDouble(k + 1));
            rules.add(new Theme.Rule(Message.of(ordinal + " fifth"), colors.sequential(k / 4.0), false, range));
        }
        return new Theme(title, rules);
    }

    /**
     * Returns a class for each range, the lowest first. Colours diverge from a given centre, or from a break at 0. The
     * outer classes are open-ended, so that a style also covers values that are added later.
     */
    Theme ranges(Message title, Column column, RangeLabels labels, double given) {
        double[] breaks = labels.breaks;
        boolean signed = IntStream.range(1, breaks.length - 1).anyMatch(k -> breaks[k] == 0);
        double centre = Double.isNaN(given) && signed ? 0 : given;
        int classes = Math.max(1, breaks.length - 1);

        double below = (double) IntStream.range(0, classes)
                .filter(k -> breaks.length > 1 && (breaks[k] + breaks[k + 1]) / 2 < centre)
                .count();
        List<Theme.Rule> rules = new ArrayList<>();
        for (int k = 0; k < classes; k++) {
            // Around a given centre both sides use the same shades; otherwise each ends in its darkest.
            double side = k < below ? below : classes - below;
            double most = Double.isNaN(given) ? Math.max(1.5, side) : Math.max(below, classes - below);
            Swatch swatch = Double.isNaN(centre)
                    ? colors.sequential(classes == 1 ? 0.5 : k / (classes - 1.0))
                    : colors.diverging(rampPosition(k - below + (k < below ? 0 : 1), most));
            double low = k == 0 && classes > 1 ? OPEN : breaks[k];
            double high = k == classes - 1 ? OPEN : breaks[k + 1];
            rules.add(new Theme.Rule(labels.of(k), swatch, false, Theme.Condition.from(column, low, high)));
        }
        return new Theme(title, rules);
    }

    /**
     * Returns the position of a class on the diverging ramp. The first step from the centre is a long one, so that the
     * two sides can be told apart however many classes there are.
     */
    private static double rampPosition(double steps, double most) {
        return Math.copySign(
                most <= 3 ? Math.abs(steps) / most : (1 + 2 * (Math.abs(steps) - 1) / (most - 1)) / 3, steps);
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
