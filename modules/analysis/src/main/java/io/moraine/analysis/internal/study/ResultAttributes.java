package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.UniqueNames;
import io.moraine.statistics.LocalTest;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The new attributes of a study. It spreads values over the written rows, leaving nulls where there is no result. */
public final class ResultAttributes {
    private final Sample sample;
    private final UniqueNames names;
    private final String prefix;
    private final List<Column> columns = new ArrayList<>();
    /** For each written row, its place among the analysed ones or -1. */
    private final int[] places;

    private final BitSet isolates = new BitSet();
    private final boolean allLinked;

    ResultAttributes(Sample sample, BitSet isolatedRows) {
        this.sample = sample;
        names = sample.newNames();
        prefix = sample.request().find(StudyOptions.PREFIX).orElse("");
        int[] selected = sample.selected();
        int[] placeOfRow = Keys.invert(sample.rows(), sample.layer().size());
        places = new int[selected.length];
        for (int r = 0; r < selected.length; r++) {
            places[r] = placeOfRow[selected[r]];
            if (isolatedRows.get(selected[r])) {
                isolates.set(r);
            }
        }
        allLinked = isolates.isEmpty() && sample.rows().length == selected.length;
    }

    /** For each analysed feature, its written row. */
    public int[] writtenRows() {
        return Keys.invert(places, sample.rows().length);
    }

    /** Adds a number that isolates have too. */
    public Column own(String name, double[] values) {
        return add(Column.of(claim(name), spread(values, false)));
    }

    /** Adds a number that needs neighbours. */
    public Column local(String name, double[] values) {
        return add(Column.of(claim(name), spread(values, true)));
    }

    /**
     * Adds what shows how the variables were made, numbered if several have it. Those of all the periods of a panel
     * would be too many.
     */
    void companions(List<TimeSlice> variables) {
        List<TimeSlice> made = variables.stream()
                .filter(slice -> !slice.companions().isEmpty())
                .toList();
        if (made.stream().map(TimeSlice::period).distinct().count() > 1) {
            return;
        }
        for (int v = 0; v < made.size(); v++) {
            String number = made.size() > 1 ? "_" + (v + 1) : "";
            made.get(v).companions().forEach((name, source) -> own(name + number, sample.analysed(source.get())));
        }
    }

    /** Adds a whole number, which is null where it is NaN. */
    public Column whole(String name, double[] values, boolean needsNeighbours) {
        double[] all = spread(values, needsNeighbours);
        return add(
                new Column.Computed(claim(name), Integer.class, row -> Double.isNaN(all[row]) ? null : (int) all[row]));
    }

    /**
     * The view of a statistic that writes no lags or quadrants, and so is plotted as values against the neighbours'
     * mean.
     */
    public LocalView neighbourMeanView(
            Message field, double[] own, double[] mean, Column index, LocalScale scale, LocalView.Tested tested) {
        return new LocalView(field, scatter(field, own, Message.of("Neighbours' mean"), mean), index, scale, tested);
    }

    /** A scatterplot of a standardised field, whose values and quadrants are not written. */
    public LocalView.Scatter scatter(Message field, double[] own, Message yLabel, double[] y) {
        Message xLabel = Message.of("{0}, standardised", field);
        return new LocalView.Scatter(
                xLabel, unwritten(own), yLabel, unwritten(y), Double.NaN, quadrantsNamed("", own, y));
    }

    /** The view of a statistic whose scatterplot has no quadrants. Its index has no value that means no association. */
    public LocalView plainView(
            Message subject, Message xLabel, double[] x, Message yLabel, Column index, LocalView.Tested tested) {
        var none = new Categories("", tested.clusters().values(), List.of(), true);
        var scatter = new LocalView.Scatter(xLabel, unwritten(x), yLabel, index, Double.NaN, none);
        return new LocalView(subject, scatter, index, LocalScale.SEQUENTIAL, tested);
    }

    /** Numbers for a view, which are not written. */
    public Column unwritten(double[] values) {
        return Column.of("", spread(values, true));
    }

    /** Numbers for a view that isolates have too, and that are not written. */
    public Column unwrittenOwn(double[] values) {
        return Column.of("", spread(values, false));
    }

    /** Classes for a view, which are not written. */
    public Categories unwritten(List<Category> classes, IntFunction<Category> category) {
        return new Categories("", categories(category), classes, false);
    }

    public Categories quadrants(String name, double[] own, double[] lag) {
        return add(quadrantsNamed(claim(name), own, lag));
    }

    private Categories quadrantsNamed(String name, double[] own, double[] lag) {
        return new Categories(name, categories(quadrantOf(own, lag)), Category.QUADRANTS, true);
    }

    /** The quadrant of each feature, or MISSING if it lacks a value or a lag. */
    public static IntFunction<Category> quadrantOf(double[] own, double[] lag) {
        return i -> Double.isNaN(own[i] + lag[i]) ? Category.MISSING : Category.quadrant(own[i], lag[i]);
    }

    /**
     * Adds the category of each significant feature, NS for the rest, and OTHER for any that have neighbours but no
     * test.
     */
    Categories clusters(String name, List<Category> classes, LocalTest test, IntFunction<Category> category) {
        double[] p = test.p();
        int[] rows = writtenRows();
        IntPredicate untested = i -> Double.isNaN(p[i]) && !isolates.get(rows[i]);
        List<Category> all = new ArrayList<>(classes);
        all.add(Category.NOT_SIGNIFICANT);
        if (IntStream.range(0, p.length).anyMatch(untested)) {
            all.add(Category.OTHER);
        }
        IntFunction<Category> unmarked = i -> untested.test(i) ? Category.OTHER : Category.NOT_SIGNIFICANT;
        return classes(name, List.copyOf(all), i -> test.isSignificant(i) ? category.apply(i) : unmarked.apply(i));
    }

    /** Adds a category among some classes, or else MISSING. */
    public Categories classes(String name, List<Category> classes, IntFunction<Category> category) {
        return add(new Categories(claim(name), categories(category), classes, false));
    }

    /** Adds a category among some classes, or else null. */
    public Categories partial(String name, List<Category> classes, IntFunction<Category> category) {
        return add(new Categories(claim(name), categories(category), classes, true));
    }

    private Category[] categories(IntFunction<Category> category) {
        var all = new Category[places.length];
        Arrays.setAll(
                all,
                r -> isolates.get(r) ? Category.ISOLATE : places[r] < 0 ? Category.MISSING : category.apply(places[r]));
        return all;
    }

    private double[] spread(double[] values, boolean needsNeighbours) {
        IntPredicate blank = r -> places[r] < 0 || (needsNeighbours && isolates.get(r));
        return allLinked ? values : Vectors.of(places.length, r -> blank.test(r) ? Double.NaN : values[places[r]]);
    }

    private String claim(String name) {
        return names.claim(prefix + name);
    }

    private <C extends Column> C add(C column) {
        columns.add(column);
        return column;
    }

    List<Column> finish(RunContext context) {
        names.warnings("The layer already has fields of these names, so the new ones were renamed")
                .forEach(warning -> context.warn(Message.verbatim(warning)));
        return List.copyOf(columns);
    }
}
