package io.moraine.analysis.internal.indices;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.util.List;
import java.util.function.Supplier;

/**
 * Runs an index for every variable, period and kind of weights that a request names, and joins the results. Each row
 * goes through the stages of a single run, so the two cannot differ. The rows share their weights through the run's
 * cache.
 */
public final class IndexTableDriver implements Method.Driver {

    public static final Option<String> FIELDS = StudyOptions.FIELD
            .describedAs(
                    "The numeric field to analyse. Repeat it, give a pattern such as '19*', or give a variable with periods, for a table of indices.")
            .repeated();
    private static final Option<WeightsSpec> WEIGHTS = WeightsOptions.WEIGHTS.repeated();

    private final IndexAnalysis<?, ?> analysis;

    private IndexTableDriver(IndexAnalysis<?, ?> analysis) {
        this.analysis = analysis;
    }

    /** Starts the declaration of a method that can make a table of indices. */
    public static <R, S> Method.Builder<Study, R, S> declare(String name, IndexAnalysis<R, S> analysis) {
        return Method.named(name, analysis)
                .requires(FIELDS)
                .takes(VariableOptions.ALL)
                .takes(WeightsOptions.ALL)
                .takes(WEIGHTS)
                .table(IndexTable.NAME, "The global index of each field, period and weights.")
                .drivenBy(new IndexTableDriver(analysis));
    }

    @Override
    public List<String> plots() {
        return List.of("trend");
    }

    @Override
    public Outcome<?> run(Layer layer, Request request, RunContext context, Supplier<Outcome<?>> once) {
        String first = request.get(FIELDS);
        boolean single =
                request.all(FIELDS).size() == 1 && request.all(WEIGHTS).size() <= 1 && !request.is(Request.Mode.TABLE);
        if (single
                && request.find(CommonOptions.TABLE).isEmpty()
                && Fields.findExactly(layer, first).isPresent()) {
            return once.get();
        }
        var sample = new SampleBuilder(layer, request, context.branch());
        List<Series> series = new Variables(sample).all(request.all(FIELDS));
        if (single && series.size() == 1 && series.get(0).slices().size() == 1) {
            Outcome<?> outcome = once.get();
            return outcome.withWarnings(sample.context().warnings(false).stream()
                    .filter(warning -> !outcome.warnings().contains(warning))
                    .toList());
        }
        if (request.is(Request.Mode.SINGLE)) {
            throw new InputException(
                    "This asks for several periods, fields or weights. Choose one, as with {--period}, or pass the fields as a list to get a table of indices.");
        }
        return new IndexRun(analysis, sample, series).present();
    }
}
