package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.spi.view.Categories;
import io.moraine.analysis.spi.view.Category;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.analysis.spi.view.Scale;
import io.moraine.analysis.spi.view.Shading;
import io.moraine.cartography.internal.text.Numerals;
import io.moraine.layer.spi.Column;
import io.moraine.spi.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the classes of each kind of map. */
record Themes(Inks inks) {
    /** Of more classes, a legend shows only those that occur. */
    private static final int MOST_ALWAYS_SHOWN = 8;

    private static final double[] LEVELS = {0.0001, 0.001, 0.01, 0.05};
    /** The z-scores of two-sided tests at 90, 95 and 99%. */
    private static final double[] SPOTS = {1.645, 1.96, 2.576};

    static MapType typeOf(LocalView view, Look look) {
        return Objects.requireNonNullElse(look.type, view.tested() == null ? MapType.QUADRANTS : MapType.CLUSTERS);
    }

    /** With breaks that serve all of some views. */
    Theme of(LocalView view, List<LocalView> all, MapType type) {
        LocalView.Tested tested = view.tested();
        List<MapType> possible = Stream.of(MapType.values())
                .filter(other -> switch (other) {
                    case CLUSTERS -> tested != null;
                    case QUADRANTS -> view.hasQuadrants();
                    case SIGNIFICANCE -> tested != null && tested.p() != null;
                    case INDEX -> true;
                })
                .toList();
        if (!possible.contains(type)) {
            throw new InputException("This analysis has no " + (type == MapType.QUADRANTS ? "quadrants" : "local tests")
                    + " to map. Choose "
                    + possible.stream()
                            .map(other -> "{--map-type " + Words.option(other) + "}")
                            .collect(Collectors.joining(" or "))
                    + ".");
        }
        Theme main =
                switch (type) {
                    case CLUSTERS -> categories(Objects.requireNonNull(tested).title(), view.categories());
                    case QUADRANTS -> categories("Quadrants", view.quadrants());
                    case SIGNIFICANCE -> significance(Objects.requireNonNull(tested), all);
                    case INDEX -> index(view, all);
                };
        return with(main, rule(view.categories(), Category.ISOLATE), rule(view.categories(), Category.MISSING));
    }

    /** For a legend that stands by itself, in which small rates are per 1,000 or more. */
    Theme ofReading(Shading shading, Shading.Frame frame) {
        return of(shading, frame, shading.power());
    }

    /** In the unit of the attribute. */
    Theme of(Shading shading, Shading.Frame frame) {
        return of(shading, frame, 0);
    }

    private Theme of(Shading shading, Shading.Frame frame, int power) {
        var missing = new Theme.Rule(
                Category.MISSING.title(),
                inks.of(NO_CLASSES, Category.MISSING),
                true,
                List.of(new Theme.Condition(frame.values(), Theme.Test.NULL, "")));
        if (frame.values() instanceof Categories classes) {
            return classes.partial()
                    ? with(categories(shading.name(), classes), missing)
                    : with(
                            categories(shading.name(), classes),
                            rule(classes, Category.ISOLATE),
                            rule(classes, Category.MISSING));
        }
        if (shading.breaks().get().length == 0) {
            return with(fifths(shading.name(), (Column.Doubles) frame.values()), missing);
        }
        String title = power == 0 ? shading.name() : "Per " + Words.count((long) Math.pow(10, power));
        return with(ranges(title, frame.values(), RangeLabels.of(shading, power), shading.centre()), missing);
    }

    private static final Categories NO_CLASSES = new Categories("", new Category[0], List.of(), false);

    private static Theme with(Theme theme, Theme.Rule... more) {
        return new Theme(
                theme.title(),
                Stream.concat(theme.rules().stream(), Stream.of(more)).toList());
    }

    private Theme categories(String title, Categories column) {
        return new Theme(
                title,
                column.classes().stream()
                        .map(category -> rule(column, category))
                        .toList());
    }

    private Theme.Rule rule(Categories column, Category category) {
        return new Theme.Rule(
                category.title(),
                inks.of(column, category),
                !column.classes().contains(category) || column.classes().size() > MOST_ALWAYS_SHOWN,
                List.of(new Theme.Condition(column, Theme.Test.EQUAL, category.label())));
    }

    private static Stream<Theme.Condition> limit(Column column, Theme.Test test, double value) {
        return Double.isNaN(value) ? Stream.empty() : Stream.of(new Theme.Condition(column, test, value));
    }

