package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Claims;
import io.moraine.analysis.internal.study.Criterion;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.view.Chart;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.LocalView;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.internal.CrossCorrelation;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.LocalAssociation;
import io.moraine.statistics.internal.RobustTest;
import java.util.List;

/** The spatial cross-correlation of two fields, with LSCI attributes in both directions. */
public final class CrossAnalysis {
    static final String CAVEAT =
            "A link need not be a spillover: it also arises if the fields go together in place and one is autocorrelated. A larger R2 in one direction is a better fit, not proof of cause.";

    private CrossAnalysis() {}

    public static Outcome<CrossSummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(layer, request, List.of(request.get(Settings.X), request.get(Settings.Y)));
        var testing = Testing.of(study, Testing.Kind.LINEAR);
        Inference inference = testing.inference();
        var cross = CrossCorrelation.of(
                study.values(0), study.values(1), study.matrix(), study.deviation(Deviation.POPULATION), inference);
        RobustTest robust = cross.robustTest(study.space().graph(study.matrix().raw()), inference);
        CrossSummary s = cross.summary(cross.shuffleTest(inference), robust);
        String x = study.name(0);
        String y = study.name(1);

        String clusters = new BothDirections(study, x, y, direction(cross.xy()), direction(cross.yx()))
                .tested(testing, List.of(cross.xy(), cross.yx()));
        List<LocalView> views = study.story().locals();

        Story.Builder story = study.story().figure("SCI", s.sci());
        if (!study.matrix().isSymmetric()) {
            story.figure("SCI, y with lag of x", s.sciReverse());
        }
        if (inference.permutations() > 0 && inference.global() == 0) {
            story.convention(
                    "Global test", "pairs and shuffled y are analytic; --global-permutations adds permutations");
        }
        story.figure("Pearson", s.pearson())
                .figure("Partial", s.partial())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .p("p if " + y + " were noise, analytic", s.p())
                .p("p if " + y + " were noise, permutation", s.pPermutation())
                .figure("Lag of " + y + " on " + x, describe(s.xOnY()))
                .figure("Lag of " + x + " on " + y, describe(s.yOnX()))
                .caveat(
                        CAVEAT
                                + " Rely on the robust p: the F tests and the shuffle of one field reject far too often on regional data.")
                .plot("scatter", () -> views.stream()
                        .map(view -> Charts.scatter(view.subject(), view))
                        .toList())
                .plot(
                        "local",
                        () -> List.of(Chart.of(
                                "Local indices, both directions",
                                "LSCI, " + x + " with lag of " + y,
                                "LSCI, " + y + " with lag of " + x,
                                Charts.points(
                                        views.get(0),
                                        views.get(0).index(),
                                        views.get(1).index()))))
                .plot("permutation", () -> Charts.permutations("SCI", robust, testing.criterion()::quote));
        String finding = testing.verdict(claims(x, y, "nearby"), "SCI = " + Words.number(s.sci()), robust)
                + coincidence(robust, testing.criterion())
                + clusters;
        return study.finish(
                s,
                story.build(
                        "Spatial cross-correlation of " + x + " and " + y,
                        finding,
                        Story.Source.CHEN_2015,
                        Story.Source.WAGNER_DRAY));
    }

    /** {@code where} says where y is taken, as in "nearby". */
    static Claims claims(String x, String y, String where) {
        return Claims.signed(
                "Where " + x + " is high, " + y + " " + where + " tends to be high",
                "Where " + x + " is high, " + y + " " + where + " tends to be low",
                x + " shows",
                "link with " + y + " " + where);
    }

    /** Why a large index can fail the test, where that is what happened. */
    static String coincidence(RobustTest test, Criterion criterion) {
        return criterion.rejects(test.pPairs()) && !criterion.rejects(test.p()) && criterion.rejects(test.smallest())
                ? " There is a spatial pattern, but unrelated fields as smooth as these could align as well by chance. On very smooth fields the test cannot tell."
                : "";
    }

    private static String describe(CrossSummary.Fit fit) {
        return "R2 " + Words.number(fit.r2()) + ", F " + Words.number(fit.f()) + ", " + Words.p("p", fit.p(), 2)
                + " if the lags were independent";
    }

    private static BothDirections.Direction direction(LocalAssociation local) {
        return new BothDirections.Direction(local.own(), local.lag(), local.index(), local.global());
    }
}
