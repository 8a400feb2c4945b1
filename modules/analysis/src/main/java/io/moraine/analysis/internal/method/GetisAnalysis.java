package io.moraine.analysis.internal.method;

import io.moraine.InputException;
import io.moraine.analysis.internal.layer.Column;
import io.moraine.analysis.internal.layer.Layer;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Attributes;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.view.Categories;
import io.moraine.analysis.internal.view.Category;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.LocalView;
import io.moraine.analysis.internal.view.Story;
import io.moraine.internal.Words;
import io.moraine.statistics.GetisSummary;
import io.moraine.statistics.internal.Getis;
import java.util.List;
import java.util.stream.IntStream;

/** The Getis–Ord statistics of a field, with hot and cold spots. */
public final class GetisAnalysis {
    private GetisAnalysis() {}

    public static Outcome<GetisSummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(layer, request, List.of(request.get(Settings.FIELD)));
        String field = study.name(0);
        double[] values = study.values(0);
        int[] negative = IntStream.range(0, values.length)
                .filter(i -> values[i] < 0)
                .map(i -> study.sample().rows()[i])
                .toArray();
        if (negative.length > 0) {
            throw new InputException("Getis-Ord statistics need values that are not negative, but " + field
                    + " is negative for " + study.sample().names(negative) + ". Use moran instead.");
        }
        var testing = new Testing(study, true);
        Getis getis = Getis.of(values, study.matrix(), testing.inference());
        GetisSummary s = getis.summary();
        Attributes out = study.attributes();
        out.local("GETIS", getis.index());
        out.local("GI_Z", getis.test().z());
        Column star = out.local("GISTAR_Z", getis.starScores());
        Column p = out.local("GI_P", getis.test().p());
        Categories clusters = out.clusters(
                "CLUSTER",
                testing.significant(getis.test().p()),
                i -> getis.test().z()[i] > 0 ? Category.HOT : Category.COLD);
        LocalView view = out.neighbourMeanView(
                field, getis.own(), getis.lag(), star, 0, new LocalView.Tested(p, clusters), true);
        study.story()
                .local(view)
                .figure("Chen's G", s.getisG())
                .figure("General G", s.generalG())
                .test(s.expected(), s.variance(), s.z(), s.p(), s.pPermutation())
                .plot("scatter", () -> List.of(Charts.scatter("Values and their neighbours", view)))
                .plot("permutation", () -> Charts.permutations("General G", s.generalG(), getis.draws()));
        String finding = Testing.verdict(
                        request,
                        "G = " + Words.number(s.generalG()),
                        s.z(),
                        s.p(),
                        s.pPermutation(),
                        "High values of " + field + " gather together",
                        "High values of " + field + " are neighbours less often than by chance",
                        field + " shows no significant concentration of high values")
                + " Local spots: " + Testing.tally(clusters) + ".";
        return study.finish(s, study.story().build("Getis-Ord G of " + field, finding, Story.Source.CHEN_2021));
    }
}