    /** The features of the cluster map, in the classes that their p-values can fall in. */
    private Theme significance(LocalView.Tested tested, List<LocalView> all) {
        Column p = Objects.requireNonNull(tested.p());
        double cutoff = all.stream()
                .map(LocalView::tested)
                .filter(Objects::nonNull)
                .mapToDouble(LocalView.Tested::cutoff)
                .max()
                .orElseThrow();
        double[] levels = DoubleStream.concat(
                        Arrays.stream(LEVELS).filter(level -> level < cutoff * (1 - 1e-9)), DoubleStream.of(cutoff))
                .filter(level -> level > 0 && level >= tested.smallest() * (1 - 1e-9))
                .toArray();
        var marked = new Theme.Condition(tested.clusters(), Theme.Test.OTHER, Category.NOT_SIGNIFICANT.label());
        Stream<Theme.Rule> rules = IntStream.range(0, levels.length)
                .mapToObj(k -> new Theme.Rule(
                        "p ≤ "
                                + Words.number(BigDecimal.valueOf(levels[k])
                                        .round(new MathContext(2, RoundingMode.CEILING))
                                        .doubleValue()),
                        inks.significance(levels.length == 1 ? 0.5 : 1 - k / (levels.length - 1.0)),
                        false,
                        Stream.of(
                                        Stream.of(marked),
                                        limit(p, Theme.Test.ABOVE, k == 0 ? Double.NaN : levels[k - 1]),
                                        limit(p, Theme.Test.AT_MOST, k == levels.length - 1 ? 1 : levels[k]))
                                .flatMap(conditions -> conditions)
                                .toList()));
        return with(
                new Theme("Significance", rules.toList()),
                tested.clusters().classes().stream()
                        .filter(category -> !category.standsOut())
                        .map(category -> rule(tested.clusters(), category))
                        .toArray(Theme.Rule[]::new));
    }

    private Theme index(LocalView view, List<LocalView> all) {
        Scale scale = view.scale();
        Column index = view.index();
        if (scale.kind() == Scale.Kind.SPOTS) {
            double[] breaks = {-SPOTS[2], -SPOTS[1], -SPOTS[0], SPOTS[0], SPOTS[1], SPOTS[2]};
            return new Theme(
                    scale.title(),
                    symmetric(
                            index,
                            breaks,
                            1,
                            k -> false,
                            k -> k == 3
                                    ? Category.NOT_SIGNIFICANT.title()
                                    : (k > 3 ? "Hot spot, " : "Cold spot, ")
                                            + List.of("90%", "95%", "99%").get(Math.abs(k - 3) - 1)));
        }
        double[] indices = all.stream()
                .flatMapToDouble(one ->
                        IntStream.range(0, one.quadrants().values().length).mapToDouble(one.index()::number))
                .filter(Double::isFinite)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(indices).summaryStatistics();
        double[] values = Arrays.stream(indices)
                .map(value -> scale.kind() == Scale.Kind.SEQUENTIAL ? value : Math.abs(value - scale.centre()))
                .sorted()
                .toArray();
        String title = !scale.title().isEmpty() ? scale.title() : all.size() > 1 ? "Local index" : index.name();
        // Local indices have long tails, so their breaks are quantiles.
        DoubleUnaryOperator quantile =
                share -> values.length == 0 ? share : values[(int) (share * (values.length - 1))];
        if (scale.kind() == Scale.Kind.SEQUENTIAL) {
            double[] breaks = DoubleStream.concat(
                            DoubleStream.of(0.2, 0.4, 0.6, 0.8, 0.95)
                                    .map(quantile)
                                    .map(value -> rounded(value, 2))
                                    .filter(value ->
                                            value > quantile.applyAsDouble(0) && value < quantile.applyAsDouble(1)),
                            DoubleStream.of(0, 1).map(quantile))
                    .sorted()
                    .distinct()
                    .toArray();
            return ranges(title, index, new RangeLabels(breaks, Arrays.stream(values)), Double.NaN);
        }
        double[] breaks = Numerals.roundedApart(DoubleStream.of(-0.9, -0.65, -0.3, 0.3, 0.65, 0.9)
                .map(share -> scale.centre() + Math.copySign(quantile.applyAsDouble(Math.abs(share)), share))
                .toArray());
        // Geary's statistic is never negative.
        List<String> limits = Numerals.aligned(Arrays.stream(breaks)
                        .mapToObj(limit ->
                                Words.number(scale.kind() == Scale.Kind.REVERSED ? Math.max(0, limit) : limit, 15))
                        .toList())
                .stream()
                .map(Numerals::typeset)
                .toList();
        List<Theme.Rule> rules = new ArrayList<>(symmetric(
                index,
                breaks,
                scale.kind() == Scale.Kind.REVERSED ? -1 : 1,
                k -> (k < 6 && breaks[k] < range.getMin()) || (k > 0 && breaks[k - 1] >= range.getMax()),
                k -> k == 0
                        ? "≤ " + limits.get(0)
                        : k == 6 ? "> " + limits.get(5) : limits.get(k - 1) + " to " + limits.get(k)));
        rules.removeIf(rule -> scale.kind() == Scale.Kind.REVERSED
                && rule.conditions().stream()
                        .anyMatch(limit -> limit.test() == Theme.Test.AT_MOST && (Double) limit.value() < 0));
        return new Theme(title, rules);
    }

