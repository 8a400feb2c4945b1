package io.moraine.analysis.internal.sample;

import io.moraine.InputException;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Headline;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The rows of a layer that enter an analysis, and what there is to say about the rest. */
public final class SampleBuilder implements FieldReader {
    private final Layer layer;
    private final Request request;
    private final int[] selected;

    /** Each warning, and what it becomes if the result has a cluster attribute to hold its label. */
    private final Map<Message, Message> warnings = new LinkedHashMap<>();

    private final @Nullable Column label;
    private Message qualification = Message.EMPTY;
    private @Nullable Headline headline;
    private int[] rows;

    /** Starts with the rows that pass the filter. */
    public SampleBuilder(Layer layer, Request request) {
        this.layer = layer;
        this.request = request;
        if (layer.isEmpty()) {
            throw new InputException(layer.name() + " has no features or rows.");
        }
        request.limits().expectFeatures(layer.size());
        layer.origin().warnings().forEach(this::relay);
        request.tables().forEach(table -> table.origin().warnings().forEach(this::relay));
        label = request.find(CommonOptions.ID)
                .or(() -> request.find(CommonOptions.DISSOLVE))
                .map(id -> Fields.require(layer, id))
                .or(() -> Fields.label(layer))
                .orElse(null);
        selected = request.select(layer);
        rows = selected;
    }

    public Layer layer() {
        return layer;
    }

    public Request request() {
        return request;
    }

    /** The rows of the layer that are analysed, ascending. */
    public int[] rows() {
        return rows;
    }

    /** The rows of the layer that are written. */
    public int[] selected() {
        return selected;
    }

    /** Whether a row of the layer passes the filter. */
    public boolean isSelected(int row) {
        return row >= 0 && (selected.length == layer.size() || Arrays.binarySearch(selected, row) >= 0);
    }

    public void warn(Message warning) {
        warnings.put(warning, warning);
        request.warned().accept(warning.toString());
    }

    public void warn(String template, Object... arguments) {
        warn(Message.of(template, arguments));
    }

    /** Passes on a warning that another module has worded. */
    public void relay(String warning) {
        warn(Message.verbatim(warning));
    }

    /** A warning about features that get a label in place of a cluster, where there are clusters. */
    public void warnLabelled(String start, Category label, Message rest) {
        Message plain = Message.of(start + "{0}", rest);
        warn(plain);
        warnings.put(plain, Message.of(start + " and labelled {0}{1}", label.label(), rest));
    }

    public void qualify(Message sentence) {
        qualification = sentence;
    }

    public void headline(@Nullable Headline text) {
        headline = text;
    }

    public @Nullable Headline headline() {
        return headline;
    }

    public Message qualification() {
        return qualification;
    }

    public List<Message> warnings(boolean labelled) {
        return List.copyOf(labelled ? warnings.values() : warnings.keySet());
    }

    /** A row of the layer as a message names it. */
    public String name(int row) {
        String text = label == null ? null : label.text(row);
        return text == null || text.isBlank() ? "row " + (row + 1) : text;
    }

    public String names(int[] some) {
        return Formatting.list(some.length, k -> name(some[k]));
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
        NoDataCodes.warning(
                        column.name(),
                        values,
                        some -> Formatting.list(some.length, k -> "row " + (table.sourceRow(some[k]) + 1)) + " of "
                                + table.name())
                .ifPresent(this::warn);
        return values;
    }

    /** Bureaus disagree on a dash: to some it is no data, and to others exactly 0. */
    private void warnOfDashes(Column column, double[] values) {
        for (int row = 0; row < values.length; row++) {
            String cell = Double.isNaN(values[row]) ? column.text(row) : null;
            if (cell != null
                    && cell.matches("[-–—]+")
                    && !request.missing().hasText(cell)
                    && !request.missing().isZero(cell)) {
                warn(Message.of(
                        "Cells with '{0}' were read as missing. If that means zero, as it does to some bureaus, give {--zero '{1}'}.",
                        cell, cell));
                return;
            }
        }
    }

    /** For each of {@code keys}, its place among {@code others}, or -1. */
    public int[] match(List<String> keys, List<String> others) {
        return request.get(CommonOptions.MATCH).match(keys, others, this::relay);
    }

    /** Hands out the names of new attributes. */
    public UniqueNames newNames() {
        return request.find(CommonOptions.OWN_NAMES).isPresent() ? new UniqueNames() : new UniqueNames(layer);
    }

    /** The field that names features in messages. */
    public Optional<Column> label() {
        return Optional.ofNullable(label);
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

    /** Removes the rows that lack something, with a warning. */
    public void removeMissing(IntPredicate lacking, Message what) {
        int[] removed = remove(lacking);
        if (removed.length > 0) {
            if (rows.length == 0) {
                throw new InputException("Every feature of " + layer.name() + " lacks " + what + ".");
            }
            warnLabelled(
                    "Left out",
                    Category.MISSING,
                    Message.of(
                            " for lack of {0}: {1} ({2}).",
                            what, Message.count(removed.length, "feature"), names(removed)));
        }
    }

    public void requireAtLeast(int least) {
        if (rows.length < least) {
            throw new InputException("Too few features: this analysis needs at least " + least + ", and " + layer.name()
                    + " has " + rows.length + " that can be used.");
        }
    }
}
