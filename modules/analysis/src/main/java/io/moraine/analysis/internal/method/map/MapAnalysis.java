package io.moraine.analysis.internal.method.map;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Codebook;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.sample.TotalRow;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.Choropleths;
import io.moraine.analysis.internal.study.Classification;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.summary.MapSummary;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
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
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a field into classes for a choropleth. Its periods share them. */
public final class MapAnalysis implements Analysis<MapSummary> {
    private static final Option<Classification> CLASSES = Option.of(
            "classes",
            "SCHEME",
            Classification::parse,
            "quantile:N, equal:N, natural:N, sd:N, unique, or breaks such as 10,20,50. Default: five quantiles, parted at 0 if both signs are common; natural:5 where ties leave under four classes; unique for text.");

    public static final Method<MapSummary> METHOD = Method.named("map", MapAnalysis::new)
            .help(
                    "A choropleth of any field, with its style.",
                    "provinces.shp --field GRP_PC --classes natural:5 --map income.pdf")
            .requires(TimeSeriesStudy.FIELD.describedAs(
                    "The field to map. A variable with periods, or a pattern, gives a map for each period."))
            .takes(CLASSES, StudyOptions.PREFIX)
            .takes(VariableOptions.ALL)
            .table("classes", "The limits of each class, and how many values it has.")
            .plot("histogram", a -> List.of(a.chart()))
            .process(
                    "Classify",
                    "Classes for a choropleth",
                    "Adds the class of each feature's value: quantiles, equal intervals, natural breaks or standard deviations.")
            .build();

    private static final int MOST_VALUES = 36;
    private static final int FEW = 12;

    private final SampleBuilder sample;
    private final Study study;
    private final Classification scheme;
    private final Series series;
    /** By period, then row of the layer. Text is held as its class. */
    private final List<double[]> values;

    private final double[] breaks;
    private final List<String> names;
    private final double centre;
    private final int[] counts;

    /** What figures multiply a small rate by. */
    private double unit = 1;

    private MapAnalysis(Layer layer, Request request) {
        sample = new SampleBuilder(layer, request);
        List<String> fields = request.atLeastOne(TimeSeriesStudy.FIELD);
        Optional<Classification> asked = request.find(CLASSES);
        boolean unique = asked.map(chosen -> chosen.kind() == Classification.Kind.UNIQUE)
                .orElseGet(() -> holdsText(layer, request, fields.get(0)));
        if (unique && !isUnchanged(request)) {
            throw new InputException(
                    "A map of each value takes the field as it is, without {--per}, {--transform} or {--minus}.");
        }
        var book = new Codebook(sample);
        List<Series> found = new Variables(sample, unique ? book : sample).all(fields);
        if (found.size() > 1) {
            throw new InputException("A map shows one variable, but got "
                    + Formatting.list(found.stream().map(Series::name).toList()) + ".");
        }
        series = found.get(0);
        request.limits().expectFeatures((long) series.slices().size() * layer.size());
        List<double[]> read = series.slices().stream()
                .map(slice -> Choropleths.shown(Study.Variable.of(slice)))
                .toList();
        sample.removeMissing(
                row -> read.stream().allMatch(period -> Double.isNaN(period[row])),
                Message.of("a value of {0}", series.name()));
        study = Study.plain(sample);
        double[] sorted = Choropleths.sorted(read);
        List<Integer> codes = unique ? book.inOrder(Arrays.stream(sorted).mapToInt(code -> (int) code)) : List.of();
        if (codes.size() > MOST_VALUES) {
            throw new InputException(
                    series.name() + " has " + Formatting.count(codes.size()) + " different values, and a map can tell "
                            + MOST_VALUES + " apart. To name features, use {--label}.");
        }
        values = unique
                ? read.stream()
                        .map(period -> Arrays.stream(period)
                                .map(code -> Double.isNaN(code) ? code : codes.indexOf((int) code))
                                .toArray())
                        .toList()
                : read;
        names = codes.stream().map(book::name).toList();
        Classification.Applied applied = unique
                ? new Classification.Applied(Classification.UNIQUE, new double[0])
                : asked.map(chosen -> chosen.to(sorted)).orElseGet(() -> Classification.usual(sorted));
        scheme = applied.scheme();
        breaks = applied.breaks();
        centre = scheme.kind() == Classification.Kind.SD ? Vectors.sum(sorted) / sorted.length : Double.NaN;
        counts = new int[unique ? names.size() : Math.max(1, breaks.length - 1)];
        values.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .forEach(value -> counts[classOf(value)]++);
        if (!unique) {
            TotalRow.check(sample, series.name(), read.get(0));
        }
    }

