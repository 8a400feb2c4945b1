package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Attributes;
import io.moraine.analysis.internal.study.Claims;
import io.moraine.analysis.internal.study.Clusters;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.view.Categories;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.LocalView;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.MoranSummary;
import io.moraine.statistics.internal.LocalAssociation;
import io.moraine.statistics.internal.Moran;
import io.moraine.statistics.internal.PValues;
import java.util.List;

/** Moran's I of a field, with LISA attributes. */
public final class MoranAnalysis {
    private MoranAnalysis() {}

    public static Outcome<MoranSummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(layer, request, List.of(request.get(Settings.FIELD)));
        var testing = Testing.of(study, Testing.Kind.LINEAR);
        Moran moran =
                Moran.of(study.values(0), study.matrix(), study.deviation(Deviation.POPULATION), testing.inference());
        MoranSummary s = moran.summary();
        String field = study.name(0);
        Local local = writeLocal(testing, moran, field);
        LocalView view = local.view();
        study.story()
                .figure("Moran's I", s.moranI())
                .test(moran.test())
                .figure("Geary's C", s.gearyC())
                .figure("Standard error s_f", s.standardError())
                .plot("scatter", () -> List.of(Charts.scatter("Moran scatterplot", view)))
                .plot("inverse", () -> List.of(Charts.inverse(view)))
                .plot(
                        "histogram",
                        () -> List.of(Charts.residualHistogram("Residuals of the scatterplot", moran.residuals())))
                .plot("permutation", () -> Charts.permutations("Moran's I", moran.test(), testing.criterion()::quote));
        String finding =
                testing.verdict(Claims.autocorrelation(field), "Moran's I = " + Words.number(s.moranI()), moran.test())
                        + local.sentence();
        return study.finish(s, study.story().build("Moran's I of " + field, finding, Story.Source.CHEN_2013));
    }

    record Local(LocalView view, String sentence) {}

    /** Adds the attributes of a local Moran analysis. */
    static Local writeLocal(Testing testing, Moran moran, String subject) {
        Study study = testing.study();
        LocalAssociation local = moran.local();
        Attributes out = study.attributes();
        Column own = out.own("STD", local.own());
        Column lag = out.local("LAG", local.lag());
        Column index = out.local("LISA", local.index());
        out.local("LISA_Z", local.test().z());
        Column p = out.local("LISA_P", local.test().p());
        out.local("LISA_Q", PValues.falseDiscoveryRates(local.test().p()));
        Categories quadrants = out.quadrants("QUADRANT", local.own(), local.lag());
        var clusters =
                new Clusters(testing, local.test(), p, "CLUSTER", Clusters.Labels.QUADRANTS, Clusters.byTail(local));
        var view = new LocalView(
                subject,
                subject + ", standardised",
                "Spatial lag of " + subject,
                own,
                lag,
                local.global(),
                index,
                0,
                quadrants,
                clusters.view());
        study.story().local(view);
        return new Local(view, clusters.sentence("Local clusters"));
    }
}
