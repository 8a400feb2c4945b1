package io.moraine.analysis.internal.method.map;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.Choropleths;
import io.moraine.analysis.internal.study.Classification;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.summary.MapSummary;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Puts a field into classes for a choropleth. Its periods share them. */
public final class MapAnalysis implements Analysis<MapData, MapAnalysis.Classes, MapSummary> {

    public static final Method<MapSummary> METHOD = Method.named("map", new MapAnalysis())
            .help(
                    "A choropleth of any field, with its style.",
                    "provinces.shp --field GRP_PC --classes natural:5 --map income.pdf")
            .requires(TimeSeriesStudy.FIELD.describedAs(
                    "The field to map. A variable with periods, or a pattern, gives a map for each period."))
            .takes(MapData.CLASSES, StudyOptions.PREFIX)
            .takes(VariableOptions.ALL)
            .table("classes", "The limits of each class, and how many values it has.")
            .plot("histogram", a -> List.of(chart(a.data(), a.result(), a.presentation())))
            .process(
                    "Classify",
                    "Classes for a choropleth",
                    "Adds the class of each feature's value: quantiles, equal intervals, natural breaks or standard deviations.")
            .build();

    /**
     * The classes of a map.
     *
     * @param breaks none if the classes are the field's own values
     * @param centre the mean, if the breaks are standard deviations from it; else NaN
     * @param counts the number of values in each class
     */
    record Classes(Classification scheme, double[] breaks, double centre, int[] counts) {
        int of(double value) {
            return breaks.length == 0
                    ? (int) value
                    : Math.max(0, Math.min(counts.length, Vectors.countBelow(breaks, Math.nextUp(value))) - 1);
        }
    }

    private MapAnalysis() {}

    @Override
    public MapData prepare(Layer layer, Request request, RunContext context) {
        return MapData.read(new SampleBuilder(layer, request, context));
    }

    @Override
    public Classes compute(MapData data, Workers workers) {
        double[] sorted = Choropleths.sorted(data.values());
        boolean unique = !data.names().isEmpty();
        Optional<Classification> chosen = data.study().request().find(MapData.CLASSES);
        Classification.Applied applied = unique
                ? new Classification.Applied(Classification.UNIQUE, new double[0])
                : chosen.isPresent() ? chosen.get().to(sorted) : Classification.usual(sorted);
        double centre =
                applied.scheme().kind() == Classification.Kind.SD ? Vectors.sum(sorted) / sorted.length : Double.NaN;
        int[] counts = new int[unique ? data.names().size() : Math.max(1, applied.breaks().length - 1)];
        var classes = new Classes(applied.scheme(), applied.breaks(), centre, counts);
        Arrays.stream(sorted).forEach(value -> counts[classes.of(value)]++);
        return classes;
    }

    @Override
    public Conclusion conclude(MapData data, Classes classes) {
        return Conclusion.UNTESTED;
    }

    private static void addChoropleth(OutcomeBuilder outcome, MapData data, Classes found) {
        List<String> names = data.names();
        Series series = data.series();
        List<Category> classes = IntStream.range(0, names.size())
                .mapToObj(c -> new Category(names.get(c), Message.verbatim(names.get(c)), Category.Role.NOMINAL, c))
                .toList();
        List<Choropleth.Frame> frames = IntStream.range(0, series.slices().size())
                .mapToObj(t -> frame(outcome.attributes(), data, t, found, classes))
                .toList();
        Message name = frames.size() == 1 ? series.first().name() : series.name();
        boolean rate = Choropleths.isRate(Study.Variable.of(series.first()));
        var choropleth = new Choropleth(Rate.smoothed(name), frames, new Lazy<>(found::breaks), found.centre(), rate);
        outcome.presentation().choropleth(choropleth);
        if (frames.size() > 1) {
            int shown =
                    Presentation.Sheet.evenly(frames, Presentation.Sheet.MOST).size();
            outcome.presentation().sheet(Presentation.Sheet.of(shown, frames.size()));
        }
    }

    /** Adds the attributes of one period. */
    private static Choropleth.Frame frame(
            ResultAttributes out, MapData data, int t, Classes found, List<Category> classes) {
        TimeSlice slice = data.series().slices().get(t);
        Sample sample = data.study().sample();
        double[] own = sample.analysed(data.values().get(t));
        String suffix = data.values().size() == 1 ? "" : "_" + slice.label().replaceAll("[^\\p{L}\\p{N}]+", "_");
        Column column;
        if (classes.isEmpty()) {
            column = out.own("VALUE" + suffix, own);
            double[] numbers = Vectors.of(own.length, i -> Double.isNaN(own[i]) ? own[i] : found.of(own[i]) + 1);
            out.whole("CLASS" + suffix, numbers, false);
        } else {
            IntFunction<Category> category = i -> Double.isNaN(own[i]) ? Category.MISSING : classes.get((int) own[i]);
            column = out.partial("CLASS" + suffix, classes, category);
        }
        return new Choropleth.Frame(slice.periodLabel(), Message.EMPTY, asStored(sample, column, slice));
    }

