package io.moraine.analysis.internal.indices;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.summary.IndicesSummary;
import io.moraine.analysis.support.Limits;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Chart;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The single runs behind a table of indices, and the one outcome that they make. */
final class IndexRun {
    /** Keeps the attributes of a single run, which are not written, clear of the layer's fields. */
    static final String SCRATCH = "\u0000";

    private final IndexStatistic kind;
    private final SampleBuilder sample;
    private final Request request;
    private final List<Series> series;
    private final List<WeightsSpec> specs;
    private final List<IndexRunResult> cells = new ArrayList<>();
    /** For each kind of weights, the first run with the most features. */
    private final Map<Integer, Outcome<?>> widest = new TreeMap<>();

    /** For each kind of weights, each description that it had, with the first period that had it. */
    private final Map<Integer, Map<Message, String>> descriptions = new TreeMap<>();

    private final int total;
    private int permutations;

    IndexRun(
            IndexStatistic kind,
            SampleBuilder sample,
            List<Series> series,
            BiFunction<Layer, Request, Outcome<?>> once) {
        this.kind = kind;
        this.sample = sample;
        this.series = series;
        request = sample.request();
        Set<String> seen = new HashSet<>();
        specs = WeightsOptions.chosen(sample.layer(), request).stream()
                .filter(spec -> seen.add(spec.toString()))
                .toList();
        total = specs.size()
                * series.stream().mapToInt(one -> one.slices().size()).sum();
        request.limits().expectFeatures((long) total * sample.rows().length);
        List<Message> idle = new ArrayList<>();
        for (Series one : series) {
            for (TimeSlice slice : one.slices()) {
                double[] values = slice.values().get();
                double[] present = Arrays.stream(values)
                        .filter(value -> !Double.isNaN(value))
                        .toArray();
                if (present.length < Study.FEWEST || Vectors.isConstant(present)) {
                    idle.add(slice.name());
                } else {
                    IntStream.range(0, specs.size()).forEach(w -> run(once, one, slice.holding(values), w));
                }
            }
        }
        if (cells.isEmpty()) {
            throw new InputException(
                    "Nothing can be analysed: there are fewer than four values, or they are all equal, in "
                            + Formatting.list(idle) + ".");
        }
        if (!idle.isEmpty()) {
            sample.warn(
                    "Left out of the table, having fewer than four values or only equal ones: {0}.",
                    Formatting.list(idle));
        }
    }

    private void run(BiFunction<Layer, Request, Outcome<?>> once, Series variable, TimeSlice slice, int w) {
        request.workers().report("Indices", (double) cells.size() / total);
        Limits limits = request.limits();
        Request own = request.with(Variables.FOUND, slice)
                .with(WeightsOptions.WEIGHTS, specs.get(w))
                .with(StudyOptions.PREFIX, SCRATCH)
                .with(new Limits(limits.features(), limits.links(), limits.permutations(), limits.work() / total))
                .with(new Silent(request.progress()));
        Period period = slice.period();
        Optional<Layer> inPeriod = PeriodGeometries.of(sample.layer())
                .flatMap(all -> Optional.ofNullable(period).map(Period::label).map(all::in));
        Outcome<?> outcome = once.apply(inPeriod.orElse(sample.layer()), own);
        var table = (IndexTable) Objects.requireNonNull(
                Outcome.mainTable(outcome.layers()).origin().details());
        permutations = Math.max(permutations, table.permutations());
        descriptions
                .computeIfAbsent(w, unseen -> new LinkedHashMap<>())
                .putIfAbsent(outcome.weights().description(), slice.label());
        widest.merge(w, outcome, (earlier, later) -> later.n() > earlier.n() ? later : earlier);
        String local = SCRATCH + kind.attribute().apply(request);
        cells.add(new IndexRunResult(
                table.rows().get(0).of(slice.period() == null ? Message.EMPTY : variable.name()),
                slice,
                w,
                outcome.presentation().locals().get(0),
                outcome.presentation().choropleths().get(0).frames().get(0),
                outcome.added().stream()
                        .filter(column -> column.name().equals(local))
                        .findFirst()
                        .orElseThrow(),
                outcome.added().stream()
                        .filter(column -> w == 0
                                && slice.companions().containsKey(column.name().substring(SCRATCH.length())))
                        .toList(),
                outcome.warnings()));
    }

    /** A single run can be cancelled, but only the whole table reports progress. */
    private record Silent(Progress whole) implements Progress {
        @Override
        public void update(String phase, double fraction) {}

