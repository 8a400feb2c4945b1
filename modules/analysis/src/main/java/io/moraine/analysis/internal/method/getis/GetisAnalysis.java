package io.moraine.analysis.internal.method.getis;

import io.moraine.analysis.internal.indices.IndexSeries;
import io.moraine.analysis.internal.indices.IndexStatistic;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Getis;
import io.moraine.statistics.GetisSummary;
import io.moraine.statistics.LocalTest;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.List;

/** The Getis–Ord statistics of a field, with hot and cold spots. */
public final class GetisAnalysis implements Analysis<GetisSummary> {
    private static final Option<Boolean> STAR =
            Option.flag("star", "Test and label by Gi*, which counts the feature itself, rather than by Gi.");

    private static final IndexStatistic KIND = new IndexStatistic(
            "General G",
            "Hot and cold spots",
            "G",
            "Neighbours' mean",
            "clustered in its high values",
            "clustered in its low values, or dispersed in its high ones,",
            request -> request.get(STAR) ? "GISTAR_Z" : "GI_Z");

    public static final Method<GetisSummary> METHOD = IndexSeries.declare(
                    Method.named("getis", GetisAnalysis::new), KIND)
            .help(
                    "Getis-Ord G, Gi and Gi*: where are the hot and cold spots?",
                    "provinces.shp --field GRP_PC --weights band:800km --map hot.png")
            .takes(STAR)
            .takes(StudyOptions.CLUSTERS)
            .takes(StudyOptions.GLOBAL_TEST)
            .plot("scatter", a -> List.of(Charts.scatter(Message.of("Values and their neighbours"), a.study.view())))
            .plot("permutation", a -> Charts.permutations("General G", a.getis.test(), a.testing.testSettings()::quote))
            .process(
                    "GetisOrd",
                    "Getis-Ord hot spots",
                    "Adds the z-scores of Gi and Gi* and a HOT or COLD label to each feature.")
            .build();

    private final Study study;
    private final TestConventions testing;
    private final Getis getis;
    private final boolean star;

    private GetisAnalysis(Layer layer, Request request) {
        study = Study.withWeights(layer, request, List.of(request.get(StudyOptions.FIELD)));
        star = request.get(STAR);
        testing = new TestConventions(study, TestConventions.Kind.LINEAR);
        getis = Autocorrelation.getis(study.values(0), study.weights(), study.inference());
    }

    @Override
    public void addAttributes() {
        LocalTest local = star ? getis.giStarTest() : getis.giTest();
        ResultAttributes out = study.attributes();
        out.local("GETIS", getis.indices());
        out.local("GI_Z", getis.giScores());
        Column starScores = out.local("GISTAR_Z", getis.giStarScores());
        Column p = out.local("GI_P", local.p());
        var labels = new LocalClusters.Labels(
                star ? Message.of("Spots, by Gi*") : Message.of("Spots, by Gi"),
                List.of(Category.HOT),
                List.of(Category.COLD));
        var clusters = new LocalClusters(
                testing, local, p, "CLUSTER", labels, i -> local.isUpperTail(i) ? Category.HOT : Category.COLD);
        clusters.tell(Message.of("Local spots"));
        study.presentation()
                .local(out.neighbourMeanView(
                        study.name(0),
                        getis.scores(),
                        getis.neighbourMeans(),
                        starScores,
                        LocalScale.SPOTS,
                        clusters.view()));
    }

    @Override
    public Outcome<GetisSummary> describe() {
        GetisSummary s = getis.summary();
        Message field = study.name(0);
        study.presentation()
                .convention(
                        star
                                ? Convention.of(Topic.LOCAL_STATISTIC, "Gi*, which counts the feature itself")
                                : Convention.of(Topic.LOCAL_STATISTIC, "Gi, of the neighbours alone")
                                        .withAdvice("{--star} counts the feature too"))
                .figure("Chen's G", s.getisG())
                .figure("General G", s.generalG())
                .test(getis.test());
        Message finding = finding(field);
        KIND.tabulate(testing, s.generalG(), getis.test());
        return study.finish(
                s,
                study.presentation()
                        .mapTitle(KIND.local() + " of {0}", field)
                        .build(Message.of("Getis-Ord G of {0}", field), finding, Presentation.Source.CHEN_2021));
    }

    private Message finding(Message field) {
        if (study.slice(0).companions().containsKey(Rate.SMOOTHED)) {
            return Message.of("The global G needs a raw rate, since a standardised one lies on both sides of 0.");
        }
        if (Double.isNaN(getis.summary().getisG())) {
            study.sample()
                    .warn(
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
        return testing.finding(
                templates,
                Headline.of(
                        "G",
                        Message.of(
                                "{0} against {1} expected",
                                Formatting.number(getis.summary().generalG()),
                                Formatting.number(getis.test().expected()))),
                getis.test());
    }
}
