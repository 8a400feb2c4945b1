package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.Diagnostics;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.GlobalTest;
import io.moraine.support.text.Message;
import java.util.List;

/**
 * The analysis of one variable by a global index with local parts. Besides a single result, it can fill a table of
 * indices, for which {@link IndexRun} loops over the same stages.
 */
public abstract class IndexAnalysis<R, S> implements Analysis<Study, R, S> {
    private final IndexWording statistic;

    protected IndexAnalysis(IndexWording statistic) {
        this.statistic = statistic;
    }

    IndexWording statistic() {
        return statistic;
    }

    /** Plans the tests and the standardisation, once the weights are built. */
    protected abstract StudyBuilder plan(StudyBuilder study);

    protected abstract double index(R result);

    protected abstract GlobalTest test(R result);

    /** Adds the local attributes and their view, and returns the attribute that holds the local index. */
    protected abstract Column addLocalResults(OutcomeBuilder outcome, R result);

    /** Words the conclusion, and warns of what weakens it. */
    protected abstract Message finding(OutcomeBuilder outcome, R result);

    /** Adds the title and the numbers of a single result, and returns its summary. */
    protected abstract S summarise(OutcomeBuilder outcome, R result);

    @Override
    public Study prepare(Layer layer, Request request, RunContext context) {
        StudyBuilder study = StudyBuilder.read(layer, request, context, List.of(StudyOptions.FIELD));
        return plan(study.weigh()).build();
    }

    @Override
    public final Conclusion conclude(Study study, R result) {
        return study.testSettings().conclude(test(result), Conclusion.CLUSTERED, Conclusion.DISPERSED);
    }

    @Override
    public final Outcome<S> present(Study study, R result, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(study, conclusion, context);
        addLocalResults(outcome, result);
        outcome.presentation()
                .finding(finding(outcome, result))
                .mapTitle(statistic.local() + " of {0}", study.name(0))
                .sources(statistic.source())
                .unlisted(IndexTable.NAME);
        IndexRow row = row(study.slice(0).field(), study, result);
        Alternative alternative = study.testSettings().alternative();
        outcome.table(new IndexTable(statistic, List.of(row), alternative, study.globalPermutations()).asLayer());
        return outcome.build(summarise(outcome, result));
    }

    /** The row of a table. {@code variable} is what the periods of the study's field have in common. */
    IndexRow row(Message variable, Study study, R result) {
        TimeSlice slice = study.slice(0);
        GlobalTest test = test(result);
        List<WeightsSpec> specs = WeightsOptions.chosen(study.sample().layer(), study.request());
        Message weights = specs.get(0).label();
        double deviation = Math.sqrt(test.variance());
        var numbers = new IndexRow.Numbers(
                index(result), test.expected(), deviation, test.z(), test.pNormal(), test.pPermutation());
        Message stem = slice.period() == null ? Message.EMPTY : variable;
        boolean doubtful = Diagnostics.isDoubtful(study, test);
        return new IndexRow(
                stem, slice.field(), slice.period(), weights, study.size(), numbers, conclude(study, result), doubtful);
    }
}
