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
import io.moraine.statistics.Deviation;
import io.moraine.statistics.GearySummary;
import io.moraine.statistics.internal.Geary;
import java.util.List;

/** Geary's C of a field, with local Geary attributes. */
public final class GearyAnalysis {
    private static final Clusters.Labels LABELS = new Clusters.Labels(
            "Clusters", List.of(Category.HIGH_HIGH, Category.LOW_LOW, Category.ALIKE), List.of(Category.UNLIKE));

    private GearyAnalysis() {}

    public static Outcome<GearySummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(layer, request, List.of(request.get(Settings.FIELD)));
        var testing = Testing.of(study, Testing.Kind.GEARY);
        Geary geary = Geary.of(study.values(0), study.matrix(), study.deviation(Deviation.SAMPLE), testing.inference());
        GearySummary s = geary.summary();
        String field = study.name(0);
        Attributes out = study.attributes();
        Column index = out.local("GEARY", geary.index());
        Column p = out.local("GEARY_P", geary.local().p());
        var clusters = new Clusters(testing, geary.local(), p, "CLUSTER", LABELS, i -> label(geary, i));
        double typical = 2 * s.expected() * study.matrix().s0() / study.size();
        LocalView view = out.neighbourMeanView(field, geary.own(), geary.lag(), index, typical, clusters.view());
        study.story()
                .local(view)
                .figure("Geary's C", s.gearyC())
                .figure("Chen's threshold", s.threshold())
                .test(geary.test())
                .plot("scatter", () -> List.of(Charts.scatter("Values and their neighbours", view)))
                .plot("permutation", () -> Charts.permutations("Geary's C", geary.test(), testing.criterion()::quote));
        String finding =
                testing.verdict(Claims.autocorrelation(field), "Geary's C = " + Words.number(s.gearyC()), geary.test())
                        + clusters.sentence("Local clusters");
        return study.finish(s, study.story().build("Geary's C of " + field, finding, Story.Source.CHEN_2013));
    }

    private static Category label(Geary geary, int i) {
        if (geary.local().upperTail()[i]) {
            return Category.UNLIKE;
        }
        Category quadrant = Category.quadrant(geary.own()[i], geary.lag()[i]);
        return LABELS.more().contains(quadrant) ? quadrant : Category.ALIKE;
    }
}