    private static boolean isUnchanged(Request request) {
        return VariableOptions.ALL.stream()
                .noneMatch(option -> !option.equals(CommonOptions.PERIOD) && request.isChosen(option));
    }

    /** Digits count as text if they are stored so and are few, as codes are. */
    private static boolean holdsText(Layer layer, Request request, String field) {
        return Stream.concat(request.find(CommonOptions.TABLE).stream(), Stream.of(layer))
                .flatMap(table -> Fields.find(table, field)
                        .map(column -> !Fields.holdsNumbers(column, table.size())
                                || (!column.isNumeric()
                                        && isUnchanged(request)
                                        && IntStream.range(0, table.size())
                                                        .mapToObj(column::text)
                                                        .distinct()
                                                        .limit(FEW + 1)
                                                        .count()
                                                <= FEW))
                        .stream())
                .findFirst()
                .orElse(false);
    }

    private int classOf(double value) {
        return names.isEmpty()
                ? Math.max(0, Math.min(counts.length, Vectors.countBelow(breaks, Math.nextUp(value))) - 1)
                : (int) value;
    }

    @Override
    public void addAttributes() {
        List<Category> classes = IntStream.range(0, names.size())
                .mapToObj(c -> new Category(names.get(c), Message.verbatim(names.get(c)), Category.Role.NOMINAL, c))
                .toList();
        List<Choropleth.Frame> frames = IntStream.range(0, values.size())
                .mapToObj(t -> frame(series.slices().get(t), values.get(t), classes))
                .toList();
        Message name = frames.size() == 1 ? series.slices().get(0).name() : series.name();
        Choropleth choropleth = new Choropleth(
                Rate.smoothed(name),
                frames,
                new Lazy<>(() -> breaks),
                centre,
                Choropleths.isRate(Study.Variable.of(series.slices().get(0))));
        unit = Math.pow(10, choropleth.power());
        study.presentation().choropleth(choropleth);
        if (frames.size() > 1) {
            study.presentation()
                    .sheet(Presentation.Sheet.of(
                            Presentation.Sheet.evenly(frames, Presentation.Sheet.MOST)
                                    .size(),
                            frames.size()));
        }
    }

    private Choropleth.Frame frame(TimeSlice slice, double[] all, List<Category> classes) {
        ResultAttributes out = study.attributes();
        int[] rows = sample.rows();
        double[] own = Vectors.of(rows.length, i -> all[rows[i]]);
        String suffix = values.size() == 1 ? "" : "_" + slice.label().replaceAll("[^\\p{L}\\p{N}]+", "_");
        Column column;
        if (names.isEmpty()) {
            column = out.own("VALUE" + suffix, own);
            out.whole(
                    "CLASS" + suffix,
                    Arrays.stream(own)
                            .map(value -> Double.isNaN(value) ? value : classOf(value) + 1)
                            .toArray(),
                    false);
        } else {
            column = out.partial(
                    "CLASS" + suffix,
                    classes,
                    i -> Double.isNaN(own[i]) ? Category.MISSING : classes.get((int) own[i]));
        }
        return new Choropleth.Frame(
                slice.period() == null ? "" : slice.label(), Message.EMPTY, asStored(column, slice));
    }

    /** Under the field's own name where that holds the same, so that the style suits the input too. */
    private Column asStored(Column column, TimeSlice slice) {
        int[] selected = sample.selected();
        return Fields.find(sample.layer(), slice.name().toString())
                .filter(stored -> stored.isNumeric() == column.isNumeric()
                        && IntStream.range(0, selected.length)
                                .allMatch(r -> column.isNumeric()
                                        ? Double.compare(stored.number(selected[r]), column.number(r)) == 0
                                        : Objects.equals(stored.get(selected[r]), column.get(r))))
                .map(stored -> column instanceof Categories categories
                        ? categories.named(stored.name())
                        : Column.of(stored.name(), ((Column.Doubles) column).values()))
                .orElse(column);
    }