    /**
     * Gives a column the name of the input field if that holds the same values, so that the style suits the input too.
     */
    private static Column asStored(Sample sample, Column column, TimeSlice slice) {
        int[] selected = sample.selected();
        Column stored = Fields.find(sample.layer(), slice.name().toString()).orElse(null);
        if (stored == null || stored.isNumeric() != column.isNumeric()) {
            return column;
        }
        IntPredicate same = column.isNumeric()
                ? r -> Double.compare(stored.number(selected[r]), column.number(r)) == 0
                : r -> Objects.equals(stored.get(selected[r]), column.get(r));
        if (!IntStream.range(0, selected.length).allMatch(same)) {
            return column;
        }
        return column instanceof Categories categories
                ? categories.named(stored.name())
                : Column.of(stored.name(), ((Column.Doubles) column).values());
    }

    private static Layer table(List<String> names, double[] breaks, int[] sizes) {
        TableBuilder<Integer> table = TableBuilder.numbered(sizes.length);
        if (names.isEmpty()) {
            table.counts("CLASS", c -> c + 1L)
                    .numbers("FROM", c -> breaks[c])
                    .numbers("TO", c -> breaks[Math.min(c + 1, breaks.length - 1)]);
        } else {
            table.texts("CLASS", names::get);
        }
        return table.counts("COUNT", c -> sizes[c]).build("classes");
    }

    @Override
    public Outcome<MapSummary> present(MapData data, Classes classes, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(data.study(), conclusion, context);
        addChoropleth(outcome, data, classes);
        outcome.table(table(data.names(), classes.breaks(), classes.counts()));
        Series series = data.series();
        int count = classes.counts().length;
        Classification.Kind kind = classes.scheme().kind();
        int wanted = classes.scheme().classes();
        boolean quantiles = kind == Classification.Kind.QUANTILE;
        if (count < wanted && (quantiles || kind == Classification.Kind.NATURAL)) {
            String advice = quantiles && classes.breaks().length > 1 ? " {--classes natural} may show more." : "";
            context.warn("Equal values leave {0} of the {1} classes." + advice, count, wanted);
        }
        Presentation.Builder presentation = outcome.presentation();
        boolean periods = data.values().size() > 1;
        if (data.names().isEmpty()) {
            Message breaks = kind == Classification.Kind.SD ? deviations(data, classes) : Message.of(kind.words);
            presentation.convention(Topic.BREAKS, breaks.clause(periods ? "over all periods" : ""));
        }
        if (series.first().companions().containsKey(Rate.SMOOTHED)) {
            presentation.convention(
                    Convention.of(Topic.RATE, "smoothed by empirical Bayes").withAdvice("{--rate raw} leaves it raw"));
        }
        Message spanned = series.name().append(", ", series.span());
        Message name = Rate.smoothed(periods ? spanned : series.first().name());
        String finding = "{0} falls into {1} " + (count == 1 ? "class" : "classes") + ". Nothing was tested.";
        presentation.title(name).finding(Message.of(finding, name, count));
        return outcome.build(
                new MapSummary(count, Arrays.stream(classes.breaks()).boxed().toList()));
    }

    /** The steps are a round multiple of the deviation, which is named unless it is 1. */
    private static Message deviations(MapData data, Classes classes) {
        double[] sorted = Choropleths.sorted(data.values());
        double[] breaks = classes.breaks();
        double deviation = Math.sqrt(Vectors.scatter(sorted) / Math.max(1, sorted.length - 1));
        double step = breaks[breaks.length - 1] - breaks[Math.max(0, breaks.length - 2)];
        String multiple = deviation > 0 ? Formatting.number(step / deviation, 2) : "1";
        Message size = Message.verbatim(multiple.equals("1") ? "" : multiple)
                .append(" x ", Message.verbatim(Formatting.grouped(Formatting.number(deviation))));
        String mean = Formatting.grouped(Formatting.number(classes.centre()));
        return Message.of("standard deviations from the mean of {0}", mean).clause("in steps of {0}", size);
    }

    private static Chart chart(MapData data, Classes classes, Presentation presentation) {
        Message counted = Message.of(data.values().size() == 1 ? "Features" : "Values");
        Message name = data.series().name();
        if (data.names().isEmpty()) {
            double unit = Math.pow(10, presentation.choropleths().get(0).power());
            Message across = Rate.smoothed(name).clause(unit == 1 ? "" : "per {0}", Formatting.count((long) unit));
            double[] values = Vectors.scaled(Choropleths.sorted(data.values()), unit);
            return Charts.histogram(across, counted, values, Vectors.scaled(classes.breaks(), unit));
        }
        double[] heights = Arrays.stream(classes.counts()).asDoubleStream().toArray();
        return Chart.of(Message.EMPTY, name, counted)
                .add("", Chart.Mark.BARS, Vectors.of(heights.length, c -> c), heights)
                .named(data.names().stream().map(Message::verbatim).toList());
    }
}
