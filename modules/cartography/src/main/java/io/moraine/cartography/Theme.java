package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.spi.view.Categories;
import io.moraine.analysis.spi.view.Category;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.layer.spi.Column;
import io.moraine.spi.text.Words;
import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The classes that colour a layer. Maps, plots, reports and styles all take them from here.
 *
 * @param title what the classes are of
 */
record Theme(String title, List<Rule> rules) {
    /** An attribute's relation to a value, in the terms of both SLD and QGIS. */
    enum Test {
        EQUAL("PropertyIsEqualTo", "="),
        ABOVE("PropertyIsGreaterThan", ">"),
        AT_MOST("PropertyIsLessThanOrEqualTo", "<=");
        final String element;
        final String operator;

        Test(String element, String operator) {
            this.element = element;
            this.operator = operator;
        }
    }

    record Condition(Column column, Test test, Object value) {
        boolean holds(int row) {
            if (test == Test.EQUAL) {
                return column instanceof Categories categories
                        && categories.values()[row].label().equals(value);
            }
            return test == Test.ABOVE ? column.number(row) > (Double) value : column.number(row) <= (Double) value;
        }
    }

    /** A class. An optional one is left out of a legend when it is empty. */
    record Rule(String label, Color colour, boolean optional, List<Condition> conditions) {}

    /** Of more classes, a legend shows only those that occur. */
    private static final int MOST_ALWAYS_SHOWN = 8;

    private static final double[] LEVELS = {0.05, 0.01, 0.001};

    static Color colour(Category category, Palette palette) {
        return new Color(category.rgb(palette != Palette.GEODA));
    }

    static Theme of(LocalView view, Look look) {
        return of(view, List.of(view), look);
    }

    /** With breaks that serve all of some views. */
    static Theme of(LocalView view, List<LocalView> all, Look look) {
        LocalView.Tested tested = view.tested();
        MapType type = look.type() != null ? look.type() : tested == null ? MapType.QUADRANTS : MapType.CLUSTERS;
        Column p = tested == null ? null : tested.p();
        if ((tested == null && type == MapType.CLUSTERS) || (p == null && type == MapType.SIGNIFICANCE)) {
            throw new InputException("This analysis has no local tests. Choose {--map-type quadrants} or index.");
        }
        Palette palette = look.palette();

        Stream<Rule> main =
                switch (type) {
                    case CLUSTERS -> view.categories().classes().stream().map(c -> rule(view.categories(), c, palette));
                    case QUADRANTS -> Category.QUADRANTS.stream().map(c -> rule(view.quadrants(), c, palette));
                    case SIGNIFICANCE -> significance(Objects.requireNonNull(p), palette);
                    case INDEX -> diverging(view, all);
                };
        String title =
                switch (type) {
                    case CLUSTERS -> Objects.requireNonNull(tested).title();
                    case QUADRANTS -> "Quadrants";
                    case SIGNIFICANCE -> "Uncorrected p-value";
                    case INDEX -> view.index().name();
                };
        return new Theme(
                title,
                Stream.concat(
                                main,
                                Stream.of(Category.ISOLATE, Category.MISSING)
                                        .map(c -> rule(view.categories(), c, palette)))
                        .toList());
    }

    private static Rule rule(Categories column, Category category, Palette palette) {
        return new Rule(
                category.title(),
                colour(category, palette),
                category == Category.ISOLATE
                        || category == Category.MISSING
                        || column.classes().size() > MOST_ALWAYS_SHOWN,
                List.of(new Condition(column, Test.EQUAL, category.label())));
    }

    private static Rule range(String label, int rgb, Column column, double above, double atMost) {
        return new Rule(
                label,
                new Color(rgb),
                false,
                Stream.of(new Condition(column, Test.ABOVE, above), new Condition(column, Test.AT_MOST, atMost))
                        .filter(c -> Double.isFinite((Double) c.value()))
                        .toList());
    }

    private static Stream<Rule> significance(Column p, Palette palette) {
        int[] colours = palette == Palette.GEODA
                ? new int[] {0x4BFF50, 0x06C40B, 0x037406}
                : new int[] {0xBCBDDC, 0x807DBA, 0x4A1486};
        return Stream.concat(
                IntStream.of(2, 1, 0)
                        .mapToObj(k -> range(
                                "p ≤ " + Words.number(LEVELS[k]),
                                colours[k],
                                p,
                                k == 2 ? Double.NaN : LEVELS[k + 1],
                                LEVELS[k])),
                Stream.of(range(
                        "p > 0.05", colour(Category.NOT_SIGNIFICANT, palette).getRGB(), p, LEVELS[0], Double.NaN)));
    }

    /**
     * Seven classes, symmetric about the centre. Breaks are quantiles of the distance from it, as local indices have
     * long tails.
     */
    private static Stream<Rule> diverging(LocalView view, List<LocalView> all) {
        double[] spread = all.stream()
                .flatMapToDouble(one -> IntStream.range(0, one.quadrants().values().length)
                        .mapToDouble(row -> Math.abs(one.index().number(row) - view.centre())))
                .filter(d -> d > 0)
                .sorted()
                .toArray();
        double[] steps = DoubleStream.of(0.3, 0.65, 0.9)
                .map(q -> spread.length == 0 ? q : spread[(int) (q * spread.length)])
                .toArray();
        double[] breaks = DoubleStream.of(-steps[2], -steps[1], -steps[0], steps[0], steps[1], steps[2])
                .map(d -> BigDecimal.valueOf(view.centre() + d)
                        .round(new MathContext(view.centre() == 0 ? 2 : 3))
                        .doubleValue())
                .toArray();
        int[] colours = {0x2166AC, 0x67A9CF, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xEF8A62, 0xB2182B};
        // A centre other than zero is Geary's, where small values mean likeness and so take the red end.
        return IntStream.of(6, 5, 4, 3, 2, 1, 0)
                .filter(k -> k == 0 || k == 6 || breaks[k - 1] < breaks[k])
                .mapToObj(k -> range(
                        (k == 0
                                        ? "≤ " + Words.number(breaks[0])
                                        : k == 6
                                                ? "> " + Words.number(breaks[5])
                                                : Words.number(breaks[k - 1]) + " to " + Words.number(breaks[k]))
                                .replace('-', '−'),
                        colours[view.centre() == 0 ? k : 6 - k],
                        view.index(),
                        k == 0 ? Double.NaN : breaks[k - 1],
                        k == 6 ? Double.NaN : breaks[k]));
    }

    /** The rule of each row. A row that meets none has no result, and takes the last. */
    int[] classify(int rows) {
        return IntStream.range(0, rows)
                .map(row -> {
                    int k = 0;
                    while (k < rules.size() - 1
                            && !rules.get(k).conditions().stream().allMatch(condition -> condition.holds(row))) {
                        k++;
                    }
                    return k;
                })
                .toArray();
    }

    /** The rules that a legend shows, each labelled with its count. */
    List<Rule> legend(int[] classes) {
        int[] counts = new int[rules.size()];
        for (int k : classes) {
            counts[k]++;
        }
        return IntStream.range(0, counts.length)
                .filter(k -> counts[k] > 0 || !rules.get(k).optional())
                .mapToObj(k -> new Rule(
                        rules.get(k).label() + " (" + Words.count(counts[k]) + ")",
                        rules.get(k).colour(),
                        false,
                        List.of()))
                .toList();
    }
}
