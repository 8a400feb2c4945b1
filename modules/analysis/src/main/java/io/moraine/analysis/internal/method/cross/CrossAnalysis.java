package io.moraine.analysis.internal.method.cross;

import io.moraine.analysis.internal.study.BothDirections;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.Clusters;
import io.moraine.analysis.internal.study.CrossClaims;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Story;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.CrossCorrelation;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.LocalAssociation;
import io.moraine.support.Backing;
import io.moraine.support.text.Words;
import java.util.List;

/** The spatial cross-correlation of two fields, with LSCI attributes in both directions. */
public final class CrossAnalysis implements Analysis<CrossSummary> {
    public static final Method<CrossSummary> METHOD = Method.named("cross", CrossAnalysis::new)
            .help(
                    "Cross-correlation and LSCI: does x here go with y next door?",
                    "provinces.shp --x GRP_PC --y URBAN --weights power --report cross.html")
            .requires(StudyOptions.X, StudyOptions.Y)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.CLUSTERS)
            .takes(StudyOptions.GLOBAL_TEST)
            .plot("scatter", a -> a.study.story().locals().stream()
                    .map(view -> Charts.scatter(view.subject(), view))
                    .toList())
            .plot("local", CrossAnalysis::localChart)
            .plot("permutation", a -> Charts.permutations("SCI", a.cross.robustTest(), a.testing.criterion()::quote))
            .process(
                    "LocalCrossCorrelation",
                    "Local cross-correlation (LSCI)",
                    "Adds the local index of x with the neighbours' y, and of the reverse, and labels where the neighbours' value is unusual. The labels are no test of a link.")
            .summaryProcess(
                    "CrossCorrelation",
                    "Spatial cross-correlation (SCI)",
                    "Tests whether x goes with the neighbours' y; rely on pRobust.")
            .build();

    private final Study study;
    private final Testing testing;
    private final CrossCorrelation cross;
    private final String x;
    private final String y;

    private CrossAnalysis(Layer layer, Request request) {
        study = Study.withWeights(layer, request, List.of(request.get(StudyOptions.X), request.get(StudyOptions.Y)));
        testing = new Testing(study, Testing.Kind.LINEAR);
        cross = CrossCorrelation.of(
                study.values(0), study.values(1), study.weights(), study.inference(Deviation.POPULATION));
        x = study.name(0);
        y = study.name(1);
    }

    @Override
    public void addAttributes() {
        new BothDirections(study, x, y, direction(cross.xy()), direction(cross.yx()))
                .tested(testing, d -> d == 0 ? test(cross.xy(), x, y) : test(cross.yx(), y, x));
        study.story()
                .convention(
                        "Clusters",
                        "mark where the neighbours' field is unusually high or low, not a link between the fields");
    }

    private static BothDirections.Test test(LocalAssociation local, String own, String other) {
        return new BothDirections.Test(
                local.test(),
                Clusters.Labels.QUADRANTS.titled("Where neighbours' " + other + " is unusual"),
                Clusters.byTail(local),
                "Places with unusual " + other + " nearby, by their own " + own);
    }

    private static BothDirections.Direction direction(LocalAssociation local) {
        return new BothDirections.Direction(local.scores(), local.lags(), local.indices(), local.slope());
    }

    @Override
    public Outcome<CrossSummary> describe() {
        CrossSummary s = cross.summary();
        Story.Builder story = study.story().figure("SCI", s.sci());
        if (!Backing.of(study.weights()).isSymmetric()) {
            story.figure("SCI, y with lag of x", s.sciReverse());
        }
        if (testing.permutations() > 0 && testing.global() == 0) {
            story.convention(
                    "Global test", "pairs and shuffled y are analytic; {--global-permutations} adds permutations");
        }
        story.figure("Pearson", s.pearson())
                .figure("Partial", s.partial())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .p("p if " + y + " were noise, analytic", s.p())
                .p("p if " + y + " were noise, permutation", s.pPermutation())
                .figure("Lag of " + y + " on " + x, spell(s.xOnY()))
                .figure("Lag of " + x + " on " + y, spell(s.yOnX()))
                .caveat(
                        CrossClaims.CAVEAT
                                + " Rely on the robust p: the F tests and the shuffle of one field reject far too often on regional data.");
        String verdict =
                testing.verdict(CrossClaims.of(x, y, "nearby"), "SCI = " + Words.number(s.sci()), cross.robustTest())
                        + CrossClaims.coincidence(cross.robustTest(), testing.criterion());
        return study.finish(
                s,
                story.mapTitle("Local cross-correlation of " + x + " and " + y)
                        .build(
                                "Spatial cross-correlation of " + x + " and " + y,
                                verdict,
                                Story.Source.CHEN_2015,
                                Story.Source.WAGNER_DRAY));
    }

    private static String spell(CrossSummary.Fit fit) {
        return "R2 " + Words.number(fit.r2()) + ", F " + Words.number(fit.f()) + ", " + Words.p("p", fit.p(), 2)
                + " if the lags were independent";
    }

    private List<Chart> localChart() {
        List<LocalView> views = study.story().locals();
        return List.of(Chart.of(
                "Local indices, both directions, coloured by the first",
                "LSCI, " + x + " with lag of " + y,
                "LSCI, " + y + " with lag of " + x,
                Charts.points(views.get(0), views.get(0).index(), views.get(1).index())));
    }
}