    @Override
    public Outcome<MapSummary> describe() {
        int[] sizes = counts;
        List<Column> columns = new ArrayList<>(List.of(
                names.isEmpty()
                        ? new Column.Computed("CLASS", Integer.class, c -> c + 1)
                        : Column.of("CLASS", String.class, names)));
        if (names.isEmpty()) {
            columns.add(Column.of("FROM", Arrays.copyOf(breaks, sizes.length)));
            columns.add(Column.of("TO", Arrays.copyOfRange(breaks, breaks.length - sizes.length, breaks.length)));
        }
        columns.add(new Column.Computed("COUNT", Integer.class, c -> sizes[c]));
        study.table(Layer.table("classes", sizes.length, columns));
        if (sizes.length < scheme.classes()
                && List.of(Classification.Kind.QUANTILE, Classification.Kind.NATURAL)
                        .contains(scheme.kind())) {
            sample.warn(
                    "Equal values leave {0} of the {1} classes.{2}",
                    sizes.length,
                    scheme.classes(),
                    scheme.kind() == Classification.Kind.QUANTILE && breaks.length > 1
                            ? Message.of(" {--classes natural} may show more.")
                            : Message.EMPTY);
        }
        if (names.isEmpty()) {
            study.presentation()
                    .convention(
                            Topic.BREAKS,
                            (Double.isNaN(centre) ? Message.of(scheme.kind().words) : deviations())
                                    .clause(values.size() > 1 ? "over all periods" : ""));
        }
        if (series.slices().get(0).companions().containsKey(Rate.SMOOTHED)) {
            study.presentation()
                    .convention(Convention.of(Topic.RATE, "smoothed by empirical Bayes")
                            .withAdvice("{--rate raw} leaves it raw"));
        }
        Message name = Rate.smoothed(
                values.size() == 1
                        ? series.slices().get(0).name()
                        : Message.of("{0}, {1}", series.name(), series.span()));
        return study.finish(
                new MapSummary(sizes.length, Arrays.stream(breaks).boxed().toList()),
                study.presentation()
                        .build(
                                name,
                                Message.of(
                                        "{0} falls into {1}{2}. Nothing was tested.",
                                        name,
                                        sizes.length,
                                        sizes.length == 1 ? Message.of(" class") : Message.of(" classes"))));
    }

    /** The steps are a round multiple of the deviation, which is named unless it is 1. */
    private Message deviations() {
        double[] sorted = Choropleths.sorted(values);
        double deviation = Math.sqrt(Vectors.scatter(sorted) / Math.max(1, sorted.length - 1));
        double step = breaks[breaks.length - 1] - breaks[Math.max(0, breaks.length - 2)];
        String multiple = deviation > 0 ? Formatting.number(step / deviation, 2) : "1";
        String size = Formatting.grouped(Formatting.number(deviation));
        return Message.of(scheme.kind().words + " of {0}", Formatting.grouped(Formatting.number(centre)))
                .clause(
                        "in steps of {0}",
                        Message.of(
                                multiple.equals("1") ? "{0}" : "{0} x {1}",
                                multiple.equals("1") ? size : multiple,
                                size));
    }

    private Chart chart() {
        Message counted = values.size() == 1 ? Message.of("Features") : Message.of("Values");
        if (names.isEmpty()) {
            return Charts.histogram(
                    Rate.smoothed(series.name()).clause(unit == 1 ? "" : "per {0}", Formatting.count((long) unit)),
                    counted,
                    Vectors.scaled(Choropleths.sorted(values), unit),
                    Vectors.scaled(breaks, unit));
        }
        SortedMap<Double, Message> ticks = new TreeMap<>();
        IntStream.range(0, names.size()).forEach(c -> ticks.put((double) c, Message.verbatim(names.get(c))));
        return new Chart(
                Message.EMPTY,
                series.name(),
                counted,
                Chart.Axes.LINEAR,
                List.of(new Chart.Series(
                        Message.EMPTY,
                        Chart.Mark.BARS,
                        Vectors.of(counts.length, c -> c),
                        Vectors.of(counts.length, c -> counts[c]))),
                ticks);
    }
}
