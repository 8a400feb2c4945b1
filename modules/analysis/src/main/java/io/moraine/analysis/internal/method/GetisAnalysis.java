package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Attributes;
import io.moraine.analysis.internal.study.Claims;
import io.moraine.analysis.internal.study.Clusters;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.view.Category;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.LocalView;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.statistics.GetisSummary;
import io.moraine.statistics.internal.Getis;
import java.util.List;

/** The Getis–Ord statistics of a field, with hot and cold spots. */
public final class GetisAnalysis {
    private GetisAnalysis() {}

    public static Outcome<GetisSummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(layer, request, List.of(request.get(Settings.FIELD)));
        String field = study.name(0);
        boolean star = request.get(Settings.STAR);
        var testing = Testing.of(study, Testing.Kind.LINEAR);
        Getis getis = Getis.of(study.values(0), study.matrix(), star, testing.inference());
        GetisSummary s = getis.summary();

        Attributes out = study.attributes();
        out.local("GETIS", getis.index());
        out.local("GI_Z", getis.scores());
        Column starScores = out.local("GISTAR_Z", getis.starScores());
        Column p = out.local("GI_P", getis.local().p());
        var labels = new Clusters.Labels(
                star ? "Spots, by Gi*" : "Spots, by Gi", List.of(Category.HOT), List.of(Category.COLD));
        var clusters = new Clusters(
                testing,
                getis.local(),
                p,
                "CLUSTER",
                labels,
                i -> getis.local().upperTail()[i] ? Category.HOT : Category.COLD);
        LocalView view = out.neighbourMeanView(field, getis.own(), getis.lag(), starScores, 0, clusters.view());

        study.story()
                .local(view)
                .convention(
                        "Local statistic",
                        star
                                ? "Gi*, which counts the feature itself"
                                : "Gi, of the neighbours alone; --star counts the feature too")
                .figure("Chen's G", s.getisG())
                .figure("General G", s.generalG())
                .test(getis.test())
                .plot("scatter", () -> List.of(Charts.scatter("Values and their neighbours", view)))
                .plot("permutation", () -> Charts.permutations("General G", getis.test(), testing.criterion()::quote));
        String finding = verdict(testing, getis, field) + clusters.sentence("Local spots");
        return study.finish(s, study.story().build("Getis-Ord G of " + field, finding, Story.Source.CHEN_2021));
    }

    private static String verdict(Testing testing, Getis getis, String field) {
        if (Double.isNaN(getis.summary().getisG())) {
            testing.study()
                    .sample()
                    .warn(
                            field
                                    + " has negative values, so the global G and GETIS are undefined. Gi and Gi* are not affected.");
            return "The global G of " + field + " is undefined, because some values are negative.";
        }
        if (Double.isNaN(getis.summary().generalG())) {
            return "The global G of " + field + " is undefined, because only one value is above zero.";
        }
        var claims = new Claims(
                "High values of " + field + " gather together",
                "High values of " + field + " are neighbours less often than by chance",
                field + " shows",
                "concentration of high values",
                "concentration of high values",
                "dispersion of high values");
        return testing.verdict(claims, "G = " + Words.number(getis.summary().generalG()), getis.test());
    }
}
