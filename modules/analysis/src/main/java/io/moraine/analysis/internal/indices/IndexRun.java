package io.moraine.analysis.internal.indices;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.summary.IndicesSummary;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Period;
import io.moraine.layer.support.time.PeriodGeometries;
import io.moraine.statistics.Alternative;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Computes each row of a table of indices, and presents them as one outcome. */
final class IndexRun {
    /** A row's study, with the conventions that its local results added. */
    private record RowStudy(Study study, List<Convention> conventions) {}

    private final IndexWording statistic;
    private final SampleBuilder sample;
    private final Request request;
    private final List<Series> series;
    private final List<WeightsSpec> specs;
    private final List<IndexRowResult> runs = new ArrayList<>();
    /** For each kind of weights, the first run with the most features. */
    private final Map<Integer, RowStudy> largest = new TreeMap<>();

    /** For each kind of weights, each description that it had, with the first period that had it. */
    private final Map<Integer, Map<Message, String>> descriptions = new TreeMap<>();

    private final int total;
    private int permutations;

    IndexRun(IndexAnalysis<?, ?> analysis, SampleBuilder sample, List<Series> series) {
        statistic = analysis.statistic();
        this.sample = sample;
        this.series = series;
        request = sample.request();
        Set<String> seen = new HashSet<>();
        specs = WeightsOptions.chosen(sample.layer(), request).stream()
                .filter(spec -> seen.add(spec.toString()))
                .toList();
        total = specs.size()
                * series.stream().mapToInt(one -> one.slices().size()).sum();
        sample.expectValues((long) total * sample.rows().length);
        List<Message> skipped = new ArrayList<>();
        for (Series one : series) {
            for (TimeSlice slice : one.slices()) {
                double[] values = slice.values().get();
                double[] present = Arrays.stream(values)
                        .filter(value -> !Double.isNaN(value))
                        .toArray();
                if (present.length < Study.FEWEST || Vectors.isConstant(present)) {
                    skipped.add(slice.name());
                } else {
                    IntStream.range(0, specs.size()).forEach(w -> addRow(analysis, one, slice.holding(values), w));
                }
            }
        }
        if (runs.isEmpty()) {
            throw new InputException(
                    "Nothing can be analysed: there are fewer than four values, or they are all equal, in "
                            + Formatting.list(skipped) + ".");
        }
        if (!skipped.isEmpty()) {
            sample.warn(
                    "Left out of the table, having fewer than four values or only equal ones: {0}.",
                    Formatting.list(skipped));
        }
    }

    private <R> void addRow(IndexAnalysis<R, ?> analysis, Series variable, TimeSlice slice, int w) {
        sample.context().workers().report("Indices", (double) runs.size() / total);
        RunContext context = sample.context().oneOf(total);
        Layer layer = PeriodGeometries.of(sample.layer())
                .filter(all -> slice.period() != null)
                .map(all -> all.in(slice.label()))
                .orElse(sample.layer());
        var own = new SampleBuilder(layer, request.with(WeightsOptions.WEIGHTS, specs.get(w)), context);
        Study study = analysis.plan(new StudyBuilder(own, List.of(Study.Variable.of(slice))).weigh())
                .build();
        R result = analysis.compute(study, context.workers());
        IndexRow row = analysis.row(variable.name(), study, result);

        var local = new OutcomeBuilder(study, row.conclusion(), context);
        Column index = analysis.addLocalResults(local, result);
        // The table has one finding of its own, but passes on the warnings that go with each row's.
        analysis.finding(local, result);
        Presentation shown = local.presentation().build(row.conclusion());
        List<Column> companions = slice.companions().values().stream()
                .filter(any -> w == 0)
                .map(values -> local.attributes().unwrittenOwn(own.analysed(values.get())))
                .toList();
        Choropleth.Frame values = shown.choropleths().get(0).frames().get(0);
        runs.add(new IndexRowResult(
                row, slice, w, shown.locals().get(0), values, index, companions, context.warnings(true)));

        permutations = Math.max(permutations, study.globalPermutations());
        descriptions
                .computeIfAbsent(w, unseen -> new LinkedHashMap<>())
                .putIfAbsent(study.links().description(), slice.label());
        var rowStudy = new RowStudy(study, shown.conventions());
        largest.merge(w, rowStudy, (a, b) -> b.study().size() > a.study().size() ? b : a);
    }

