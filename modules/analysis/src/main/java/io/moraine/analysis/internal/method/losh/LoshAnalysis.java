package io.moraine.analysis.internal.method.losh;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.Diagnostics;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Losh;
import io.moraine.statistics.LoshSummary;
import io.moraine.support.Workers;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Local spatial heteroscedasticity of a field. */
public final class LoshAnalysis implements Analysis<Study, Losh, LoshSummary> {
    public static final Method<LoshSummary> METHOD = Method.named("losh", new LoshAnalysis())
            .help("LOSH: where do values vary more than elsewhere?", "provinces.shp --field GRP_PC --map losh.png")
            .requires(StudyOptions.FIELD)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.ALPHA, StudyOptions.CORRECTION, StudyOptions.PREFIX)
            .plot("scatter", a -> List.of(chart(a.view())))
            .process(
                    "LOSH",
                    "Local spatial heteroscedasticity (LOSH)",
                    "Adds how much the values vary around each feature, its test and the label VARIED.")
            .build();

    private static final Category VARIED = new Category("VARIED", "Varies more", Category.Role.UNLIKE);

    private LoshAnalysis() {}

    @Override
    public Study prepare(Layer layer, Request request, RunContext context) {
        Study study = StudyBuilder.read(layer, request, context, List.of(StudyOptions.FIELD))
                .weigh()
                .build();
        context.expectWork(12 * study.rawWeights().productCost());
        return study;
    }

    @Override
    public Losh compute(Study study, Workers workers) {
        return Autocorrelation.losh(study.values(0), study.weights(), study.inference(workers));
    }

    @Override
    public Conclusion conclude(Study study, Losh losh) {
        return study.weights().isUniform() ? Conclusion.UNTESTED : Conclusion.LOCAL;
    }

    @Override
    public Outcome<LoshSummary> present(Study study, Losh losh, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(study, conclusion, context);
        Message field = study.name(0);
        ResultAttributes out = outcome.attributes();
        Column index = out.local("LOSH", losh.indices());
        Column p = out.local("LOSH_P", losh.localTest().p());
        var marking = LocalClusters.Marking.ofUpperTail(outcome, "chi-square", OptionalLong.empty());
        var labels = new LocalClusters.Labels(Message.of("Local variation"), List.of(VARIED), List.of());
        var clusters = new LocalClusters(marking, losh.localTest(), p, "CLUSTER", labels, i -> VARIED);
        Message across = Message.of("Neighbours' mean of {0}", field);
        double largest =
                Arrays.stream(losh.indices()).filter(Double::isFinite).max().orElse(Double.NaN);
        outcome.presentation()
                .title("Local heteroscedasticity of {0}", field)
                .finding(finding(outcome, clusters))
                .local(out.plainView(field, across, losh.neighbourMeans(), Message.of("LOSH"), index, clusters.view()))
                .number("Mean squared residual", losh.summary().meanSquaredResidual())
                .number("Largest LOSH", largest)
                .caveat(
                        "There is no global test. One outlier marks all its neighbours, and a field that varies more where it is high marks its high areas; logarithms remove that.")
                .sources(Presentation.Source.ORD_GETIS);
        return outcome.build(losh.summary());
    }

    private static Chart chart(LocalView view) {
        return Charts.scatter("Local variation against local level", view)
                .add(Charts.line(
                        Message.of("As in the whole layer"), Charts.points(view).x(), 1, 0));
    }

    private static Message finding(OutcomeBuilder outcome, LocalClusters clusters) {
        Study study = outcome.study();
        if (outcome.conclusion() == Conclusion.UNTESTED) {
            return Message.of("Nothing was tested, because every neighbourhood is the whole layer.");
        }
        String template = "Neighbourhoods in which {0} varies significantly more than elsewhere: {1}.";
        Message found = Message.of(template, study.name(0), clusters.tally());
        Message doubt = Message.of(Diagnostics.warnOfDominantValues(outcome) ? "One value dominates them." : "");
        return found.append(" ", doubt).append(" ", study.qualification());
    }
}
