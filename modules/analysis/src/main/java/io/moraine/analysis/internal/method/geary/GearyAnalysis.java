package io.moraine.analysis.internal.method.geary;

import io.moraine.analysis.internal.indices.IndexSeries;
import io.moraine.analysis.internal.indices.IndexStatistic;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Geary;
import io.moraine.statistics.GearySummary;
import io.moraine.support.text.Message;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.List;
import java.util.function.IntFunction;

/** Geary's C of a field, with local Geary attributes. */
public final class GearyAnalysis implements Analysis<GearySummary> {
    private static final IndexStatistic KIND = new IndexStatistic(
            "Geary's C", "Local Geary's C", "C", "Neighbours' mean", "clustered", "dispersed", request -> "GEARY");

    public static final Option<Boolean> JOINT =
            Option.flag("joint", "Analyse all the fields, or periods, as one: are neighbours alike in them together?");

    public static final Method<GearySummary> METHOD = IndexSeries.declare(
                    Method.named("geary", GearyAnalysis::new), KIND)
            .help(
                    "Geary's C, global and local: how different are neighbours?",
                    "provinces.shp --field GRP_PC --normalize row -o geary.gpkg")
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.CLUSTERS)
            .takes(StudyOptions.GLOBAL_TEST)
            .plot("scatter", a -> List.of(Charts.scatter(Message.of("Values and their neighbours"), a.study.view())))
            .plot("permutation", a -> Charts.permutations("Geary's C", a.geary.test(), a.testing.testSettings()::quote))
            .variant(
                    JOINT,
                    Method.named("geary", JointGearyAnalysis::new)
                            .plot("scatter", JointGearyAnalysis::scatter)
                            .plot("permutation", JointGearyAnalysis::permutations))
            .process(
                    "Geary",
                    "Geary's C",
                    "Adds the local Geary statistic, its test and a cluster label to each feature.")
            .build();

    private static final LocalClusters.Labels LABELS = new LocalClusters.Labels(
            Message.of("Clusters"),
            List.of(Category.HIGH_HIGH, Category.LOW_LOW, Category.ALIKE),
            List.of(Category.UNLIKE));

    private final Study study;
    private final TestConventions testing;
    private final Geary geary;

    private GearyAnalysis(Layer layer, Request request) {
        study = Study.withWeights(layer, request, List.of(request.get(StudyOptions.FIELD)));
        testing = new TestConventions(study, TestConventions.Kind.UNSORTED);
        geary = Autocorrelation.geary(study.values(0), study.weights(), study.inference(Deviation.SAMPLE));
    }

    @Override
    public void addAttributes() {
        ResultAttributes out = study.attributes();
        Column index = out.local("GEARY", geary.indices());
        Column p = out.local("GEARY_P", geary.localTest().p());
        var clusters = new LocalClusters(testing, geary.localTest(), p, "CLUSTER", LABELS, labels());
        clusters.tell(Message.of("Local clusters"));
        double typical = 2
                * geary.summary().expected()
                * WeightsInternals.matrix(study.weights()).s0()
                / study.size();
        study.presentation()
                .local(out.neighbourMeanView(
                        study.name(0),
                        geary.scores(),
                        geary.neighbourMeans(),
                        index,
                        new LocalScale(
                                LocalScale.Kind.REVERSED,
                                typical,
                                Message.of("Local index").append("; ", Message.of("low is alike"))),
                        clusters.view()));
    }

    private IntFunction<Category> labels() {
        double[] scores = geary.scores();
        double[] means = geary.neighbourMeans();
        return i -> {
            if (geary.localTest().isUpperTail(i)) {
                return Category.UNLIKE;
            }
            Category quadrant = Category.quadrant(scores[i], means[i]);
            return LABELS.more().contains(quadrant) ? quadrant : Category.ALIKE;
        };
    }

    @Override
    public Outcome<GearySummary> describe() {
        GearySummary s = geary.summary();
        Message field = study.name(0);
        study.presentation()
                .figure("Geary's C", s.gearyC())
                .figure("Chen's threshold", s.threshold())
                .test(geary.test());
        Message finding = testing.finding(
                FindingTemplates.autocorrelation(field), Headline.of("Geary's C", "C", s.gearyC()), geary.test());
        KIND.tabulate(testing, s.gearyC(), geary.test());
        return study.finish(
                s,
                study.presentation()
                        .mapTitle(KIND.local() + " of {0}", field)
                        .build(Message.of("Geary's C of {0}", field), finding, Presentation.Source.CHEN_2013));
    }
}
