package io.moraine.analysis.internal.method;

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
import io.moraine.statistics.Deviation;
import io.moraine.statistics.GearySummary;
import io.moraine.statistics.internal.Geary;
import java.util.List;

/** Geary's C of a field, with local Geary attributes. */
public final class GearyAnalysis {
    private GearyAnalysis() {}

    public static Outcome<GearySummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(layer, request, List.of(request.get(Settings.FIELD)));
        var testing = new Testing(study, false);
        Geary geary = Geary.of(study.values(0), study.matrix(), study.deviation(Deviation.SAMPLE), testing.inference());
        GearySummary s = geary.summary();
        String field = study.name(0);
        Attributes out = study.attributes();
        Column index = out.local("GEARY", geary.index());
        Column p = out.local("GEARY_P", geary.test().p());
        Categories clusters = out.clusters(
                "CLUSTER",
                testing.significant(geary.test().p()),
                i -> Category.quadrant(geary.own()[i], geary.lag()[i]));
        double typical = 2 * s.expected() * study.matrix().s0() / study.size();
        LocalView view = out.neighbourMeanView(
                field, geary.own(), geary.lag(), index, typical, new LocalView.Tested(p, clusters), false);
        study.story()
                .local(view)
                .figure("Geary's C", s.gearyC())
                .figure("Chen's threshold", s.threshold())
                .test(s.expected(), s.varianceRandom(), s.z(), s.p(), s.pPermutation())
                .plot("scatter", () -> List.of(Charts.scatter("Values and their neighbours", view)))
                .plot("permutation", () -> Charts.permutations("Geary's C", s.gearyC(), geary.draws()));
        String finding = MoranAnalysis.autocorrelation(
                        request, field, "Geary's C = " + Words.number(s.gearyC()), s.z(), s.p(), s.pPermutation())
                + " Local clusters: " + Testing.tally(clusters) + ".";
        return study.finish(s, study.story().build("Geary's C of " + field, finding, Story.Source.CHEN_2013));
    }
}
