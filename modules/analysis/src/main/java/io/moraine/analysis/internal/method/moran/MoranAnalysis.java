package io.moraine.analysis.internal.method.moran;

import io.moraine.analysis.internal.indices.IndexSeries;
import io.moraine.analysis.internal.indices.IndexStatistic;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.LocalMoran;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Moran;
import io.moraine.statistics.MoranSummary;
import io.moraine.support.text.Message;
import java.util.List;

/** Moran's I of a field, with LISA attributes. */
public final class MoranAnalysis implements Analysis<MoranSummary> {
    private static final IndexStatistic KIND = new IndexStatistic(
            "Moran's I", "Local Moran's I", "I", "Spatial lag", "clustered", "dispersed", request -> "LISA");

    public static final Method<MoranSummary> METHOD = IndexSeries.declare(
                    Method.named("moran", MoranAnalysis::new), KIND)
            .help(
                    "Moran's I and LISA: do neighbours have similar values, and where?",
                    "provinces.shp --field GRP_PC -o lisa.shp --map lisa.png")
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.CLUSTERS)
            .takes(StudyOptions.GLOBAL_TEST)
            .plot("scatter", a -> List.of(Charts.scatter(Message.of("Moran scatterplot"), a.study.view())))
            .plot("inverse", a -> List.of(Charts.inverse(a.study.view())))
            .plot(
                    "histogram",
                    a -> List.of(Charts.residualHistogram(
                            Message.of("Residuals of the scatterplot"),
                            Charts.linked(a.moran.residuals(), a.study.weights()))))
            .plot("permutation", a -> Charts.permutations("Moran's I", a.moran.test(), a.testing.testSettings()::quote))
            .process(
                    "LocalMoran",
                    "Local Moran (LISA)",
                    "Adds the local Moran index, its test and an H-H, L-L, L-H or H-L cluster label to each feature.")
            .summaryProcess("GlobalMoran", "Moran's I", "Tests whether neighbours have similar values.")
            .build();

    private final Study study;
    private final TestConventions testing;
    private final Moran moran;

    private MoranAnalysis(Layer layer, Request request) {
        study = ClassHint.read(layer, request);
        testing = new TestConventions(study, TestConventions.Kind.LINEAR);
        moran = Autocorrelation.moran(study.values(0), study.weights(), study.inference(Deviation.POPULATION));
    }

    @Override
    public void addAttributes() {
        LocalMoran.add(testing, moran.local(), study.name(0));
    }

    @Override
    public Outcome<MoranSummary> describe() {
        MoranSummary s = moran.summary();
        Message field = study.name(0);
        study.presentation()
                .figure("Moran's I", s.moranI())
                .test(moran.test())
                .figure("Geary's C", s.gearyC())
                .figure("Standard error s_f", s.standardError());
        Message finding = testing.finding(
                FindingTemplates.autocorrelation(field), Headline.of("Moran's I", "I", s.moranI()), moran.test());
        ClassHint.remark(study);
        KIND.tabulate(testing, s.moranI(), moran.test());
        return study.finish(
                s,
                study.presentation()
                        .mapTitle(KIND.local() + " of {0}", field)
                        .build(Message.of("Moran's I of {0}", field), finding, Presentation.Source.CHEN_2013));
    }
}
