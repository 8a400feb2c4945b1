package io.moraine.analysis.internal.indices;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Runs an index for every variable, period and kind of weights that a request names, and joins the results. Each row is
 * the method's own single run, so the two cannot differ. The runs share their weights through the {@link Memo}.
 */
public final class IndexSeries implements Method.Driver {
    /** Asks for the table even if it has one row, or for the single result and else an error. */
    public static final Option<Boolean> AS_TABLE = Option.internal("as-table");

    public static final Option<String> FIELDS = StudyOptions.FIELD
            .describedAs(
                    "The numeric field to analyse. Repeat it, give a pattern such as '19*', or give a variable with periods, for a table of indices.")
            .repeated();
    private static final Option<WeightsSpec> WEIGHTS = WeightsOptions.WEIGHTS.repeated();

    private final IndexStatistic kind;

    private IndexSeries(IndexStatistic kind) {
        this.kind = kind;
    }

    /**
     * Starts the declaration of a method of one field whose analysis {@linkplain IndexStatistic#tabulate tabulates} its
     * index.
     */
    public static <A extends Analysis<S>, S> Method.Builder<A, S> declare(
            Method.Builder<A, S> method, IndexStatistic kind) {
        return method.requires(FIELDS)
                .takes(VariableOptions.ALL)
                .takes(WeightsOptions.ALL)
                .takes(WEIGHTS)
                .table(IndexTable.NAME, "The global index of each field, period and weights.")
                .drivenBy(new IndexSeries(kind));
    }

    @Override
    public List<String> plots() {
        return List.of("trend");
    }

    @Override
    public Outcome<?> run(Layer layer, Request request, BiFunction<Layer, Request, Outcome<?>> once) {
        String first = request.get(FIELDS);
        boolean single = request.all(FIELDS).size() == 1
                && request.all(WEIGHTS).size() <= 1
                && !request.find(AS_TABLE).orElse(false);
        if (single
                && request.find(CommonOptions.TABLE).isEmpty()
                && Fields.findExactly(layer, first).isPresent()) {
            return once.apply(layer, request);
        }
        var sample = new SampleBuilder(layer, request);
        List<Series> series = new Variables(sample).all(request.all(FIELDS));
        if (single && series.size() == 1 && series.get(0).slices().size() == 1) {
            Outcome<?> outcome = once.apply(layer, request);
            return outcome.withWarnings(sample.warnings(false).stream()
                    .filter(warning -> !outcome.warnings().contains(warning))
                    .toList());
        }
        if (!request.find(AS_TABLE).orElse(true)) {
            throw new InputException(
                    "This asks for several periods, fields or weights. Choose one, as with {--period}, or pass the fields as a list to get a table of indices.");
        }
        return new IndexRun(kind, sample, series, once).describe();
    }
}