    /** Seven classes, the highest first. */
    private List<Theme.Rule> symmetric(
            Column index, double[] breaks, int direction, IntPredicate optional, IntFunction<String> label) {
        return IntStream.of(6, 5, 4, 3, 2, 1, 0)
                .filter(k -> k == 0 || k == 6 || breaks[k - 1] < breaks[k])
                .mapToObj(k -> new Theme.Rule(
                        label.apply(k),
                        inks.diverging(direction * (k - 3) / 3.0),
                        optional.test(k),
                        Stream.concat(
                                        limit(index, Theme.Test.ABOVE, k == 0 ? Double.NaN : breaks[k - 1]),
                                        limit(index, Theme.Test.AT_MOST, k == 6 ? Double.NaN : breaks[k]))
                                .toList()))
                .toList();
    }

    private Theme fifths(String title, Column.Doubles column) {
        double[] sorted =
                Arrays.stream(column.values()).filter(Double::isFinite).sorted().toArray();
        IntToDoubleFunction limit =
                k -> k == 0 || k == 5 ? Double.NaN : sorted.length == 0 ? 0 : sorted[(k * sorted.length - 1) / 5];
        return new Theme(
                title,
                IntStream.range(0, 5)
                        .mapToObj(k -> new Theme.Rule(
                                List.of("Lowest", "Second", "Middle", "Fourth", "Highest")
                                                .get(k) + " fifth",
                                inks.sequential(k / 4.0),
                                false,
                                Stream.concat(
                                                limit(column, Theme.Test.ABOVE, limit.applyAsDouble(k)),
                                                limit(column, Theme.Test.AT_MOST, limit.applyAsDouble(k + 1)))
                                        .toList()))
                        .toList());
    }

    /** The lowest first. The outer classes are open, so that a style also takes in values that come later. */
    private Theme ranges(String title, Column column, RangeLabels labels, double centre) {
        double[] breaks = labels.breaks;
        int classes = Math.max(1, breaks.length - 1);

        double below = (double) IntStream.range(0, classes)
                .filter(k -> breaks.length > 1 && (breaks[k] + breaks[k + 1]) / 2 < centre)
                .count();
        return new Theme(
                title,
                IntStream.range(0, classes)
                        .mapToObj(k -> new Theme.Rule(
                                labels.of(k),
                                Double.isNaN(centre)
                                        ? inks.sequential(classes == 1 ? 0.5 : k / (classes - 1.0))
                                        : inks.diverging(away(
                                                k - below + (k < below ? 0 : 1), Math.max(below, classes - below))),
                                false,
                                Stream.concat(
                                                limit(
                                                        column,
                                                        Theme.Test.AT_LEAST,
                                                        k == 0 ? (classes == 1 ? breaks[0] : Double.NaN) : breaks[k]),
                                                limit(
                                                        column,
                                                        Theme.Test.BELOW,
                                                        k == classes - 1 ? Double.NaN : breaks[k + 1]))
                                        .toList()))
                        .toList());
    }

    /** The first step from the centre is a long one, so that the two sides differ however many classes there are. */
    private static double away(double steps, double most) {
        return Math.copySign(
                most <= 3 ? Math.abs(steps) / most : (1 + 2 * (Math.abs(steps) - 1) / (most - 1)) / 3, steps);
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
