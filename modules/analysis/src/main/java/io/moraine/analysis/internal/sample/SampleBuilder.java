package io.moraine.analysis.internal.sample;

import io.moraine.InputException;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Category;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.MissingCodes;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Reads fields, and leaves out the rows that cannot be analysed. It serves the stage of preparing alone. */
public final class SampleBuilder implements Sample, FieldReader {
    private final Layer layer;
    private final Request request;
    private final RunContext context;
    private final int[] selected;
    private final Optional<Column> label;
    private int[] rows;

    /** Starts with the rows that pass the filter. */
    public SampleBuilder(Layer layer, Request request, RunContext context) {
        this.context = context;
        this.layer = layer;
        this.request = request;
        if (layer.isEmpty()) {
            throw new InputException(layer.name() + " has no features or rows.");
        }
        context.limits().expectFeatures(layer.size());
        layer.origin().warnings().forEach(this::relay);
        request.tables().forEach(table -> table.origin().warnings().forEach(this::relay));
        label = request.find(CommonOptions.ID)
                .or(() -> request.find(CommonOptions.DISSOLVE))
                .map(id -> Fields.require(layer, id))
                .or(() -> Fields.label(layer));
        selected = request.select(layer);
        rows = selected;
    }

    public Sample build() {
        return new Sample.Fixed(layer, request, rows, selected, label);
    }

    @Override
    public Layer layer() {
        return layer;
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public int[] rows() {
        return rows;
    }

    @Override
    public int[] selected() {
        return selected;
    }

    @Override
    public Optional<Column> label() {
        return label;
    }

    public RunContext context() {
        return context;
    }

    /** Refuses more values, over all features and periods, than the limit on features allows. */
    public void expectValues(long count) {
        context.limits().expectFeatures(count);
    }

    /** Whether a row of the layer passes the filter. */
    public boolean isSelected(int row) {
        return row >= 0 && (selected.length == layer.size() || Arrays.binarySearch(selected, row) >= 0);
    }

    public void warn(Message warning) {
        context.warn(warning);
    }

    public void warn(String template, Object... arguments) {
        warn(Message.of(template, arguments));
    }

    /** Passes on a warning that another module has worded. */
    public void relay(String warning) {
        warn(Message.verbatim(warning));
    }

    @Override
    public double[] read(String field) {
        double[] values = spread(Fields.numbers(layer.select(selected), field, request.missing()));
        warnOfDashes(Fields.require(layer, field), values);
        NoDataCodes.warning(Fields.require(layer, field).name(), values, this::names)
                .ifPresent(this::warn);
        return values;
    }

    @Override
    public double[] read(Layer table, String field) {
        double[] values = Fields.numbers(table, field, request.missing());
        Column column = Fields.require(table, field);
        warnOfDashes(column, values);
        Function<int[], String> rowNames = some ->
                Formatting.list(some.length, k -> "row " + (table.sourceRow(some[k]) + 1)) + " of " + table.name();
        NoDataCodes.warning(column.name(), values, rowNames).ifPresent(this::warn);
        return values;
    }

    /** Bureaus disagree on a dash: to some it is no data, and to others exactly 0. */
    private void warnOfDashes(Column column, double[] values) {
        MissingCodes missing = request.missing();
        for (int row = 0; row < values.length; row++) {
            String cell = Double.isNaN(values[row]) ? column.text(row) : null;
            if (cell != null && cell.matches("[-–—]+") && !missing.hasText(cell) && !missing.isZero(cell)) {
                warn(
                        "Cells with '{0}' were read as missing. If that means zero, as it does to some bureaus, give {--zero '{0}'}.",
                        cell);
                return;
            }
        }
    }

    /** For each of {@code keys}, its place among {@code others}, or -1. */
    public int[] match(List<String> keys, List<String> others) {
        return request.get(CommonOptions.MATCH).match(keys, others, this::relay);
    }

    private double[] spread(double[] values) {
        if (selected.length == layer.size()) {
            return values;
        }
        double[] all = Vectors.of(layer.size(), row -> Double.NaN);
        for (int k = 0; k < selected.length; k++) {
            all[selected[k]] = values[k];
        }
        return all;
    }

    /** Removes rows, and returns them. */
    public int[] remove(IntPredicate unwanted) {
        int[] removed = Arrays.stream(rows).filter(unwanted).toArray();
        if (removed.length > 0) {
            rows = Arrays.stream(rows).filter(unwanted.negate()).toArray();
        }
        return removed;
    }

    /** Removes the rows in which a field is NaN, with a warning. */
    public void removeMissing(double[] values, Object field) {
        removeMissing(row -> Double.isNaN(values[row]), "a value of {0}", field);
    }

    /** Removes the rows that lack something, with a warning. */
    public void removeMissing(IntPredicate lacking, String template, Object... arguments) {
        Message what = Message.of(template, arguments);
        int[] removed = remove(lacking);
        if (removed.length > 0) {
            if (rows.length == 0) {
                throw new InputException("Every feature of " + layer.name() + " lacks " + what + ".");
            }
            Message count = Message.count(removed.length, "feature");
            Message rest = Message.of(" for lack of {0}: {1} ({2}).", what, count, names(removed));
            context.warnLabelled("Left out", Category.MISSING, rest);
        }
    }

    public void requireAtLeast(int least) {
        if (rows.length < least) {
            throw new InputException("Too few features: this analysis needs at least " + least + ", and " + layer.name()
                    + " has " + rows.length + " that can be used.");
        }
    }
}