    Outcome<IndicesSummary> present() {
        List<IndexRow> rows = runs.stream().map(IndexRowResult::row).toList();
        TestSettings testSettings = TestSettings.of(request, Alternative.TWO_SIDED);
        var attributes = new IndexAttributes(sample, runs, statistic.attribute().apply(request));
        RowStudy first = largest.values().iterator().next();
        Study study = first.study();
        Presentation.Builder presentation = conventions(first)
                .title(title(statistic.title()))
                .mapTitle(title(statistic.local()))
                .finding(new IndexFinding(statistic, testSettings).of(rows))
                .sources(statistic.source())
                .sources(study.sources())
                .caveat(
                        "Each row is a test of its own, with no allowance for the others. A change in the index from one period to another is not tested.");
        SheetSelection selection = SheetSelection.of(runs);
        List<String> periods = new ArrayList<>();
        for (IndexRowResult run : selection.runs()) {
            presentation.local(attributes.view(run, subject(run), note(run, testSettings)));
            periods.add(run.slice().periodLabel());
        }
        presentation.sheet(selection.sheet().in(periods));
        int[] changed = PeriodGeometries.of(sample.layer())
                .map(PeriodGeometries::changed)
                .orElse(new int[0]);
        if (changed.length > 0) {
            String template = "each period's own; that of {0} changes ({1})";
            Message count = Message.count(changed.length, "feature");
            presentation.convention(Topic.GEOMETRY, template, count, sample.names(changed));
        }
        IndexChoropleths.of(runs, run -> note(run, testSettings)).forEach(presentation::choropleth);
        Map<String, Supplier<List<Chart>>> plots = new LinkedHashMap<>();
        plots.put("trend", new IndexCharts(statistic, rows)::trend);
        plots.put("scatter", () -> presentation.locals().stream()
                .map(view -> Charts.smallScatter(view, statistic.lagLabel()))
                .toList());
        List<Column> added = attributes.added();
        Layer features = sample.layer().select(sample.selected()).with(added);
        List<Message> shared = sample.context().warnings(false);
        boolean agreed = IndexRow.by(rows, IndexRow::conclusion).size() == 1;
        return new Outcome<>(
                features,
                added,
                summary(rows),
                study.size(),
                study.links(),
                Map.of(
                        IndexTable.NAME,
                        new IndexTable(statistic, rows, testSettings.alternative(), permutations).asLayer()),
                Stream.concat(shared.stream(), IndexWarnings.of(runs, shared).stream())
                        .toList(),
                presentation.build(agreed ? rows.get(0).conclusion() : Conclusion.MIXED),
                specs.size() == 1 ? study.graph(false) : null,
                plots,
                attributes.stacked().orElse(new Outcome.Rows(features, added)));
    }

    private IndicesSummary summary(List<IndexRow> rows) {

        Stream<Period> dated = rows.stream().map(IndexRow::period).filter(Objects::nonNull);
        long periods = dated.distinct().count();
        int more = IndexFinding.count(rows, Conclusion.CLUSTERED);
        int less = IndexFinding.count(rows, Conclusion.DISPERSED);
        return new IndicesSummary(series.size(), (int) periods, specs.size(), rows.size(), more, less);
    }

    private Presentation.Builder conventions(RowStudy first) {
        var presentation = new Presentation.Builder();
        first.conventions().forEach(presentation::convention);
        if (specs.size() == 1) {
            return presentation.convention(Topic.WEIGHTS, weights(0));
        }
        // Attributes go by the numbers of several weights, but the panels of a figure by their names.
        Message plain =
                Message.join("; ", largest.keySet().stream().map(this::weights).toList());
        IntFunction<Study> study = w -> Objects.requireNonNull(largest.get(w)).study();
        presentation.convention(new Convention(Topic.WEIGHTS, Topic.WEIGHTS.heading(), numbered(this::weights), plain));
        presentation.convention(
                Topic.LINKS, numbered(w -> study.apply(w).links().counts()));
        largest.forEach((w, rowStudy) -> rowStudy.conventions().stream()
                .filter(own -> !first.conventions().contains(own))
                .forEach(own ->
                        presentation.convention(own.withHeading(own.heading().clause("W{0}", w + 1)))));
        return presentation;
    }

    /** An automatic band or scale follows the features of each period, and must not pass for one that all share. */
    private Message weights(int w) {
        Map<Message, String> all = Objects.requireNonNull(descriptions.get(w));
        if (all.size() == 1) {
            return all.keySet().iterator().next();
        }
        List<Message> each = all.entrySet().stream()
                .map(entry -> Message.of("{0} in {1}", entry.getKey(), entry.getValue()))
                .toList();
        sample.warn(
                "The weights {0} differ within the table, since they follow the features that take part: {1}. A band or a scale stays the same if you give its length.",
                specs.get(w), Message.list(each));
        return each.size() <= 3
                ? Message.join("; ", each)
                : Message.of("{0} and {1} more", Message.join("; ", each.subList(0, 3)), each.size() - 3);
    }

    private Message numbered(IntFunction<Message> ofWeights) {
        Stream<Message> each = largest.keySet().stream().map(w -> Message.of("W{0}: {1}", w + 1, ofWeights.apply(w)));
        return Message.join("; ", each.toList());
    }

    private Message title(String index) {
        Series first = series.get(0);
        Message names = series.size() > 3
                ? Message.count(series.size(), "variable")
                : Message.list(series.stream().map(Series::name).toList());
        Message title = Message.of(index + " of {0}", names);
        boolean shared = first.timeline() != null
                && series.stream().allMatch(one -> one.span().equals(first.span()));
        String last = runs.get(runs.size() - 1).slice().label();
        return shared ? title.append(", ", Series.span(runs.get(0).slice().label(), last)) : title;
    }

    /** The heading of a small map. */
    private Message subject(IndexRowResult run) {
        IndexRow row = run.row();
        return (series.size() > 1 ? row.variable() : Message.EMPTY)
                .append(", ", row.label())
                .append(", ", specs.size() > 1 ? row.weights() : Message.EMPTY);
    }

    private Message note(IndexRowResult run, TestSettings testSettings) {
        IndexRow.Numbers numbers = run.row().numbers();
        return Double.isNaN(numbers.p())
                ? Message.EMPTY
                : Message.of("{0} = {1}", statistic.symbol(), aligned(numbers.index()))
                        .append(", ", testSettings.quote(numbers.p()));
    }

    /** Formats an index with three decimals, as in the panels beside it, unless those would show too little. */
    private static String aligned(double index) {
        return Math.abs(index) >= 0.01 ? String.format(Locale.ROOT, "%.3f", index) : Formatting.number(index, 3);
    }
}