        @Override
        public void notice(String text) {
            whole.notice(text);
        }

        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }
    }

    Outcome<IndicesSummary> describe() {
        List<IndexRow> rows = cells.stream().map(IndexRunResult::row).toList();
        TestSettings testSettings = TestSettings.of(request, Alternative.TWO_SIDED);
        var attributes = new IndexAttributes(sample, cells, kind.attribute().apply(request));
        Outcome<?> first = widest.values().iterator().next();
        Presentation.Builder presentation = conventions(first)
                .caveat(
                        "Each row is a test of its own, with no allowance for the others. A change in the index from one period to another is not tested.");
        SheetSelection selection = SheetSelection.of(cells);
        selection
                .cells()
                .forEach(cell -> presentation.local(attributes.view(cell, subject(cell), note(cell, testSettings))));
        presentation.sheet(selection
                .sheet()
                .in(selection.cells().stream()
                        .map(cell -> cell.row().period())
                        .map(period -> period == null ? "" : period.label())
                        .toList()));
        PeriodGeometries.of(sample.layer())
                .map(PeriodGeometries::changed)
                .filter(changed -> changed.length > 0)
                .ifPresent(changed -> presentation.convention(
                        Topic.GEOMETRY,
                        "each period's own; that of {0} changes ({1})",
                        Message.count(changed.length, "feature"),
                        sample.names(changed)));
        IndexChoropleths.of(cells, cell -> note(cell, testSettings)).forEach(presentation::choropleth);
        Map<String, Supplier<List<Chart>>> plots = new LinkedHashMap<>();
        plots.put("trend", new IndexCharts(kind, rows)::trend);
        plots.put("scatter", () -> presentation.locals().stream()
                .map(view -> Charts.smallScatter(view, kind.lagLabel()))
                .toList());
        List<Column> added = attributes.added();
        Layer features = sample.layer().select(sample.selected()).with(added);
        List<Message> warnings = Stream.concat(
                        sample.warnings(false).stream(), IndexWarnings.of(cells, sample.warnings(false)).stream())
                .toList();
        return new Outcome<>(
                features,
                added,
                summary(rows),
                first.n(),
                first.weights(),
                Map.of(IndexTable.NAME, new IndexTable(kind, rows, testSettings.alternative(), permutations).asLayer()),
                warnings,
                presentation
                        .mapTitle(title(kind.local()))
                        .build(
                                title(kind.title()),
                                new IndexFinding(kind, testSettings).of(rows),
                                first.presentation().sources().toArray(Presentation.Source[]::new)),
                specs.size() == 1 ? first.graph() : null,
                plots,
                attributes.stacked().orElse(new Outcome.Rows(features, added)));
    }

    private IndicesSummary summary(List<IndexRow> rows) {
        ToIntFunction<IndexRow.Verdict> count = verdict ->
                (int) rows.stream().filter(row -> row.verdict() == verdict).count();
        return new IndicesSummary(
                series.size(),
                (int) rows.stream()
                        .map(IndexRow::period)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count(),
                specs.size(),
                rows.size(),
                count.applyAsInt(IndexRow.Verdict.MORE),
                count.applyAsInt(IndexRow.Verdict.LESS));
    }

    private Presentation.Builder conventions(Outcome<?> first) {
        var presentation = new Presentation.Builder();
        first.presentation().conventions().forEach(presentation::convention);
        if (specs.size() == 1) {
            return presentation.convention(Topic.WEIGHTS, weights(0));
        }
        // Attributes go by the numbers of several weights, but the panels of a figure by their names.
        Message plain =
                Message.join("; ", widest.keySet().stream().map(this::weights).toList());
        presentation
                .convention(new Convention(Topic.WEIGHTS, Topic.WEIGHTS.heading(), numbered(this::weights), plain))
                .convention(Topic.LINKS, numbered(w -> Objects.requireNonNull(widest.get(w))
                        .weights()
                        .counts()));
        widest.forEach((w, outcome) -> outcome.presentation().conventions().stream()
                .filter(own -> !first.presentation().conventions().contains(own))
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
        return Message.join(
                "; ",
                widest.keySet().stream()
                        .map(w -> Message.of("W{0}: {1}", w + 1, ofWeights.apply(w)))
                        .toList());
    }

    private Message title(String index) {
        Series first = series.get(0);
        Message names = series.size() > 3
                ? Message.count(series.size(), "variable")
                : Message.list(series.stream().map(Series::name).toList());
        Message title = Message.of(index + " of {0}", names);
        return first.timeline() != null
                        && series.stream().allMatch(one -> one.span().equals(first.span()))
                ? title.append(
                        ", ",
                        Series.span(
                                cells.get(0).slice().label(),
                                cells.get(cells.size() - 1).slice().label()))
                : title;
    }

    /** The heading of a small map. */
    private Message subject(IndexRunResult cell) {
        IndexRow row = cell.row();
        return (series.size() > 1 ? row.variable() : Message.EMPTY)
                .append(", ", row.label())
                .append(", ", specs.size() > 1 ? row.weights() : Message.EMPTY);
    }

    private Message note(IndexRunResult cell, TestSettings testSettings) {
        IndexRow.Numbers numbers = cell.row().numbers();
        return Double.isNaN(numbers.p())
                ? Message.EMPTY
                : Message.of("{0} = {1}", kind.symbol(), aligned(numbers.index()))
                        .append(", ", testSettings.quote(numbers.p()));
    }

    /** With three decimals, as in the panels beside it, unless those would show too little. */
    private static String aligned(double index) {
        return Math.abs(index) >= 0.01 ? String.format(Locale.ROOT, "%.3f", index) : Formatting.number(index, 3);
    }
}
