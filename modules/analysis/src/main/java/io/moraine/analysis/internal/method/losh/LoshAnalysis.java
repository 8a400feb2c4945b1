package io.moraine.analysis.internal.method.losh;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Losh;
import io.moraine.statistics.LoshSummary;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Local spatial heteroscedasticity of a field. */
public final class LoshAnalysis implements Analysis<LoshSummary> {
    public static final Method<LoshSummary> METHOD = Method.named("losh", LoshAnalysis::new)
            .help("LOSH: where do values vary more than elsewhere?", "provinces.shp --field GRP_PC --map losh.png")
            .requires(StudyOptions.FIELD)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.ALPHA, StudyOptions.CORRECTION, StudyOptions.PREFIX)
            .plot("scatter", a -> List.of(a.chart()))
            .process(
                    "LOSH",
                    "Local spatial heteroscedasticity (LOSH)",
                    "Adds how much the values vary around each feature, its test and the label VARIED.")
            .build();

    private static final Category VARIED = new Category("VARIED", "Varies more", Category.Role.UNLIKE);

    private final Study study;
    private final Losh losh;
    private Message tally = Message.EMPTY;

    private LoshAnalysis(Layer layer, Request request) {
        study = Study.withWeights(layer, request, List.of(request.get(StudyOptions.FIELD)));
        request.expectWork(12 * study.rawWeights().productCost());
        losh = Autocorrelation.losh(study.values(0), study.weights(), study.inference());
    }

    @Override
    public void addAttributes() {
        ResultAttributes out = study.attributes();
        Column index = out.local("LOSH", losh.indices());
        Column p = out.local("LOSH_P", losh.localTest().p());
        var clusters = new LocalClusters(
                LocalClusters.Marking.ofUpperTail(study, "chi-square", OptionalLong.empty()),
                losh.localTest(),
                p,
                "CLUSTER",
                new LocalClusters.Labels(Message.of("Local variation"), List.of(VARIED), List.of()),
                i -> VARIED);
        tally = clusters.tally();
        study.presentation()
                .local(out.plainView(
                        study.name(0),
                        Message.of("Neighbours' mean of {0}", study.name(0)),
                        losh.neighbourMeans(),
                        Message.of("LOSH"),
                        index,
                        clusters.view()));
    }

    @Override
    public Outcome<LoshSummary> describe() {
        LoshSummary s = losh.summary();
        Message field = study.name(0);
        study.presentation()
                .figure("Mean squared residual", s.meanSquaredResidual())
                .figure(
                        "Largest LOSH",
                        Arrays.stream(losh.indices())
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN))
                .caveat(
                        "There is no global test. One outlier marks all its neighbours, and a field that varies more where it is high marks its high areas; logarithms remove that.");
        return study.finish(
                s,
                study.presentation()
                        .build(
                                Message.of("Local heteroscedasticity of {0}", field),
                                finding(field),
                                Presentation.Source.ORD_GETIS));
    }

    private Chart chart() {
        LocalView view = study.view();
        Chart.Series points = Charts.points(view, view.own(), view.lag());
        return Chart.of(
                Message.of("Local variation against local level"),
                view.ownLabel(),
                view.lagLabel(),
                points,
                Charts.line(Message.of("As in the whole layer"), points.x(), 1, 0));
    }

    private Message finding(Message field) {
        if (study.weights().isUniform()) {
            return Message.of("Nothing was tested, because every neighbourhood is the whole layer.");
        }
        return Message.of("Neighbourhoods in which {0} varies significantly more than elsewhere: {1}.", field, tally)
                .append(" ", Message.of(study.hasDominantValue() ? "One value dominates them." : ""))
                .append(" ", study.sample().qualification());
    }
}
