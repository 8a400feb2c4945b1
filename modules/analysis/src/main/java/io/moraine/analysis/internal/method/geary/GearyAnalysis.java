package io.moraine.analysis.internal.method.geary;

import io.moraine.analysis.internal.indices.IndexAnalysis;
import io.moraine.analysis.internal.indices.IndexTableDriver;
import io.moraine.analysis.internal.indices.IndexWording;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Geary;
import io.moraine.statistics.GearySummary;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.LocalTest;
import io.moraine.support.Workers;
import io.moraine.support.text.Message;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.List;

/** Geary's C of a field, with local Geary attributes. */
public final class GearyAnalysis extends IndexAnalysis<Geary, GearySummary> {

    public static final Option<Boolean> JOINT =
            Option.flag("joint", "Analyse all the fields, or periods, as one: are neighbours alike in them together?");

    public static final Method<GearySummary> METHOD = IndexTableDriver.declare("geary", new GearyAnalysis())
            .help(
                    "Geary's C, global and local: how different are neighbours?",
                    "provinces.shp --field GRP_PC --normalize row -o geary.gpkg")
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.ALL_TESTS)
            .plot("scatter", a -> List.of(Charts.scatter("Values and their neighbours", a.view())))
            .plot(
                    "permutation",
                    a -> Charts.permutations("Geary's C", a.result().test(), a.data()))
            .variant(JOINT, JointGearyAnalysis.declare())
            .process(
                    "Geary",
                    "Geary's C",
                    "Adds the local Geary statistic, its test and a cluster label to each feature.")
            .build();

    private static final LocalClusters.Labels LABELS = new LocalClusters.Labels(
            Message.of("Clusters"),
            List.of(Category.HIGH_HIGH, Category.LOW_LOW, Category.ALIKE),
            List.of(Category.UNLIKE));

    private GearyAnalysis() {
        super(new IndexWording(
                "Geary's C",
                "Local Geary's C",
                "C",
                "Neighbours' mean",
                "clustered",
                "dispersed",
                true,
                Presentation.Source.CHEN_2013,
                request -> "GEARY"));
    }

    @Override
    protected StudyBuilder plan(StudyBuilder study) {
        return study.planTests(StudyBuilder.Tests.NONLINEAR).standardise(Deviation.SAMPLE);
    }

    @Override
    public Geary compute(Study study, Workers workers) {
        return Autocorrelation.geary(study.values(0), study.weights(), study.inference(workers));
    }

    @Override
    protected double index(Geary geary) {
        return geary.summary().gearyC();
    }

    @Override
    protected GlobalTest test(Geary geary) {
        return geary.test();
    }

    @Override
    protected Column addLocalResults(OutcomeBuilder outcome, Geary geary) {
        Study study = outcome.study();
        ResultAttributes out = outcome.attributes();
        double[] scores = geary.scores();
        double[] means = geary.neighbourMeans();
        LocalTest test = geary.localTest();
        Column index = out.local("GEARY", geary.indices());
        Column p = out.local("GEARY_P", test.p());
        var clusters = LocalClusters.of(outcome, test, p, "CLUSTER", LABELS, i -> {
            Category quadrant = Category.quadrant(scores[i], means[i]);
            return test.isUpperTail(i) ? Category.UNLIKE : LABELS.more().contains(quadrant) ? quadrant : Category.ALIKE;
        });
        clusters.addRemark(Message.of("Local clusters"));
        double s0 = WeightsInternals.matrix(study.weights()).s0();
        Message legend = Message.of("Local index").append("; ", Message.of("low is alike"));
        var scale =
                new LocalScale(LocalScale.Kind.REVERSED, 2 * geary.summary().expected() * s0 / study.size(), legend);
        outcome.presentation()
                .local(out.neighbourMeanView(study.name(0), scores, means, index, scale, clusters.view()));
        return index;
    }

    @Override
    protected Message finding(OutcomeBuilder outcome, Geary geary) {
        var templates = FindingTemplates.autocorrelation(outcome.study().name(0));
        return GlobalFinding.ofVariables(outcome, templates, Headline.of("Geary's C", "C", index(geary)), geary.test());
    }

    @Override
    protected GearySummary summarise(OutcomeBuilder outcome, Geary geary) {
        GearySummary s = geary.summary();
        outcome.presentation()
                .title("Geary's C of {0}", outcome.study().name(0))
                .number("Geary's C", s.gearyC())
                .number("Chen's threshold", s.threshold())
                .test(geary.test());
        return s;
    }
}
