package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes the classes of each kind of map. */
record Themes(ColorScheme colors) {
    /** With more classes than this, a legend shows only those that occur. */
    private static final int MOST_ALWAYS_SHOWN = 8;

    private static final double[] LEVELS = {0.0001, 0.001, 0.01, 0.05};

    static MapType typeOf(LocalView view, FigureSettings settings) {
        return Objects.requireNonNullElse(settings.type, view.tested() == null ? MapType.QUADRANTS : MapType.CLUSTERS);
    }

    /** Returns the theme of one view, with breaks that suit {@code all} so that their maps can be compared. */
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
                            .map(other -> "{--map-type " + Formatting.option(other) + "}")
                            .collect(Collectors.joining(" or "))
                    + ".");
        }
        Theme main =
                switch (type) {
                    case CLUSTERS -> categories(Objects.requireNonNull(tested).title(), view.categories());
                    case QUADRANTS -> categories(Message.of("Quadrants"), view.quadrants());
                    case SIGNIFICANCE -> significance(Objects.requireNonNull(tested), all);
                    case INDEX -> new NumberThemes(colors).index(view, all);
                };
        return main.with(rule(view.categories(), Category.ISOLATE), rule(view.categories(), Category.MISSING));
    }

    /** Returns a choropleth's theme for a figure, whose legend shows small rates per 1,000 or more. */
    Theme forDisplay(Choropleth choropleth, Choropleth.Frame frame) {
        return of(choropleth, frame, choropleth.power());
    }

    /** Returns a choropleth's theme for a style, whose labels keep the unit of the attribute. */
    Theme of(Choropleth choropleth, Choropleth.Frame frame) {
        return of(choropleth, frame, 0);
    }

    private Theme of(Choropleth choropleth, Choropleth.Frame frame, int power) {
        var missing = new Theme.Rule(
                Category.MISSING.title(),
                colors.of(NO_CLASSES, Category.MISSING),
                true,
                List.of(new Theme.Condition(frame.values(), Theme.Test.NULL, "")));
        if (frame.values() instanceof Categories classes) {
            Theme theme = categories(choropleth.name(), classes);
            return classes.partial()
                    ? theme.with(missing)
                    : theme.with(rule(classes, Category.ISOLATE), rule(classes, Category.MISSING));
        }
        var numbers = new NumberThemes(colors);
        if (choropleth.breaks().get().length == 0) {
            return numbers.fifths(choropleth.name(), (Column.Doubles) frame.values())
                    .with(missing);
        }
        Message title =
                power == 0 ? choropleth.name() : Message.of("Per {0}", Formatting.count((long) Math.pow(10, power)));
        RangeLabels labels = RangeLabels.of(choropleth, power);
        return numbers.ranges(title, frame.values(), labels, choropleth.centre())
                .with(missing);
    }

    private static final Categories NO_CLASSES = new Categories("", new Category[0], List.of(), false);

    private Theme categories(Message title, Categories column) {
        Stream<Theme.Rule> rules = column.classes().stream().map(category -> rule(column, category));
        return new Theme(title, rules.toList());
    }

    private Theme.Rule rule(Categories column, Category category) {
        return new Theme.Rule(
                category.title(),
                colors.of(column, category),
                !column.classes().contains(category) || column.classes().size() > MOST_ALWAYS_SHOWN,
                List.of(new Theme.Condition(column, Theme.Test.EQUAL, category.label())));
    }

    /** Classes the significant features by their p-values, leaving out levels that the test cannot reach. */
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
        List<Theme.Rule> rules = new ArrayList<>();
        for (int k = 0; k < levels.length; k++) {
            BigDecimal shown = BigDecimal.valueOf(levels[k]).round(new MathContext(2, RoundingMode.CEILING));
            Message label = Message.of("p ≤ {0}", Formatting.number(shown.doubleValue()));
            Swatch swatch = colors.significance(levels.length == 1 ? 0.5 : 1 - k / (levels.length - 1.0));
            double low = k == 0 ? Double.NaN : levels[k - 1];
            List<Theme.Condition> conditions = new ArrayList<>(List.of(marked));
            conditions.addAll(Theme.Condition.upTo(p, low, k == levels.length - 1 ? 1 : levels[k]));
            rules.add(new Theme.Rule(label, swatch, false, conditions));
        }
        tested.clusters().classes().stream()
                .filter(category -> !category.standsOut())
                .forEach(category -> rules.add(rule(tested.clusters(), category)));
        return new Theme(tested.corrected() ? Message.of("p before correction") : Message.of("Significance"), rules);
    }
}
