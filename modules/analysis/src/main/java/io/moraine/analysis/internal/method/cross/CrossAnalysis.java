package io.moraine.analysis.internal.method.cross;

import io.moraine.analysis.internal.study.BothDirections;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.CrossFindings;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Presented;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.CrossCorrelation;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.LocalAssociation;
import io.moraine.statistics.RobustTest;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.List;

/** The spatial cross-correlation of two fields, with LSCI attributes in both directions. */
public final class CrossAnalysis implements Analysis<Study, CrossCorrelation, CrossSummary> {
    public static final Method<CrossSummary> METHOD = Method.named("cross", new CrossAnalysis())
            .help(
                    "Cross-correlation and LSCI: does x here go with y next door?",
                    "provinces.shp --x GRP_PC --y URBAN --weights power --report cross.html")
            .requires(StudyOptions.X, StudyOptions.Y)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.ALL_TESTS)
            .plot("scatter", a -> a.presentation().locals().stream()
                    .map(view -> Charts.scatter("", view).titled(view.subject()))
                    .toList())
            .plot("local", CrossAnalysis::localChart)
            .plot("permutation", a -> Charts.permutations("SCI", a.result().robustTest(), a.data()))
            .process(
                    "LocalCrossCorrelation",
                    "Local cross-correlation (LSCI)",
                    "Adds the local index of x with the neighbours' y, and of the reverse, and labels where the neighbours' value is unusual. The labels are no test of a link.")
            .summaryProcess(
                    "CrossCorrelation",
                    "Spatial cross-correlation (SCI)",
                    "Tests whether x goes with the neighbours' y; rely on pRobust.")
            .build();

    private CrossAnalysis() {}

    @Override
    public Study prepare(Layer layer, Request request, RunContext context) {
        return StudyBuilder.read(layer, request, context, List.of(StudyOptions.X, StudyOptions.Y))
                .weigh()
                .planTests(StudyBuilder.Tests.LINEAR)
                .standardise(Deviation.POPULATION)
                .build();
    }

    @Override
    public CrossCorrelation compute(Study study, Workers workers) {
        return CrossCorrelation.of(study.values(0), study.values(1), study.weights(), study.inference(workers));
    }

    @Override
    public Conclusion conclude(Study study, CrossCorrelation cross) {
        return study.testSettings().conclude(cross.robustTest(), Conclusion.POSITIVE, Conclusion.NEGATIVE);
    }

    private static BothDirections.Test test(LocalAssociation local, Message own, Message other) {
        return new BothDirections.Test(
                local.test(),
                LocalClusters.Labels.QUADRANTS.titled(Message.of("Where neighbours' {0} is unusual", other)),
                LocalClusters.byTail(local),
                Message.of("Places with unusual {0} nearby, by their own {1}", other, own));
    }

    private static BothDirections.Direction direction(LocalAssociation local) {
        return new BothDirections.Direction(local.scores(), local.lags(), local.indices(), local.slope());
    }

    @Override
    public Outcome<CrossSummary> present(
            Study study, CrossCorrelation cross, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(study, conclusion, context);
        Message x = study.name(0);
        Message y = study.name(1);
        new BothDirections(outcome, x, y, direction(cross.xy()), direction(cross.yx()))
                .tested(d -> d == 0 ? test(cross.xy(), x, y) : test(cross.yx(), y, x));
        CrossSummary s = cross.summary();
        Presentation.Builder presentation = outcome.presentation()
                .title("Spatial cross-correlation of {0}", x.append(" and ", y))
                .mapTitle("Local cross-correlation of {0}", x.append(" and ", y))
                .sources(Presentation.Source.CHEN_2015, Presentation.Source.WAGNER_DRAY)
                .convention(
                        Topic.CLUSTERS,
                        "mark where the neighbours' field is unusually high or low, not a link between the fields")
                .number("SCI", s.sci());
        if (!WeightsInternals.matrix(study.weights()).isSymmetric()) {
            presentation.number("SCI, y with lag of x", s.sciReverse());
        }
        if (study.plan().permutations() > 0 && study.globalPermutations() == 0) {
            presentation.convention(Convention.of(Topic.GLOBAL_TEST, "pairs and shuffled y are analytic")
                    .withAdvice("{--global-permutations} adds permutations"));
        }
        presentation
                .number("Pearson", s.pearson())
                .number("Partial", s.partial())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .p("p if {0} were noise, analytic", s.p(), y)
                .p("p if {0} were noise, permutation", s.pPermutation(), y)
                .number(Message.of("Lag of {0} on {1}", y, x), describe(s.xOnY()))
                .number(Message.of("Lag of {0} on {1}", x, y), describe(s.yOnX()))
                .caveat(
                        CrossFindings.CAVEAT
                                + " Rely on the robust p: the F tests and the shuffle of one field reject far too often on regional data.");
        RobustTest test = cross.robustTest();
        Message finding = GlobalFinding.ofVariables(
                outcome, CrossFindings.of(x, y, "nearby"), Headline.of("SCI", "SCI", s.sci()), test);
        presentation.finding(finding.append(" ", CrossFindings.coincidence(test, study.testSettings())));
        return outcome.build(s);
    }

    private static Message describe(CrossSummary.Fit fit) {
        return Message.of(
                "R2 {0}, F {1}, {2} if the lags were independent",
                Formatting.number(fit.r2()), Formatting.number(fit.f()), Formatting.p("p", fit.p(), 2));
    }

    private static List<Chart> localChart(Presented<Study, CrossCorrelation> run) {
        LocalView xy = run.view();
        LocalView yx = run.presentation().locals().get(1);
        Message x = run.data().name(0);
        Message y = run.data().name(1);
        Message title = Message.of("Local indices, both directions").clause("coloured by the first");
        Message across = Message.of("LSCI").clause("{0} with lag of {1}", x, y);
        Message up = Message.of("LSCI").clause("{0} with lag of {1}", y, x);
        return List.of(Chart.of(title, across, up).add(Charts.points(xy, xy.index(), yx.index())));
    }
}
