package io.moraine.analysis.internal.method.getis;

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
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Getis;
import io.moraine.statistics.GetisSummary;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.LocalTest;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.List;

/** The Getis–Ord statistics of a field, with hot and cold spots. */
public final class GetisAnalysis extends IndexAnalysis<Getis, GetisSummary> {
    private static final Option<Boolean> STAR =
            Option.flag("star", "Test and label by Gi*, which counts the feature itself, rather than by Gi.");

    public static final Method<GetisSummary> METHOD = IndexTableDriver.declare("getis", new GetisAnalysis())
            .help(
                    "Getis-Ord G, Gi and Gi*: where are the hot and cold spots?",
                    "provinces.shp --field GRP_PC --weights band:800km --map hot.png")
            .takes(STAR)
            .takes(StudyOptions.ALL_TESTS)
            .plot("scatter", a -> List.of(Charts.scatter("Values and their neighbours", a.view())))
            .plot(
                    "permutation",
                    a -> Charts.permutations("General G", a.result().test(), a.data()))
            .process(
                    "GetisOrd",
                    "Getis-Ord hot spots",
                    "Adds the z-scores of Gi and Gi* and a HOT or COLD label to each feature.")
            .build();

    private GetisAnalysis() {
        super(new IndexWording(
                "General G",
                "Hot and cold spots",
                "G",
                "Neighbours' mean",
                "clustered in its high values",
                "clustered in its low values, or dispersed in its high ones,",
                false,
                Presentation.Source.CHEN_2021,
                request -> request.get(STAR) ? "GISTAR_Z" : "GI_Z"));
    }

    @Override
    protected StudyBuilder plan(StudyBuilder study) {
        return study.planTests(StudyBuilder.Tests.LINEAR);
    }

    @Override
    public Getis compute(Study study, Workers workers) {
        return Autocorrelation.getis(study.values(0), study.weights(), study.inference(workers));
    }

    @Override
    protected double index(Getis getis) {
        return getis.summary().generalG();
    }

    @Override
    protected GlobalTest test(Getis getis) {
        return getis.test();
    }

    @Override
    protected Column addLocalResults(OutcomeBuilder outcome, Getis getis) {
        boolean star = outcome.study().request().get(STAR);
        LocalTest local = star ? getis.giStarTest() : getis.giTest();
        ResultAttributes out = outcome.attributes();
        out.local("GETIS", getis.indices());
        Column scores = out.local("GI_Z", getis.giScores());
        Column starScores = out.local("GISTAR_Z", getis.giStarScores());
        Column p = out.local("GI_P", local.p());
        var labels = new LocalClusters.Labels(
                Message.of(star ? "Spots, by Gi*" : "Spots, by Gi"), List.of(Category.HOT), List.of(Category.COLD));
        var clusters = LocalClusters.of(
                outcome, local, p, "CLUSTER", labels, i -> local.isUpperTail(i) ? Category.HOT : Category.COLD);
        clusters.addRemark(Message.of("Local spots"));
        Message field = outcome.study().name(0);
        Convention statistic = star
                ? Convention.of(Topic.LOCAL_STATISTIC, "Gi*, which counts the feature itself")
                : Convention.of(Topic.LOCAL_STATISTIC, "Gi, of the neighbours alone")
                        .withAdvice("{--star} counts the feature too");
        outcome.presentation()
                .convention(statistic)
                .local(out.neighbourMeanView(
                        field, getis.scores(), getis.neighbourMeans(), starScores, LocalScale.SPOTS, clusters.view()));
        return star ? starScores : scores;
    }

    @Override
    protected GetisSummary summarise(OutcomeBuilder outcome, Getis getis) {
        GetisSummary s = getis.summary();
        outcome.presentation()
                .title("Getis-Ord G of {0}", outcome.study().name(0))
                .number("Chen's G", s.getisG())
                .number("General G", s.generalG())
                .test(getis.test());
        return s;
    }

    @Override
    protected Message finding(OutcomeBuilder outcome, Getis getis) {
        Study study = outcome.study();
        Message field = study.name(0);
        if (study.slice(0).companions().containsKey(Rate.SMOOTHED)) {
            return Message.of("The global G needs a raw rate, since a standardised one lies on both sides of 0.");
        }
        if (Double.isNaN(getis.summary().getisG())) {
            outcome.warn(
                    "{0} has negative values, so the global G and GETIS are undefined. Gi and Gi* are not affected.",
                    field);
            return Message.of("The global G of {0} is undefined, because some values are negative.", field);
        }
        if (Double.isNaN(getis.summary().generalG())) {
            return Message.of("The global G of {0} is undefined, because only one value is above zero.", field);
        }
        var templates = new FindingTemplates(
                Message.of("High values of {0} gather together", field),
                Message.of("High values of {0} are neighbours less often than by chance", field),
                Message.of("{0} shows", field),
                Message.of("concentration of high values"),
                Message.of("concentration of high values"),
                Message.of("dispersion of high values"));
        // Unlike Moran's I, G says nothing without its expected value.
        Message value = Message.of(
                "{0} against {1} expected",
                Formatting.number(index(getis)), Formatting.number(getis.test().expected()));
        return GlobalFinding.ofVariables(outcome, templates, Headline.of("G", value), getis.test());
    }
}
