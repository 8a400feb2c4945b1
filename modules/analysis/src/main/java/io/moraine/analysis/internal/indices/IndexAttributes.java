package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.LongTable;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import io.moraine.layer.support.time.Period;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The local index, p-value and cluster of every row of a table of indices, under names that tell them apart. */
final class IndexAttributes {
    private static final int SHAPEFILE_NAME = 10;

    private final SampleBuilder sample;
    private final List<IndexRowResult> runs;
    private final String local;
    private final UniqueNames names;
    /** Present if the layer repeats each region. Each of its rows then gets the results of its own period. */
    private final Optional<LongTable> stack;

    private final Map<String, List<String>> claimed = new LinkedHashMap<>();
    private final boolean severalVariables;
    private final boolean severalWeights;

    /** {@code local} is the name of the index. */
    IndexAttributes(SampleBuilder sample, List<IndexRowResult> runs, String local) {
        this.sample = sample;
        this.runs = runs;
        this.local = local;
        names = sample.newNames();
        stack = LongTable.of(sample).filter(table -> sample.request().is(Request.Mode.STACKED));
        severalVariables =
                runs.stream().map(run -> variable(run.row())).distinct().count() > 1;
        severalWeights = runs.stream().anyMatch(run -> run.weights() > 0);
        runs.forEach(this::namesOf);
        names.warnings("The layer already has fields of these names, so the new ones were renamed")
                .forEach(sample::relay);
    }

    private static String variable(IndexRow row) {
        return (row.variable().isEmpty() ? row.field() : row.variable()).toString();
    }

    private List<String> namesOf(IndexRowResult run) {
        Period period = run.row().period();
        String tag = (severalVariables ? "_" + variable(run.row()) : "")
                + (period == null || stack.isPresent() ? "" : "_" + period.label())
                + (severalWeights ? "_W" + (run.weights() + 1) : "");
        String suffix = tag.replaceAll("[^\\p{L}\\p{N}]+", "_");
        String prefix = sample.request().find(StudyOptions.PREFIX).orElse("");
        return claimed.computeIfAbsent(tag, unseen -> Stream.concat(
                        Stream.of(local, "P", tag.isEmpty() ? "CLUSTER" : "CLUST"),
                        run.slice().companions().keySet().stream()
                                .limit(run.companions().size()))
                .map(name -> names.claim(prefix + name + suffix))
                .toList());
    }

    private List<Column> columns(IndexRowResult run) {
        List<String> own = namesOf(run);
        List<Column> columns = new ArrayList<>(List.of(renamed(run.index(), own.get(0)), renamed(run.p(), own.get(1))));
        columns.add(run.tested().clusters().named(own.get(2)));
        run.companions().forEach(column -> columns.add(renamed(column, own.get(columns.size()))));
        return columns;
    }

    private static Column renamed(Column numbers, String name) {
        return Column.of(name, ((Column.Doubles) numbers).values());
    }

    /** The local results of one row of the table, under the attribute names that maps and styles refer to. */
    LocalView view(IndexRowResult run, Message subject, Message note) {
        LocalView.Scatter s = run.view().scatter();
        List<Column> own = columns(run);
        var scatter = new LocalView.Scatter(
                s.xLabel(), s.x(), s.yLabel(), s.y(), s.slope(), s.quadrants().named(""));
        LocalView.Tested tested = run.tested().with(own.get(1), (Categories) own.get(2));
        return new LocalView(subject, note, scatter, own.get(0), run.view().scale(), tested);
    }

    /** The new attributes of the analysed features; none if they go to the rows of a stacked layer. */
    List<Column> added() {
        Stream<Column> all = runs.stream().flatMap(run -> columns(run).stream().map(one -> abbreviated(one, run)));
        return stack.isPresent() ? List.of() : all.toList();
    }

    /** A shapefile would cut off the period and the weights, which tell the columns apart. */
    private Column abbreviated(Column column, IndexRowResult run) {
        Period period = run.row().period();
        String end = (period == null ? "" : period.label().replaceAll("\\W", ""))
                + (severalWeights ? "W" + (run.weights() + 1) : "");
        String prefix = sample.request().find(StudyOptions.PREFIX).orElse("");
        String start = column.name().substring(0, prefix.length() + 1)
                + (column.name().startsWith(prefix + Rate.SMOOTHED) ? "E" : "_")
                + (severalVariables ? variable(run.row()).replaceAll("\\W", "") : "");
        return column.abbreviated(StringUtils.left(start, Math.max(1, SHAPEFILE_NAME - end.length())) + end);
    }

    /** The rows of a stacked layer with their results. */
    Optional<Outcome.Rows> stacked() {
        return stack.map(table -> {
            Map<String, Map<Optional<Period>, Column>> byName = new LinkedHashMap<>();
            runs.forEach(
                    run -> columns(run).forEach(column -> byName.computeIfAbsent(column.name(), name -> new HashMap<>())
                            .put(Optional.ofNullable(run.row().period()), column)));
            Layer rows = sample.request().get(CommonOptions.TABLE);
            List<Column> added = byName.values().stream()
                    .map(periods -> stacked(periods, table, rows.size()))
                    .toList();
            return new Outcome.Rows(rows.with(added), added);
        });
    }

    private static Column stacked(Map<Optional<Period>, Column> periods, LongTable table, int size) {
        Column any = periods.values().iterator().next();
        List<@Nullable Object> values = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            Column own = periods.get(Optional.ofNullable(table.period(row)));
            values.add(own == null ? null : own.get(table.feature(row)));
        }
        return Column.of(any.name(), any.type(), values);
    }
}
