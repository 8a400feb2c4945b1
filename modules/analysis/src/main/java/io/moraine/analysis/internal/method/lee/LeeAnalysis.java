package io.moraine.analysis.internal.method.lee;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.CrossFindings;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Lee;
import io.moraine.statistics.LeeSummary;
import io.moraine.statistics.RobustTest;
import io.moraine.support.Workers;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lee's L of two fields, with its local parts. */
public final class LeeAnalysis implements Analysis<Study, Lee, LeeSummary> {
    public static final Method<LeeSummary> METHOD = Method.named("lee", new LeeAnalysis())
            .help(
                    "Lee's L: do two fields form the same spatial pattern?",
                    "provinces.shp --x GRP_PC --y URBAN --normalize row --map lee.png")
            .requires(StudyOptions.X, StudyOptions.Y)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.ALL_TESTS)
            .plot("scatter", a -> List.of(Charts.scatter("The two fields around each feature", a.view())))
            .plot("permutation", a -> Charts.permutations("Lee's L", a.result().robustTest(), a.data()))
            .process(
                    "LocalLee",
                    "Local Lee's L",
                    "Adds the product of the neighbours' x and y, its test and a cluster label. The labels are no test of a link.")
            .summaryProcess("Lee", "Lee's L", "Tests whether x and y form the same spatial pattern; rely on pRobust.")
            .build();

    private LeeAnalysis() {}

    @Override
    public Study prepare(Layer layer, Request request, RunContext context) {
        return StudyBuilder.read(layer, request, context, List.of(StudyOptions.X, StudyOptions.Y))
                .weigh()
                .planTests(StudyBuilder.Tests.NONLINEAR)
                .build();
    }

    @Override
    public Lee compute(Study study, Workers workers) {
        return Lee.of(study.values(0), study.values(1), study.weights(), study.inference(workers));
    }

    @Override
    public Conclusion conclude(Study study, Lee lee) {
        return study.testSettings().conclude(lee.robustTest(), Conclusion.POSITIVE, Conclusion.NEGATIVE);
    }

    private static void addLocalResults(OutcomeBuilder outcome, Lee lee, Message x, Message y) {
        ResultAttributes out = outcome.attributes();
        double[] ofX = lee.neighbourMeansOfX();
        double[] ofY = lee.neighbourMeansOfY();
        Column index = out.local("LEE", lee.indices());
        Column p = out.local("LEE_P", lee.localTest().p());
        Categories quadrants = out.quadrants("QUADRANT", ofX, ofY);
        var labels = LocalClusters.Labels.QUADRANTS.titled(Message.of("{0}–{1} nearby", x, y));
        var clusters = LocalClusters.of(
                outcome, lee.localTest(), p, "CLUSTER", labels, i -> Category.quadrant(ofX[i], ofY[i]));
        UnaryOperator<Message> axis =
                field -> Message.of("{0}, standardised", Message.of("Neighbours' mean of {0}", field));
        var scatter = new LocalView.Scatter(
                axis.apply(x), out.unwritten(ofX), axis.apply(y), out.unwritten(ofY), Double.NaN, quadrants);
        clusters.addRemark(Message.of("Neighbourhoods with an unusual mix of {0} and {1}", x, y));
        outcome.presentation()
                .convention(
                        Topic.CLUSTERS,
                        "mark where the product of the neighbours' two means is unusual, not a link between the fields")
                .local(new LocalView(x.append(" and ", y), scatter, index, LocalScale.AROUND_ZERO, clusters.view()));
    }

    @Override
    public Outcome<LeeSummary> present(Study study, Lee lee, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(study, conclusion, context);
        Message x = study.name(0);
        Message y = study.name(1);
        addLocalResults(outcome, lee, x, y);
        LeeSummary s = lee.summary();
        RobustTest test = lee.robustTest();
        outcome.presentation()
                .number("Lee's L", s.leeL())
                .number("Pearson", s.pearson())
                .number(Message.of("Smoothing of {0}", x), s.smoothingX())
                .number(Message.of("Smoothing of {0}", y), s.smoothingY())
                .number("Expected, pairs at random", s.expected())
                .number("Variance, exact", s.varianceExact())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .caveat(
                        "A shared pattern is no proof of cause. Rely on the robust p: moving the pairs alone rejects most unrelated fields that each have a pattern.");
        Message both = Message.of("{0} and {1}", x, y);
        var templates = new FindingTemplates(
                Message.of("{0} form the same pattern: where one is high nearby, so is the other", both),
                Message.of("{0} form opposite patterns: where one is high nearby, the other is low", both),
                Message.of("{0} show", both),
                Message.of("shared spatial pattern"),
                Message.of("common pattern"),
                Message.of("opposite pattern"));
        Message finding = GlobalFinding.ofVariables(outcome, templates, Headline.of("Lee's L", "L", s.leeL()), test);
        outcome.presentation()
                .title("Lee's L of {0}", both)
                .mapTitle("Local Lee's L of {0}", both)
                .finding(finding.append(" ", CrossFindings.coincidence(test, study.testSettings())))
                .sources(Presentation.Source.LEE, Presentation.Source.WAGNER_DRAY);
        return outcome.build(s);
    }
}
